import { generate } from "../core/graph/generators";
import { onCircle, onGrid, type Position } from "../core/graph/layout";
import { covarianceOf } from "../core/stats/correlation";
import type { Family } from "../core/stats/families";
import { tidy } from "../core/tolerance";
import { tabulate } from "../core/vector";
import { setFamily } from "./edits/covariance";
import { cityScenario, DEFAULT_CITY } from "./roads/build";
import { FORMAT_VERSION, type NamedEdge, type Parameter, type Scenario } from "./schema";

export interface Example {
  /** The one point that it makes, in a few words. */
  readonly point: string;
  readonly scenario: Scenario;
}

export const BLANK: Scenario = { version: FORMAT_VERSION, parameters: [], edges: [] };

function example(point: string, fields: Omit<Scenario, "version">): Example {
  return { point, scenario: { version: FORMAT_VERSION, ...fields } };
}

function drawn(...rows: [name: string, nominal: number, radius: number, x: number, y: number][]): Parameter[] {
  return rows.map(([name, nominal, radius, x, y]) => ({ name, nominal, radius, x, y }));
}

function joined(...rows: [from: string, to: string, gamma: number][]): NamedEdge[] {
  return rows.map(([from, to, gamma]) => ({ from, to, gamma }));
}

/** Parameters on the complete graph, with one mean, one deviation and the correlations of a family. */
function alike(
  names: readonly string[],
  nominal: number,
  deviation: number,
  family: Family,
  places: readonly Position[] = onCircle(names.length),
): Scenario {
  return setFamily(family)({
    version: FORMAT_VERSION,
    parameters: names.map((name, node) => ({ name, nominal, ...places[node] })),
    edges: "complete",
    covariance: names.map((_, i) => names.map((_, j) => (i === j ? tidy(deviation ** 2) : 0))),
  });
}

const numbered = (stem: string, count: number): string[] => tabulate(count, (k) => `${stem}${k + 1}`);

const field = generate("grid", onGrid(25, 5), 0);

const WAYS: [road: string, from: string, to: string, time: number, radius: number][] = [
  ["motorway west", "Home", "Ramp", 5, 0.7],
  ["motorway east", "Ramp", "Work", 5, 0.7],
  ["bridge", "Home", "Mill", 4, 0.1],
  ["quay", "Mill", "Work", 8, 1],
  ["ring west", "Home", "Farm", 7, 0.1],
  ["ring east", "Farm", "Work", 8, 0.1],
];

