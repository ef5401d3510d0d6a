/** A term, the symbols that stand for it, and its meaning with mathematics between $ signs. */
export const GLOSSARY: readonly (readonly [term: string, symbols: readonly string[], meaning: string])[] = [
  [
    "Uncertain parameters",
    ["δ", "n"],
    "The $n$ numbers $\\delta$ that are unknown when the decision is made, such as demands or travel times.",
  ],
  [
    "Largest difference",
    ["γ"],
    "How far apart the two ends of an edge may be: $|\\delta_i - \\delta_j| \\le \\gamma$.",
  ],
  ["Allowed risk", ["p"], "The share of outcomes that a set sized by a rule may miss."],
  [
    "Reach, or share of each gap",
    ["β"],
    "Under a rule, how many standard deviations the smooth set reaches. In Data, the multiple of the largest difference seen that becomes γ.",
  ],
  ["Share of each range", ["α"], "In Data, the multiple of a column's half range that becomes its radius."],
  [
    "Correlation, or shrinkage",
    ["ρ"],
    "How closely two parameters move together, from −1 to 1. In Data, how far the covariance is pulled towards its diagonal.",
  ],
  ["Standard deviation", ["σ"], "The usual size of a parameter's swing about its mean."],
  [
    "Mean, or dose ratio",
    ["μ"],
    "A parameter's mean. In radiotherapy, the most that one tumour voxel's effective dose may be over another's.",
  ],
  [
    "Ellipsoid's size",
    ["Ω", "√Ω"],
    "The ellipsoid holds every point within $\\sqrt\\Omega$ standard deviations of the mean, in every direction.",
  ],
  ["Budget", ["Γ"], "How many parameters the budgeted set lets deviate fully at once."],
  [
    "Inscribed radius",
    ["R"],
    "The size, in standard deviations, of the largest ellipsoid inside a hand-set set. A robust constraint fails at most $1/(1 + R^2)$ of the time.",
  ],
  [
    "Robust constraints",
    ["m"],
    "Constraints that must hold for every outcome in the set. Cantelli's rule shares the risk among $m$ of them.",
  ],
  [
    "Direction",
    ["s"],
    "The coefficients of the parameters in a constraint. Its worst case is the largest $s \\cdot \\delta$ in the set.",
  ],
  [
    "Fit of the roads",
    ["λ", "λ′", "r"],
    "In Routes, λ scales each road's radius and λ′ each link's γ, from the training days. $r$ sizes the rotated box in standard deviations.",
  ],
  ["Projection", [], "The shadow of a set on two parameters: the others may take any value."],
  ["Slice", [], "The part of a set in which the other parameters are held at given values."],
  ["Coverage", [], "The share of outcomes, simulated or held out, that lie in a set."],
  ["Price of robustness", [], "How much of the nominal optimum is given up to be safe on the whole set."],
  ["Robust counterpart", [], "An ordinary linear or cone program whose solutions are those of the robust model."],
  ["Dualization", [], "A counterpart in which a flow's cost stands in for each constraint's worst case."],
  [
    "Compact form",
    [],
    "A counterpart without extra variables. It exists where a constraint's coefficients all have one sign, or all but one do.",
  ],
  ["Column generation", [], "Dualization that starts with few edges and adds those that turn out to matter."],
  ["Cutting planes", [], "Solving for a few points of the set, adding the worst point, and solving again."],
  ["Affine rule", [], "A decision that waits for the outcome, and is a constant plus a multiple of each parameter."],
];
