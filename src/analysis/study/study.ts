import { isScored } from "@/core/coverage/scores";
import { memoizeLast } from "@/core/memoize";
import { memories, type Memory } from "@/core/models/warmStart";
import { SET_KINDS } from "@/core/sets/registry";
import type { Sizing } from "@/core/sets/sizing";
import type { Solvers } from "@/core/solvers/load";
import { figuresOf, meanFigures, type Figures } from "@/core/study/figures";
import { onePoint, planUnder, type NoPlan, type Plan, type Protection } from "@/core/study/plans";
import { contestOf, curveOf } from "@/core/study/summary";
import { sweep, type Ladder, type Swept, type Trial } from "@/core/study/sweep";
import { part, type Show, type Task } from "@/core/task";
import { viewOf } from "@/scenario/edits/view";
import { tradeOffOf } from "@/scenario/models/tradeOff";
import type { Scenario } from "@/scenario/schema";
import { prepareModel } from "../models/typedModel";
import { designOf, type Design, type Repeat } from "./design";
import type { Findings, Study, StudiedSet } from "./types";
import { judged } from "./verdict";

/** All sets climb the same sizes, so that two sets that give the same plans also give the same figures. */
const SIZES = [0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6.5, 8, 11, 16, 23, 32, 45, 64];

/** Far enough to pass the size that a rule would give at p = 0.01, or twice the hand-set one. */
function ladderOf({ sizeUnit }: Design, { radii }: Sizing, id: string): Ladder {
  if (sizeUnit === "factor" || !radii) return { sizes: SIZES, reach: 2 };
  const ruled = (isScored(id) ? radii[id] : undefined) ?? radii.box;
  return { sizes: SIZES, reach: SIZES.find((size) => size >= ruled) ?? Infinity };
}

/** A new target, or more repeats, solves only what is new. Each set starts from its last solve. */
const keptFor = memoizeLast<[Scenario], { plans: Map<string, Plan | NoPlan>; memoryFor: (id: string) => Memory }>(
  () => ({
    plans: new Map(),
    memoryFor: memories(),
  }),
);

/** In coefficients of the plans that are kept. */
const MOST_KEPT = 3e6;

interface Finished {
  readonly nominal: Figures | NoPlan;
  readonly sets: ReadonlyMap<string, Swept>;
}

function findingsOf(
  scenario: Scenario,
  design: Design,
  sense: 1 | -1,
  done: readonly Finished[],
  repeats: number,
): Findings {
  const { outcomes, sizeUnit, repeated, counts, overlap } = design;
  const { failureRate, order } = tradeOffOf(scenario);
  const sweptOf = (id: string): Swept[] => done.flatMap(({ sets }) => sets.get(id) ?? []);
  const [featured, ...others] = done[0].sets.keys();
  const studied = (id: string): StudiedSet => {
    const pair = [sweptOf(featured), sweptOf(id)];
    const isJudged = id !== featured && repeats > 0;
    return {
      ...curveOf(sweptOf(id), overlap, counts.test),
      contest: isJudged ? contestOf(pair, "guaranteed", sense, overlap) : undefined,
      meanContest: isJudged ? contestOf(pair, "mean", sense, overlap) : undefined,
    };
  };
  const nominals = done.map(({ nominal }) => nominal);
  const solved = nominals.filter((each) => "guaranteed" in each);
  return {
    outcomes,
    sense: sense === 1 ? "minimize" : "maximize",
    sizeUnit,
    failureRate,
    repeated,
    repeats,
    order: outcomes === "rows" && design.repeats.length > 1 ? order : undefined,
    counts,
    nominal: nominals.find((each) => "status" in each) ?? meanFigures(solved, overlap, counts.test),
    sets: Object.fromEntries((done[0].sets.size > 0 ? [featured, ...others] : []).map((id) => [id, studied(id)])),
  };
}

/** The smooth set first, even if it is hidden or empty, and then the others that are shown. */
function setsToStudy({ sizing }: Repeat, hidden: readonly string[]): string[] {
  return SET_KINDS.filter(
    ({ style, build }) => style.role === "featured" || (!hidden.includes(style.id) && build(sizing)),
  ).map(({ style }) => style.id);
}

/** Sweeps each set's size, solves the model, and judges each plan on outcomes that it has not seen. */
export function* study(solvers: Solvers, scenario: Scenario, show: Show<Study>): Task<Study> {
  yield* prepareModel(scenario);
  const design = designOf(scenario);
  const [{ method, start, hidden = [], instances }, { failureRate: target }] = [viewOf(scenario), tradeOffOf(scenario)];
  const { plans, memoryFor } = keptFor({
    ...scenario,
    view: { method, start, instances: instances && 1, problem: scenario.view?.problem },
  });
  const done: Finished[] = [];
  let [ids, result]: [string[]?, Study?] = [];
  for (const [index, make] of design.repeats.entries()) {
    const repeat = make();
    const { subject, sizing, choosing, test } = repeat;
    const { sense } = subject.problem.model;
    function* solve(id: string, size: number, setOf: () => Protection | undefined): Task<Plan | NoPlan> {
      const [key, memory] = [`${id} ${size} ${repeat.key}`, memoryFor(id)];
      const plan = plans.get(key) ?? (yield* planUnder(solvers, subject, setOf(), { method, start, memory }));
      const weight = "promises" in plan ? plan.promises.reduce((sum, { terms }) => sum + terms.length, 1) : 1;
      if (plans.size * weight < MOST_KEPT) plans.set(key, plan);
      yield 1;
      return plan;
    }
    const centre = yield* part(
      solve("nominal", 0, () => onePoint(sizing.nominal)),
      index * 100,
      design.repeats.length * 100,
    );
    const sets = new Map<string, Swept>();
    const now = { nominal: centre.status === "optimal" ? figuresOf(centre, test, sense, target) : centre, sets };
    const publish = (all: readonly Finished[]): Study => {
      const mixedSigns = all.some((each) => [...each.sets.values()][0]?.choice?.mixedSigns);
      const found = judged(findingsOf(scenario, design, sense, all, done.length), scenario, mixedSigns);
      show(found);
      return found;
    };
    ids ??= setsToStudy(repeat, hidden);
    for (const [k, id] of ids.entries()) {
      const [swept, first] = [{ rungs: [] }, done.at(0)?.sets.get(id)?.rungs.at(-1)?.size];
      const ladder = ladderOf(design, sizing, id);
      const trial: Trial = {
        solve: (size) => solve(id, size, () => repeat.setAt(id, size)),
        sense,
        choosing,
        test,
        target,
      };
      sets.set(id, swept);
      // The first repeat's curves grow size by size. Later ones count once they are whole.
      const task = sweep(
        trial,
        { ...ladder, reach: first ?? ladder.reach },
        swept,
        () => index === 0 && publish([now]),
      );
      yield* part(task, index * ids.length + k, design.repeats.length * ids.length);
    }
    done.push(now);
    result = publish(done);
  }
  if (!result) throw new Error("A study has at least one repeat.");
  return result;
}
