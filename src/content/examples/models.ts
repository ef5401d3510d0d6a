import { completePairs } from "@/core/graph/generators";
import { radiotherapyScenario } from "@/scenario/models/radiotherapy";
import { hubAndRing } from "@/scenario/models/transshipment";
import { alike, drawn, example, joined, type Example } from "./parts";

const PRODUCTION = `# Hours per piece vary with the damp in
# the tables' oak and the chairs' ash.
maximize 50 tables + 40 chairs
subject to
  sawing: (4 + oak) tables
    + (2 - 0.8 ash) chairs <= 80
  sanding: (2 - 0.8 oak) tables
    + (4 + ash) chairs <= 80
  orders: tables <= 16
`;

const FURNITURE = `# Each piece is made of its own wood,
# and only whole pieces can be sold.
maximize 36 tables + 65 chairs
  + 47 desks + 25 beds
subject to
  sawing: (3 + oak) tables
    + (6 - ash) chairs + (4 + elm) desks
    + (7 - pine) beds <= 31
  sanding: (8 - oak) tables
    + (4 + ash) chairs + (4 - elm) desks
    + (3 + pine) beds <= 31
integer tables chairs desks beds
`;

const WOODS = drawn(["oak", 0, 1, 0, 0], ["ash", 0, 1, 150, 0], ["elm", 0, 1, 150, 150], ["pine", 0, 1, 0, 150]);

const PORTFOLIO = `# Beat an index that holds 25% of each,
# by as many points as can be guaranteed.
maximize bank1 (b1 - 0.25) + bank2 (b2 - 0.25)
  + tech1 (t1 - 0.25) + tech2 (t2 - 0.25)
subject to
  invested: b1 + b2 + t1 + t2 = 1
  bank_cap: b1 <= 0.45
  tech_cap: t1 <= 0.45
`;

const SHOPS = ["depot", "north", "east", "quay", "south", "west"];
const places = hubAndRing(SHOPS.length);

export const MODEL_EXAMPLES: readonly Example[] = [
  example("Robustness shrinks the feasible region", {
    title: "Tables and chairs",
    note: "Damp wood slows one step and speeds up the other. The box allows damp oak with dry ash; the edge rules that out, as both are stored together. Drag γ and watch the region.",
    parameters: drawn(["oak", 0, 1, 0, 0], ["ash", 0, 1, 160, 0]),
    edges: joined(["oak", "ash", 0.6]),
    covariance: [
      [0.09, 0.081],
      [0.081, 0.09],
    ],
    model: PRODUCTION,
    view: { workspace: "models", hidden: ["ellipsoid", "rotatedBox", "budgeted"] },
  }),
  example("Correlation makes a bet safe", {
    title: "Beating an index",
    note: "Stocks in one sector move together, so replacing one by the other adds little risk. The box ignores this, so its best portfolio is the index itself.",
    parameters: [
      { name: "bank1", nominal: 9, x: 0, y: 0 },
      { name: "bank2", nominal: 4, x: 0, y: 150 },
      { name: "tech1", nominal: 14, x: 170, y: 0 },
      { name: "tech2", nominal: 7, x: 170, y: 150 },
    ],
    edges: "complete",
    covariance: [
      [16, 15, 8, 8],
      [15, 16, 8, 8],
      [8, 8, 36, 34],
      [8, 8, 34, 36],
    ],
    calibration: { rule: "normal", p: 0.05 },
    model: PORTFOLIO,
    view: { workspace: "models", hidden: ["budgeted"] },
  }),
  example("Order now, ship once demand is known", {
    title: "Transshipment among shops",
    note: "Shops order first, then ship to one another once demand is known. Each shipment follows a decision rule: an affine function of the demands.",
    parameters: SHOPS.map((name, k) => ({ name, nominal: [10, 20, 24, 18, 22, 16][k], ...places[k] })),
    edges: "complete",
    covariance: alike(SHOPS, 0, 3, { kind: "equal", rho: 0.85 }).covariance,
    family: { kind: "equal", rho: 0.85 },
    calibration: { rule: "union", p: 0.05 },
    transshipment: {
      orderCost: [1, 1.3, 1.9, 1.3, 2, 1.4],
      holdingCost: [0.1, 0.9, 1.2, 0.8, 1, 1.1],
      backlogCost: [4, 5, 7, 5, 6, 4],
      arcs: SHOPS.slice(1)
        .flatMap((shop, k) => {
          const [next, spoke] = [SHOPS[((k + 1) % 5) + 1], [0.5, 1.1, 0.6, 1.2, 0.7][k]];
          return [
            ["depot", shop, spoke],
            [shop, "depot", spoke],
            [shop, next, 0.3],
            [next, shop, 0.3],
          ] as const;
        })
        .map(([from, to, cost]) => ({ from, to, cost })),
    },
    view: { workspace: "models", hidden: ["budgeted"] },
  }),
  example("Branch and price, node by node", {
    title: "Whole pieces of furniture",
    note: "Step through the tree. The parameters are the damp in each wood. A branch changes the worst damp, so pricing adds columns: dual variables of edges.",
    parameters: WOODS,
    edges: completePairs(WOODS.length).map(({ from, to }) => ({
      from: WOODS[from].name,
      to: WOODS[to].name,
      gamma: 0.5,
    })),
    model: FURNITURE,
    view: { workspace: "models", exhibit: "steps", method: "colgen", hidden: ["budgeted"] },
  }),
  { point: "Every constraint has a compact form", scenario: radiotherapyScenario(1) },
];
