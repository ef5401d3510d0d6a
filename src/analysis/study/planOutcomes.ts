import { ascending, bin, extent, greatest, ticks } from "d3";
import { NOMINAL } from "@/core/sets/nominal";
import type { SetStyle } from "@/core/sets/types";
import type { Solvers } from "@/core/solvers/load";
import { figuresOf, type Figures } from "@/core/study/figures";
import { onePoint, planUnder, type NoPlan, type Plan } from "@/core/study/plans";
import { playRow, type Played } from "@/core/study/play";
import type { Task } from "@/core/task";
import { ACCURACY } from "@/core/tolerance";
import type { Matrix } from "@/core/vector";
import { viewOf } from "@/scenario/edits/view";
import { shownSolution } from "@/scenario/models/kinds";
import { tradeOffOf } from "@/scenario/models/tradeOff";
import type { Scenario } from "@/scenario/schema";
import { subjectIn } from "../models/problems";
import { settingOf } from "../models/setting";
import { prepareModel } from "../models/typedModel";
import { samplesFor } from "./design";

export interface Bar {
  readonly from: number;
  readonly to: number;
  readonly held: number;
  readonly failed: number;
}

/** The distribution of what the shown plan does on the test outcomes. */
export type PlanOutcomes = { readonly style: SetStyle } & (
  | NoPlan
  | (Figures & {
      readonly status: "optimal";
      readonly count: number;
      readonly isRows: boolean;
      readonly bars: readonly Bar[];
      /** Where the objective is certain: the constraint that comes nearest to failing, whose slack the bars count. */
      readonly constraint?: string;
    })
);

const BARS = 28;

/** One border between bars lies on `mark`, so that no bar holds outcomes from both sides of it. */
function barsOf({ values, failed }: Played, mark: number): Bar[] {
  const [low = 0, high = 0] = extent(values);
  const [first, second = first + 1] = ticks(
    0,
    high - low > ACCURACY * Math.abs(low) ? high - low : Math.abs(low) || 1,
    Math.min(BARS, Math.max(8, values.length / 4)),
  );
  const width = second - first;
  const edgeAt = (value: number): number => Math.floor((value - mark) / width);
  const edges = Array.from({ length: edgeAt(high) - edgeAt(low) + 2 }, (_, k) => mark + (edgeAt(low) + k) * width);
  return bin<number, number>()
    .value((k) => values[k])
    .domain([Math.min(low, edges[0]), Math.max(high, edges[edges.length - 1])])
    .thresholds(edges.slice(1, -1))([...values.keys()])
    .map((all, k) => {
      const lost = all.filter((each) => failed[each]).length;
      return { from: edges[k], to: edges[k + 1], held: all.length - lost, failed: lost };
    });
}

/** The slack of the constraint that fails most often, or else has the least room for its spread. */
function tightest({ promises }: Plan, test: Matrix): (Played & { name: string }) | undefined {
  const slacks = promises.map((row) => {
    const { values, failed } = playRow(row, test);
    const [low = 0, high = 0] = extent(values);
    const nearness = high > low ? high / (high - low) : -Infinity;
    return {
      name: row.name,
      values: values.map((value) => -value),
      failed,
      count: failed.filter(Boolean).length,
      nearness,
    };
  });
  return greatest(slacks, (a, b) => a.count - b.count || ascending(a.nearness, b.nearness));
}

export function* planOutcomes(solvers: Solvers, scenario: Scenario): Task<PlanOutcomes> {
  yield* prepareModel(scenario);
  const [{ sizing, sets }, subject, { method, start }] = [settingOf(scenario), subjectIn(scenario), viewOf(scenario)];
  const { style, set } = shownSolution([{ style: NOMINAL, set: onePoint(sizing.nominal) }, ...sets], scenario);
  const plan = yield* planUnder(solvers, subject, set, { method, start });
  if (plan.status !== "optimal") return { style, ...plan };
  const test = sizing.testRows ?? samplesFor(scenario, sizing, 0).test;
  const figures = figuresOf(plan, test, subject.problem.model.sense, tradeOffOf(scenario).failureRate);
  const played = plan.play(test);
  const [low = 0, high = 0] = extent(played.values);
  const slack = high - low <= ACCURACY * Math.abs(low) ? tightest(plan, test) : undefined;
  return {
    style,
    status: "optimal",
    ...figures,
    count: test.length,
    isRows: sizing.testRows !== undefined,
    bars: test.length === 0 ? [] : barsOf(slack ?? played, slack ? 0 : plan.guaranteed),
    constraint: slack?.name,
  };
}
