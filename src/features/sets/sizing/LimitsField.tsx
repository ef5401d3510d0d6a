import { useId, type ReactNode } from "react";
import type { CustomFault } from "@/core/sets/customOutcome";
import { writtenName } from "@/language/tokens";
import { setCustom } from "@/scenario/edits/ownSets";
import { customOf } from "@/scenario/ownSets";
import type { Scenario } from "@/scenario/schema";
import { edit, useScenario } from "@/state/store";
import { Button } from "@/ui/controls/Button";
import { usePausedDraft } from "@/ui/drafts";
import { Notice } from "@/ui/Notice";
import { usePictureIsCurrent, useShown } from "../results";

/** The picture follows the text whenever the typing has paused this long. */
const PAUSE_MS = 600;
const MOST_SHOWN = 3;

function setLimits(limits: string): void {
  edit((scenario) => {
    const custom = customOf(scenario);
    return custom ? setCustom({ ...custom, limits: limits || undefined })(scenario) : scenario;
  });
}

/** A limit on the first parameters that cuts off a corner of their box. */
function exampleOf({ parameters }: Scenario): string {
  const some = parameters.slice(0, 2);
  const limit = some.reduce((sum, { nominal, radius = 0 }) => sum + nominal + radius / 2, 0);
  return `${some.map(({ name }) => writtenName(name)).join(" + ")} <= ${Number(limit.toPrecision(4))}`;
}

/** Turns a line into a comment, so that its text is not lost. */
function switchedOff(text: string, line: number): string {
  const pieces = text.split(/(\r\n?|\n)/);
  return pieces.with(2 * line - 2, `# ${pieces[2 * line - 2]}`).join("");
}

function Fault({
  fault,
  text,
  field,
}: {
  fault: CustomFault;
  text: string;
  field: HTMLTextAreaElement | null;
}): ReactNode {
  const current = usePictureIsCurrent();
  const { message, errors, conflict } = fault;
  if (errors) {
    return errors.slice(0, MOST_SHOWN).map(({ from, to, line, column, message: own }) => {
      const show = (): void => {
        field?.focus();
        field?.setSelectionRange(from, to);
      };
      return (
        <Notice key={from} tone="error">
          <Button look="link" onClick={show}>
            Line {line}, column {column}
          </Button>
          : {own}
        </Notice>
      );
    });
  }
  const repairs = conflict?.limits.slice(0, MOST_SHOWN).map(({ line }) => (
    <Button key={line} disabled={!current} onClick={() => setLimits(switchedOff(text, line))}>
      Switch off line {line}
    </Button>
  ));
  return (
    <Notice tone="error" actions={repairs}>
      {message}
    </Notice>
  );
}

/** The custom set's limits. Faulty text is kept in the scenario, as a model's is, and explained below the field. */
export function LimitsField({ limits = "" }: { limits?: string }): ReactNode {
  const scenario = useScenario();
  const fault = useShown()?.picture.customFault;
  const { text, field, props } = usePausedDraft(limits, setLimits, PAUSE_MS);
  const faultId = useId();
  return (
    <>
      <label className="stack limits">
        Linear limits, one on each line
        <textarea
          {...props}
          className="field"
          rows={Math.min(8, text.split("\n").length + 1)}
          aria-invalid={fault?.errors !== undefined}
          aria-describedby={faultId}
          placeholder={exampleOf(scenario)}
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          dir="ltr"
        />
      </label>
      {fault && (
        <div id={faultId} className="stack">
          <Fault fault={fault} text={limits} field={field} />
        </div>
      )}
    </>
  );
}
