import { groups, sort } from "d3";
import { rowsNeeded } from "@/core/coverage/conformal";
import { counted, listed } from "@/core/errors";
import type { Point } from "@/core/study/summary";
import { ACCURACY } from "@/core/tolerance";
import type { Scenario } from "@/scenario/schema";
import { chanceNote, gapNotes, meanNotes, reasonFor, tableNote } from "./notes";
import type { Findings, Study } from "./types";
import { askedRate, nounOf, nounsOf, percent, roleOf, sentence, standing, testedOn } from "./words";

const EITHER = new Intl.ListFormat("en-GB", { type: "disjunction" });

interface Rival {
  readonly id: string;
  readonly point: Point;
  readonly isTie: boolean;
}

/** "costs 3.1% less than the box, and cannot be told from the ellipsoid" */
function against(findings: Findings, own: Point, rivals: readonly Rival[], tie: string): string {
  const sense = findings.sense === "minimize" ? 1 : -1;
  const apart = rivals
    .filter(({ isTie }) => !isTie)
    .map(({ id, point }) => {
      const [verb, rest] = standing(findings, own.guaranteed.value, point.guaranteed.value);
      return {
        verb,
        isAhead: sense * (point.guaranteed.value - own.guaranteed.value) > 0,
        text: `${rest} ${nounOf(id)}`,
      };
    });
  const ties = rivals.filter(({ isTie }) => isTie).map(({ id }) => nounOf(id));
  const clauses = [
    ...groups(apart, ({ verb, isAhead }) => `${verb} ${isAhead}`).map(
      ([, all]) =>
        `${all[0].verb} ${listed(
          all.map(({ text }) => text),
          all.length,
        )}`,
    ),
    ...(ties.length > 0 ? [`${tie} ${EITHER.format(ties)}`] : []),
  ];
  return clauses.map((clause, k) => (k > 0 && k === clauses.length - 1 ? `and ${clause}` : clause)).join(", ");
}

/** With no outcomes to judge on, the sets as the user has sized them. */
function asSized(findings: Findings, featured: string, others: readonly string[]): string {
  const pointOf = (id: string): Point | undefined => findings.sets[id].points.find(({ size }) => size === 1);
  const own = pointOf(featured);
  const rivals = others.flatMap((id) => {
    const point = pointOf(id);
    const apart = own && point && Math.abs(own.guaranteed.value - point.guaranteed.value);
    return point && apart !== undefined
      ? [{ id, point, isTie: apart <= ACCURACY * Math.abs(point.guaranteed.value) }]
      : [];
  });
  const compared = own && rivals.length > 0 && against(findings, own, rivals, "does no better or worse than");
  return `${compared ? `At the present sizes, ${nounOf(featured)} ${compared}. ` : ""}A failure rate needs a covariance or a table of observations.`;
}

/** The sizes were chosen on other outcomes, so the test can show that they do not keep the rate. */
function missedRates(findings: Findings): string {
  const over = Object.entries(findings.sets).flatMap(([id, { chosen }]) =>
    (chosen?.failure?.low ?? 0) > findings.failureRate
      ? [`${percent(chosen?.failure?.value ?? 0)} for ${nounOf(id)}`]
      : [],
  );
  const cause = findings.order === "time" ? ": later rows differ from earlier ones" : "";
  return over.length > 0 ? ` But on ${testedOn(findings)} the rate is ${listed(over, over.length)}${cause}.` : "";
}

function atTarget(findings: Findings, featured: string, others: readonly string[]): string {
  const { sets, counts, failureRate, order } = findings;
  const [needed, rate] = [rowsNeeded(failureRate), `a failure rate of at most ${askedRate(findings)}`];
  if (counts.size < needed) {
    const more = order === "time" ? "Use more size rows, random splits" : "Use more size rows,";
    return `${sentence(`${rate} needs at least ${counted(needed, "size row")}, and a split has ${counts.size}`)} ${more} or a higher rate.`;
  }
  const own = sets[featured].chosen;
  const [reaching, missing] = [true, false].map((reaches) => others.filter((id) => !!sets[id].chosen === reaches));
  if (!own) {
    if (reaching.length === 0) return `No set gives a plan with ${rate}.`;
    return sentence(
      `${nounOf(featured)} gives no plan with ${rate}, and ${nounsOf(reaching)} ${reaching.length > 1 ? "do" : "does"}`,
    );
  }
  const rivals = reaching.flatMap((id) => {
    const { chosen: point, contest } = sets[id];
    return point ? [{ id, point, isTie: contest?.outcome === "unclear" }] : [];
  });
  const lost =
    missing.length > 0
      ? ` ${sentence(`${nounsOf(missing)} ${missing.length > 1 ? "give" : "gives"} no plan at that rate`)}`
      : "";
  const single =
    findings.repeats === 1 && rivals.some(({ isTie }) => !isTie)
      ? " This rests on one repeat, so it may be chance."
      : "";
  const compared = rivals.length > 0 ? against(findings, own, rivals, "cannot be told from") : "gives a plan";
  return `At ${rate}, ${nounOf(featured)} ${compared}.${lost}${missedRates(findings)}${single}`;
}

/** Puts the findings into words. `mixedSigns` says whether the smooth set's edges had anything to gain. */
export function judged(findings: Findings, scenario: Scenario, mixedSigns: boolean): Study {
  if (findings.repeats === 0) return { verdict: "", reasons: [], notes: [], ...findings };
  const [featured, ...rest] = Object.keys(findings.sets);
  const others = sort(rest, (id) => roleOf(id) !== "baseline");
  const reasons = [
    reasonFor(findings, scenario, others, mixedSigns),
    ...meanNotes(findings, featured, others),
    chanceNote(findings),
  ];
  const notes = [...gapNotes(findings), tableNote(findings, scenario)];
  return {
    verdict: (findings.outcomes === "none" ? asSized : atTarget)(findings, featured, others),
    reasons: reasons.filter((reason) => reason !== undefined),
    notes: notes.filter((note) => note !== undefined),
    ...findings,
  };
}
