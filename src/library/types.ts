// Public types are written out and import nothing from below, so that the code there is free to change.
// A list of names that ends in `string & {}` is open: editors offer the names, and text read from JSON fits too.

/** A number for each name. */
export type Values = Record<string, number>;

/** A number for each parameter: by name, or as a list or typed array in the parameters' order. */
export type Vector = Readonly<Values> | ArrayLike<number>;

/** A kind of uncertainty set. `rotatedBox` needs a covariance, and `ellipsoid` that or an `ellipsoidRadius`. */
export type SetId = "smooth" | "box" | "budgeted" | "ellipsoid" | "rotatedBox" | "custom" | (string & {});

/**
 * How a model is solved under the smooth set. `colgen` is column generation, or branch and price where there are
 * integers, and `cutgen` is cutting planes.
 */
export type Method = "auto" | "dualization" | "compact" | "colgen" | "cutgen" | (string & {});

/** How the sets are sized: by a probability bound, or at equal coverage with `exact-normal` and `conformal`. */
export type Rule =
  "normal" | "union" | "chi-square" | "chebyshev" | "cantelli" | "exact-normal" | "conformal" | (string & {});

/** An uncertain number, and a node of the graph. */
export interface Parameter {
  /** Any text that no other parameter has. */
  name: string;
  /** The centre of its interval. Under a calibration, its mean. */
  nominal: number;
  /** How far it may lie from `nominal`. Needed unless there is a calibration. */
  radius?: number;
  /** Where the page draws it, from the left. */
  x?: number;
  /** Where the page draws it, from the top. */
  y?: number;
}

/** A limit on the difference between two parameters. */
export interface Edge {
  /** A parameter's name. */
  from: string;
  /** Another parameter's name. The order of the two does not matter. */
  to: string;
  /** The largest difference, either way. Needed unless there is a calibration. */
  gamma?: number;
}

/** Sizes the sets from the covariance, in place of each `radius` and `gamma`. */
export interface Calibration {
  /** The rule to use. */
  rule: Rule;
  /** The probability of failure that is allowed. */
  p: number;
  /** For `cantelli`: how many robust constraints must hold together. The default is 1. */
  constraints?: number;
  /** For `conformal`: how many of the table's first rows give the mean and the covariance. The default is a third. */
  shapeRows?: number;
  /** For `conformal`: how many of the next rows give the sizes. The default is half of those that are left. */
  sizeRows?: number;
  /** For `conformal`: the share by which each correlation is weakened. The default is 0.1. */
  shrinkage?: number;
  /** Shuffles the rows for `conformal`, and seeds the samples of `exact-normal`. */
  seed?: number;
  /** Sizes in standard deviations that take the place of the rule's, by the set's id. */
  chosenSizes?: Readonly<Record<string, number>>;
}

/** The contents of a scenario file or a link. It is plain JSON, and every function checks it as it would a file. */
export interface Scenario {
  /** The version of the file format. */
  version: number;
  /** Shown at the top of the page. */
  title?: string;
  /** The nodes of the graph. Their order is that of every list of numbers. */
  parameters: readonly Parameter[];
  /** The edges of the graph. Under a calibration, `"complete"` joins every two parameters. */
  edges: readonly Edge[] | "complete" | (string & {});
  /** In the parameters' own units and order. */
  covariance?: readonly (readonly number[])[];
  /** Needs `covariance`, or for `conformal` a table in `observations`. */
  calibration?: Calibration;
  /** Γ of the budgeted set. */
  budget?: number;
  /** What each `gamma` limits: the difference of δ (the default), of δ − nominal, or of (δ − nominal) / radius. */
  differences?: "values" | "deviations" | "relative" | (string & {});
  /** R of a hand-set ellipsoid around the nominal point. Its shape is `covariance`, or else the radii are its axes. */
  ellipsoidRadius?: number;
  /** The set `custom`: the intersection of some of `box`, `smooth`, `budgeted` and `ellipsoid`, and of linear limits. */
  custom?: { within: readonly string[]; limits?: string };
  /** The names of the two parameters that a report projects on. */
  plane?: readonly string[];
  /** The weights of a report's worst case. */
  direction?: readonly number[];
  /** A robust linear model, as text. */
  model?: string;
  /** `"mathprog"` if `model` is GNU MathProg with its data section. Absent for the short language. */
  modelLanguage?: string;
  /** The other fields of the file format, such as `network`, `transshipment` and `observations`. */
  [field: string]: unknown;
}

/** A place in a model that is valid, but probably does not say what was meant. */
export interface ModelWarning {
  /** Counted from 1. */
  line: number;
  /** Counted from 1. */
  column: number;
  /** How the place is read, and what to write instead. */
  message: string;
}
