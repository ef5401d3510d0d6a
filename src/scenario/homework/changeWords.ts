import { dequal } from "dequal/lite";
import { listed } from "@/core/errors";
import { isSame } from "../patch";
import type { Scenario } from "../schema";
import { namesOf, pairsOf } from "../structure";
import { CHANGE_WORDS } from "./changes";
import { labelOf, lastingName } from "./figures";
import { PARTS } from "./restrictions";
import type { ChangeKind } from "./schema";
import { settableIn } from "./settable";

/** In a larger graph, only the kind of change is told. */
const MOST_SEARCHED = 200;

function ownFigures(scenario: Scenario): string[] {
  const [names, pairs] = [namesOf(scenario), pairsOf(scenario)];
  const each = [
    ...names.flatMap((name) => ["nominal", "radius", "weight"].map((kind) => `${kind} ${name}`)),
    ...pairs.map((_, edge) => `gamma ${edge}`),
  ];
  return ["budget", "risk", "rho", ...(names.length + pairs.length > MOST_SEARCHED ? [] : each)];
}

/** What a question's change does, for its author. */
export function changeInWords(start: Scenario, changed: Scenario): string {
  const moves = ownFigures(start).flatMap((placed) => {
    const figure = lastingName(placed, start);
    const [from, to] = [settableIn(start, figure)?.value, settableIn(changed, figure)?.value];
    return from === undefined || to === undefined || from === to ? [] : [{ figure, from, to }];
  });
  const told = moves.slice(0, 3);
  const rest = told.reduce((now, { figure, to }) => settableIn(now, figure)?.set(to)(now) ?? now, start);
  const kinds = (Object.keys(PARTS) as ChangeKind[]).filter(
    (kind) => !dequal(PARTS[kind].read(rest), PARTS[kind].read(changed)),
  );
  const others = [
    ...kinds.map((kind) => `the ${CHANGE_WORDS[kind].noun}`),
    ...(isSame([start.view, start.plane], [changed.view, changed.plane]) ? [] : ["what is shown"]),
  ];
  const sentences = [
    ...told.map(({ figure, from, to }) => `${labelOf(figure, start)}: ${from} → ${to}.`),
    ...(others.length > 0 ? [`It ${told.length > 0 ? "also " : ""}changes ${listed(others, 12)}.`] : []),
  ];
  return sentences.join(" ") || "It changes no number.";
}
