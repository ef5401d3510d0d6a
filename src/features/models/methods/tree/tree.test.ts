import fc from "fast-check";
import { expect, test } from "vitest";
import { race } from "@/analysis/models/race";
import { steps } from "@/analysis/models/steps";
import { MODEL_EXAMPLES } from "@/content/examples/models";
import { LOGGED_NODES } from "@/core/models/branchAndPrice/visit";
import { finish } from "@/core/task";
import { seeded } from "@/core/testing/instances";
import { solvers } from "@/core/testing/solving";
import { withoutIsolates } from "@/ui/bidi";
import { layOutTree } from "./layout";
import { treeCaption } from "./wording";

const { scenario: furniture } = MODEL_EXAMPLES.find(({ scenario }) => scenario.title === "Whole pieces of furniture");
const stepOf = (round, fields = {}) => finish(steps(solvers, { ...furniture, ...fields, view: { round } }));
const captionOf = (...given) => withoutIsolates(treeCaption(stepOf(...given)));

test("the example has a real tree, with columns that are priced below the root", () => {
  const { nodes } = stepOf(0);
  expect(new Set(nodes.map(({ fate }) => fate))).toEqual(new Set(["branched", "infeasible", "incumbent", "pruned"]));
  const { id, priced } = nodes.find((node) => node.id > 0 && node.bound > node.unpriced + 1);
  expect(stepOf(id).arcs.filter(({ isNew }) => isNew)).toHaveLength(priced);
  expect(captionOf(id)).toMatch(/^With desks ≤ 2, pricing adds 3 columns, .* chairs = 3.05 is not whole/);
  expect(captionOf(1e9)).toContain("No node is open, so the optimum is 325.");
});

test("every method that races on it ends at that optimum, and branch and price closes in from both sides", () => {
  const { lanes } = finish(race(solvers, furniture, () => undefined));
  for (const { objective } of lanes.filter(({ reason }) => !reason)) expect(objective).toBeCloseTo(325, 9);
  const { rounds } = lanes.find(({ method }) => method === "colgen");
  expect(rounds.length).toBeGreaterThan(5);
  expect(rounds.filter(({ bound, visit }) => bound > 325 + 1e-7 || visit.proved < 325 - 1e-7)).toEqual([]);
});

const LINK = "\n(oak - ash) z <= 1\ninteger x y";

test.each([
  ["max x\n2 x + 2 y = 3" + LINK, "No node is open, so the model is infeasible."],
  ["max x\n2 x - 2 y = 4" + LINK, "whole numbers shows that the model is unbounded."],
  ["min x\n2 x - 2 y = 1" + LINK, "dualization took over: the model is infeasible."],
  [
    "min 1000 y + z + 500 x\nx + z >= 3 + oak\nz <= 1e9 y\nbinary y",
    "failed its check, and a closer one shows that the optimum is 1004.",
  ],
])("the last step of %j gives the verified answer", (model, ending) => {
  expect(captionOf(1e9, { model })).toContain(ending);
});

test("the steps of a long search are its first nodes and its end", () => {
  const names = Array.from({ length: 13 }, (_, k) => `y${k}`);
  const model = `max ${names.join(" + ")} + z\n${names.map((name) => `2 ${name}`).join(" + ")} <= 13\n(2 + oak - ash) z <= 5\nbinary ${names.join(" ")}`;
  const { nodes } = stepOf(0, { model });
  expect(nodes).toHaveLength(LOGGED_NODES + 1);
  expect(captionOf(1e9, { model })).toMatch(/^The search goes on to node [\d,]+, .* the optimum is 8\.$/);
});

/** Each choice takes one of the open nodes, and says whether it branches. */
function searched(choices) {
  const [nodes, open] = [[], [{}]];
  for (const [pick, branches] of choices) {
    if (open.length === 0) break;
    const id = nodes.length;
    const split = branches ? { branches: [{ side: "down" }, { side: "up" }] } : undefined;
    nodes.push({ id, ...open.splice(-1 - (pick % open.length), 1)[0], split });
    for (const branch of split?.branches ?? []) open.push({ parent: id, branch });
  }
  return nodes;
}

test("any tree fits its room without overlap, shows the current node, and loses no node in a fold", () => {
  const choices = fc.array(fc.tuple(fc.constantFrom(0, 0, 1, 7), fc.constantFrom(true, true, false)), {
    minLength: 1,
    maxLength: 80,
    size: "max",
  });
  const rooms = fc.record({ slots: fc.integer({ min: 2, max: 12 }), levels: fc.integer({ min: 2, max: 9 }) });
  fc.assert(
    fc.property(choices, fc.nat(), rooms, (given, pick, room) => {
      const nodes = searched(given);
      const at = pick % nodes.length;
      const { placed, above } = layOutTree(nodes, at, room);
      expect(placed.find(({ node }) => node?.id === at)).toMatchObject({ onPath: true });
      expect(placed.filter(({ x, y, node }) => x > room.slots - 0.49 || y >= room.levels || node?.id > at)).toEqual([]);
      expect(placed.filter((a) => placed.some((b) => a !== b && a.y === b.y && Math.abs(a.x - b.x) < 0.99))).toEqual(
        [],
      );
      const known = 1 + 2 * nodes.slice(0, at + 1).filter(({ split }) => split).length;
      if (above === 0) expect(placed.reduce((sum, { folded }) => sum + 1 + folded, 0)).toBe(known);
    }),
    seeded(300),
  );
});
