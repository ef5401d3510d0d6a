import fc from "fast-check";
import { expect, test } from "vitest";
import { shadowOn } from "../sets/shadow";
import { calibrated, COMPASS, drawn, seeded, setsOf, sizingOf, support } from "../testing/instances";
import { maximiseOverSmooth } from "../testing/oracle";
import { dot } from "../vector";
import { tightenBounds } from "./bounds";
import { metricClosure, distancesIn } from "./closure";
import { flowSteps } from "./flowSteps";
import { optimalFlow } from "./optimalFlow";
import { satisfies } from "./system";
import { worstPoint } from "./worstPoint";

const nonEmpty = drawn().filter((input) => !sizingOf(input).bounds.conflict);

test.each([
  ["the last step", (...problem) => flowSteps(...problem)(Infinity)],
  ["the simplex basis", optimalFlow],
])("by %s, the flow is balanced, and its cost and its potentials' value both equal the LP's optimum", (_, solve) => {
  fc.assert(
    fc.property(nonEmpty, (input) => {
      const { system, bounds } = sizingOf(input);
      const { primal, dual, excess, tight, point } = solve(system, bounds, input.direction);
      const optimum = maximiseOverSmooth(input, input.direction);
      for (const value of [primal, dual, tight.reduce((sum, { flow, cost }) => sum + flow * cost, 0)])
        expect(value).toBeCloseTo(optimum, 8);
      expect(excess.filter(Boolean)).toEqual([]);
      for (const { from, to, cost } of tight) expect((point[from] ?? 0) - (point[to] ?? 0)).toBeCloseTo(cost, 8);
    }),
    seeded(300),
  );
});

test("at every step the potentials are a member, flow runs on tight arcs alone, and less is left to send", () => {
  fc.assert(
    fc.property(nonEmpty, (input) => {
      const { system, bounds } = sizingOf(input);
      let left = Infinity;
      const at = flowSteps(system, bounds, input.direction);
      const { steps } = at(Infinity);
      for (let step = 0; step <= steps; step++) {
        const { point, tight, excess } = at(step);
        expect(
          satisfies(
            { ...system, radius: system.radius.map((radius) => radius + 1e-9) },
            point.map((value) => Number(value.toFixed(12))),
          ),
        ).toBe(true);
        for (const { from, to, cost } of tight) expect((point[from] ?? 0) - (point[to] ?? 0)).toBeCloseTo(cost, 8);
        const waiting = excess.reduce((sum, value) => sum + Math.abs(value), 0);
        expect(waiting).toBeLessThan(left);
        left = waiting;
      }
    }),
    seeded(100),
  );
});

test("a step is the same whichever steps were asked for before, and only the last knows that it is", () => {
  fc.assert(
    fc.property(nonEmpty, fc.array(fc.nat(12)), (input, wanted) => {
      const { system, bounds } = sizingOf(input);
      const start = () => flowSteps(system, bounds, input.direction);
      const [at, { steps }] = [start(), start()(Infinity)];
      for (const step of wanted) {
        const fresh = start()(step);
        expect({ ...at(step), steps }).toEqual({ ...fresh, steps });
        expect([fresh.step, fresh.steps]).toEqual(step < steps ? [step, undefined] : [steps, steps]);
      }
    }),
    seeded(100),
  );
});

test("the metric closure on a few nodes has the whole set's worst case", () => {
  fc.assert(
    fc.property(nonEmpty, (input) => {
      const { system, bounds } = sizingOf(input);
      const nodes = [...input.nominal.keys()].filter((node) => node % 2 === 0);
      const small = metricClosure(nodes, bounds, distancesIn(system.graph));
      const part = nodes.map((node) => input.direction[node]);
      const whole = input.direction.map((value, node) => (node % 2 === 0 ? value : 0));
      expect(dot(part, worstPoint(small, tightenBounds(small), part))).toBeCloseTo(maximiseOverSmooth(input, whole), 8);
    }),
    seeded(200),
  );
});

test("the smooth set's shadow on two directions reaches as far as the LP does, all round", () => {
  fc.assert(
    fc.property(nonEmpty, (input) => {
      const [across, up] = [input.direction, input.direction.map((_, node) => (node % 3) - 0.5)];
      const { polygon } = shadowOn(setsOf(input).smooth, across, up);
      for (const [a, b] of COMPASS) {
        expect(support(polygon, [a, b])).toBeCloseTo(
          maximiseOverSmooth(
            input,
            across.map((value, k) => a * value + b * up[k]),
          ),
          7,
        );
      }
    }),
    seeded(60),
  );
});

test("on two parameters' own axes, every set's shadow is its projection", () => {
  fc.assert(
    fc.property(calibrated(), (input) => {
      const [across, up] = [0, 1].map((axis) => input.nominal.map((_, node) => Number(node === axis)));
      for (const set of Object.values(setsOf(input)))
        expect(shadowOn(set, across, up).area).toBeCloseTo(set.project(0, 1).area, 4);
    }),
    seeded(100),
  );
});
