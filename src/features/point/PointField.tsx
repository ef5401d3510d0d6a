import { useId, type ReactNode } from "react";
import { AmbiguousDecimals } from "@/import/tables/numbers";
import { setView } from "@/scenario/edits/view";
import type { Scenario } from "@/scenario/schema";
import { namesOf, nominalOf } from "@/scenario/structure";
import { pointsOf } from "@/state/points";
import { edit, useScenario } from "@/state/store";
import { Button } from "@/ui/controls/Button";
import { usePausedDraft } from "@/ui/drafts";
import { Notice } from "@/ui/Notice";

/** The figures follow the text whenever the typing has paused this long. */
const PAUSE_MS = 400;

function setText(text: string): void {
  edit(setView(text === "" ? { point: undefined, pointDecimals: undefined } : { point: text }));
}

function nominalPairs(scenario: Scenario, most = Infinity): string[] {
  const names = namesOf(scenario);
  return nominalOf(scenario)
    .slice(0, most)
    .map((value, node) => `${names[node]} = ${Number(value.toPrecision(most < Infinity ? 4 : 10))}`);
}

/** Faulty text is kept in the scenario, as a model's is, and explained below the field. */
export function PointField(): ReactNode {
  const scenario = useScenario();
  const saved = scenario.view?.point ?? "";
  const { points, fault } = pointsOf(scenario);
  const { text, field, props } = usePausedDraft(saved, setText, PAUSE_MS);
  const noticeId = useId();
  const replace = (by: string): void => {
    setText(by);
    field?.focus();
  };
  const repairs = fault instanceof AmbiguousDecimals && (
    <>
      <Button onClick={() => edit(setView({ pointDecimals: "," }))}>Decimal comma</Button>
      <Button onClick={() => edit(setView({ pointDecimals: "." }))}>Decimal point</Button>
    </>
  );
  return (
    <>
      <textarea
        {...props}
        className="field"
        aria-label="Outcomes"
        rows={4}
        wrap={text.includes("\n") ? "off" : "soft"}
        aria-invalid={fault !== undefined}
        aria-describedby={noticeId}
        placeholder={nominalPairs(scenario, 3).join(", ")}
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        dir="ltr"
      />
      <div className="row">
        <Button look="link" onClick={() => replace(text === "" ? nominalPairs(scenario).join(", ") : "")}>
          {text === "" ? "Start from the nominal values" : "Clear"}
        </Button>
      </div>
      <div id={noticeId} className="stack">
        {fault && (
          <Notice tone="error" actions={repairs}>
            {fault.message}
          </Notice>
        )}
        {points && points.notes.length > 0 && <Notice tone="info">{points.notes.join(" ")}</Notice>}
      </div>
    </>
  );
}
