import { groups } from "d3";
import { counted } from "@/core/errors";
import type { Gap } from "@/core/study/summary";
import type { Scenario } from "@/scenario/schema";
import { pairsOf } from "@/scenario/structure";
import type { Findings } from "./types";
import { askedRate, nounOf, nounsOf, roleOf, sentence, sizeInWords, standing, testedOn } from "./words";

/** "Cannot be told from" does not say that two sets are alike, so the gap that was seen is given too. */
function undecided(findings: Findings, id: string): string | undefined {
  const [[featured, { chosen: own }]] = Object.entries(findings.sets);
  const { chosen: other, contest } = findings.sets[id];
  if (!own || !other || !contest) return undefined;
  if (Math.abs(contest.advantage.value) < 1e-3 * Math.abs(other.guaranteed.value))
    return "The box can be made small enough to give nearly the same objective at this failure rate.";
  const compared = standing(findings, own.guaranteed.value, other.guaranteed.value).join(" ");
  const more = findings.outcomes === "rows" ? "More rows" : "More repeats";
  return `On average ${nounOf(featured)} ${compared} ${nounOf(id)}, but that may be chance. ${more} would narrow the interval.`;
}

/** Why the smooth set does not come out ahead, where it does not. */
export function reasonFor(
  findings: Findings,
  scenario: Scenario,
  others: readonly string[],
  mixedSigns: boolean,
): string | undefined {
  const { sets, nominal, failureRate, sizeUnit, repeated } = findings;
  const isBehind = (id: string): boolean => {
    const { contest } = sets[id];
    return contest !== undefined && contest.outcome !== "unclear" && contest.advantage.value < 0;
  };
  const box = others.find(
    (id) => roleOf(id) === "baseline" && (isBehind(id) || sets[id].contest?.outcome === "unclear"),
  );
  const winners = others.filter((id) => roleOf(id) === undefined && isBehind(id));
  if (box === undefined && winners.length === 0) return undefined;
  if ("guaranteed" in nominal && (nominal.failure?.value ?? 1) <= failureRate)
    return `The nominal plan already fails at most ${askedRate(findings)} of the time, so little protection is needed.`;
  if (repeated !== "instances" && pairsOf(scenario).length === 0)
    return "The graph has no edges, so the smooth set is the box.";
  if (!mixedSigns) {
    const gain = sizeUnit === "factor" ? "nothing from edges but tighter bounds" : "nothing from edges";
    const isSame = box !== undefined && sets[box].contest?.advantage.value === 0;
    return `${isSame ? "The smooth set and the box give the same objective. " : ""}In each constraint or objective that decides the plan, the uncertain coefficients all have one sign. The worst case then moves all parameters the same way, and the plan gains ${gain}.`;
  }
  const [edges, { length: nodes }] = [pairsOf(scenario).length, scenario.parameters];
  const possible = (nodes * (nodes - 1)) / 2;
  const sparse =
    repeated !== "instances" && edges < possible
      ? ` The graph has ${counted(edges, "edge")} of a possible ${possible}, and more may help.`
      : "";
  if (box !== undefined && winners.length === 0) {
    return isBehind(box)
      ? `The coefficients have mixed signs, but the edges cut off little of the box where the plan is at risk.${sparse}`
      : undecided(findings, box);
  }
  return `Edges limit only the differences of parameters. ${sentence(`${nounsOf(winners)} also ${winners.length > 1 ? "limit" : "limits"} their sums`)}${sparse}`;
}

/** Where the realised mean clearly tells another story than the guarantee. */
export function meanNotes(findings: Findings, featured: string, others: readonly string[]): string[] {
  const own = findings.sets[featured].chosen?.mean;
  return others.flatMap((id) => {
    const { contest, meanContest, chosen } = findings.sets[id];
    const outcomes = new Set([contest?.outcome, meanContest?.outcome]);
    if (!own || !chosen?.mean || !outcomes.has("better") || !outcomes.has("worse")) return [];
    const compared = standing(findings, own.value, chosen.mean.value).join(" ");
    return [
      `That compares the guarantees. On average over ${testedOn(findings)}, ${nounOf(featured)} ${compared} ${nounOf(id)}.`,
    ];
  });
}

/** The rate holds on average, so a test may pass it by chance. The verdict itself names a rate that is clearly higher. */
export function chanceNote(findings: Findings): string | undefined {
  const rates = Object.values(findings.sets).flatMap(({ chosen }) => chosen?.failure ?? []);
  const isChance = rates.every(({ low = 0 }) => low <= findings.failureRate);
  return isChance && rates.some(({ value }) => value > 1.1 * findings.failureRate)
    ? `On ${testedOn(findings)} some plans fail more often than ${askedRate(findings)}, but by no more than chance explains.`
    : undefined;
}

function describeGap(findings: Findings, { status, size, repeats, message }: Gap): string {
  const where = sizeInWords(findings, size);
  const some = repeats < findings.repeats ? ` in some ${findings.repeated}` : "";
  if (status === "infeasible") return `the model is infeasible from ${where}${some}`;
  if (status === "unbounded") return `the model is unbounded up to ${where}${some}`;
  if (status === "empty") return `there is no set up to ${where}${some}`;
  return `the solver gave no checked answer at ${where}${some}${message ? ` (${message.replace(/\.$/, "")})` : ""}`;
}

/** What happened at the sizes that gave no plan. Sets with the same story share a sentence. */
export function gapNotes(findings: Findings): string[] {
  const stories = Object.entries(findings.sets).flatMap(([id, { gaps }]) =>
    groups(gaps, ({ status }) => status).map(([status, all]) => {
      const gap = status === "unbounded" || status === "empty" ? all[all.length - 1] : all[0];
      return { id, text: describeGap(findings, gap) };
    }),
  );
  const { nominal, sets } = findings;
  const whose = (ids: readonly string[]): string =>
    ids.length > 2 && ids.length === Object.keys(sets).length ? "every set" : nounsOf(ids);
  return [
    ...("status" in nominal && nominal.status !== "unsolved"
      ? [`At the nominal point the model is ${nominal.status}.`]
      : []),
    ...groups(stories, ({ text }) => text).map(([text, all]) => `Under ${whose(all.map(({ id }) => id))}, ${text}.`),
  ];
}

export function tableNote({ outcomes, repeated }: Findings, scenario: Scenario): string | undefined {
  if (outcomes === "rows" || repeated === "instances" || !scenario.observations) return undefined;
  return "The table's rows are not used here. The conformal rule keeps some of them apart to judge the plans.";
}