export const EXAMPLES: readonly Example[] = [
  example("Four sets, one promise", {
    ...alike(["Mon", "Tue", "Wed", "Thu", "Fri"], 100, 10, { kind: "ar1", rho: 0.7 }),
    title: "A week of demand",
    note: "Busy days follow busy days. The box ignores that; the smooth set cuts off its unlikely corners. Drag p or the correlation ρ.",
    calibration: { rule: "chi-square", p: 0.05 },
    view: { hidden: ["budgeted"] },
  }),
  example("An edge cuts off two corners", {
    title: "Two nearby sensors",
    note: "Each reading lies in its own interval, and the edge keeps the two close together. Drag a side of the blue polygon.",
    parameters: drawn(["a", 20, 2, 0, 0], ["b", 20, 1.5, 160, 0]),
    edges: joined(["a", "b", 1]),
  }),
  example("Bounds travel along paths", {
    title: "One gauge on a river",
    note: "Only the gauge is measured well, yet it narrows the levels downstream. Point at a bound to light the path that causes it.",
    parameters: drawn(
      ["gauge", 5, 0.25, 0, 0],
      ["mill", 5, 3, 130, 0],
      ["weir", 5, 3, 260, 0],
      ["ford", 5, 3, 260, 140],
      ["port", 5, 3, 130, 140],
    ),
    edges: joined(["gauge", "mill", 0.75], ["mill", "weir", 0.5], ["weir", "ford", 1], ["ford", "port", 1]),
    plane: ["weir", "ford"],
    view: { hidden: ["budgeted"] },
  }),
  example("Some edges say nothing new", {
    title: "A redundant edge",
    note: "The way through b already keeps a and c within 1.5, so their own edge is idle. Lower its γ below 1.5 and it starts to bite.",
    parameters: drawn(["a", 0, 2, 0, 130], ["b", 0, 2, 100, 0], ["c", 0, 2, 200, 130]),
    edges: joined(["a", "b", 0.5], ["b", "c", 1], ["a", "c", 2]),
    plane: ["a", "c"],
  }),
  example("Edges can ask the impossible", {
    title: "An empty set",
    note: "The valley and the peak differ by more than the path between them allows. Try each repair, or find one of your own.",
    parameters: drawn(["valley", 18, 1.5, 0, 140], ["slope", 14, 4, 120, 70], ["peak", 10, 1.5, 240, 0]),
    edges: joined(["valley", "slope", 2], ["slope", "peak", 2]),
    plane: ["valley", "peak"],
  }),
  example("A slice is smaller than the shadow", {
    ...alike(["a", "b", "c"], 0, 1, { kind: "equal", rho: 0.8 }),
    title: "Shadow and slice",
    note: "The projection lets c take any value; the slice holds it still. Move c, and the slice slides through the shadow.",
    calibration: { rule: "normal", p: 0.05 },
    view: { plot: "slice", hidden: ["box", "rotatedBox", "budgeted"], held: [{ name: "c", value: 1 }] },
  }),
  example("Every figure of the paper's Table 1", {
    ...alike(numbered("d", 5), 0, 1, { kind: "ar1", rho: 0.8 }),
    title: "The paper's Table 1",
    note: "Its “General” rows are Chebyshev's. Its “Normal” rows are chi-square, with the second smooth set and the rotated box under the union bound. Set ρ to 0.2 for the other half.",
    calibration: { rule: "chebyshev", p: 0.01 },
    view: { comparison: "rules", hidden: ["budgeted"] },
  }),
  example("A normal promise needs normal data", {
    ...alike(numbered("r", 4), 0, 2, { kind: "equal", rho: 0.6 }),
    title: "Heavy tails",
    note: "These samples have the right covariance but heavy tails, so the sampled coverage falls short of the promise. Chebyshev's rule keeps it, at a price.",
    calibration: { rule: "normal", p: 0.01 },
    view: { distribution: "heavy", hidden: ["budgeted"] },
  }),
  example("What hand-set γ guarantee", {
    title: "The ellipsoid inside",
    note: "Radii and γ are set by hand. The largest ellipsoid that fits inside tells how often a robust constraint can fail. Drag the side that it touches.",
    parameters: drawn(["a", 0, 3.5, 0, 130], ["b", 0, 3.5, 100, 0], ["c", 0, 3.5, 200, 130]),
    edges: joined(["a", "b", 2], ["b", "c", 2.5]),
    covariance: alike(["a", "b", "c"], 0, 1, { kind: "ar1", rho: 0.7 }).covariance,
    family: { kind: "ar1", rho: 0.7 },
    view: { hidden: ["rotatedBox", "budgeted"] },
  }),
  example("A sparse graph in 25 dimensions", {
    ...alike(numbered("t", 25), 15, 2, { kind: "kernel", length: 400 }, field.positions),
    title: "Temperature on a grid",
    note: "Correlation fades with the distance in the drawing: move a node and watch the matrix. Only neighbours are joined, and the volume is an estimate.",
    edges: field.pairs.map(({ from, to }) => ({ from: `t${from + 1}`, to: `t${to + 1}` })),
    calibration: { rule: "normal", p: 0.05 },
    view: { hidden: ["budgeted"] },
  }),
  example("The safest route is not the fastest", {
    title: "Three ways to work",
    note: "The motorway is fastest. If any road can jam alone (box), the ring is safest. But the quay only jams with the steady bridge (smooth). Raise γ to loosen that link.",
    parameters: WAYS.map(([name, , , , radius]) => ({ name, nominal: 1, radius })),
    edges: joined(["motorway west", "motorway east", 0.2], ["bridge", "quay", 0.2]),
    covariance: covarianceOf([0.0625, 0.0625, 0.0016, 0.01, 0.0016, 0.0016], (i, j) =>
      i < 4 && i >> 1 === j >> 1 ? [0.98, 0.7][i >> 1] : 0,
    ),
    network: {
      nodes: Object.entries({ Home: [0, 0], Ramp: [150, -110], Mill: [120, 20], Farm: [150, 140], Work: [300, 0] }).map(
        ([name, [x, y]]) => ({ name, x, y }),
      ),
      arcs: WAYS.map(([parameter, from, to, time]) => ({ from, to, time, parameter })),
      source: "Home",
      target: "Work",
    },
    plane: ["bridge", "quay"],
    view: { workspace: "routes", hiddenRoutes: ["budgeted", "axisEllipsoid", "ellipsoid", "rotatedBox"] },
  }),
  { point: "Does robustness pay out of sample?", scenario: cityScenario(DEFAULT_CITY) },
];
