import { create } from "zustand";
import { adoptCovariance } from "../../scenario/edits/covariance";
import { counted, messageOf } from "../../scenario/errors";
import { titleOf } from "../../scenario/writeFile";
import type { ImportOptions } from "../../scenario/importing";
import { checkBytes } from "../../scenario/limits";
import type { Scenario } from "../../scenario/schema";
import { decodeText } from "../../scenario/tables/decode";
import { AmbiguousDecimals } from "../../scenario/tables/numbers";
import { attempt, showDialog, tell, type Message } from "../../state/overlays";
import { currentScenario, open } from "../../state/store";

/** What is in the import dialog. Refused text stays here, to be corrected. */
interface Draft {
  readonly text: string;
  readonly fileName?: string;
  readonly refusal?: string;
  readonly ambiguous?: boolean;
}

export const useDraft = create<Draft>(() => ({ text: "" }));

function refuse(draft: Draft, error: unknown): void {
  const refusal = `${draft.fileName ? `${draft.fileName}: ` : ""}${messageOf(error)}`;
  useDraft.setState({ ...draft, refusal, ambiguous: error instanceof AmbiguousDecimals }, true);
  showDialog("import");
}

/** A matrix opens as a scenario of its own. Where it fits the graph that was open, it may be meant for that. */
function offerToKeep(before: Scenario, imported: Scenario): Message["action"] {
  if (before.parameters.length !== imported.parameters.length) return undefined;
  return {
    label: "Put it on the graph I had open",
    run: () => void attempt(() => adoptCovariance(imported)(before)),
  };
}

export async function receiveText(
  text: string,
  options: ImportOptions = {},
  remarks: readonly string[] = [],
): Promise<void> {
  try {
    const { importText } = await import("../../scenario/importing");
    const before = currentScenario();
    const { kind, scenario, notes } = importText(text, options);
    open(scenario);
    useDraft.setState({ text: "" }, true);
    showDialog();
    const what =
      kind === "covariance"
        ? `a covariance of ${counted(scenario.parameters.length, "parameter")}`
        : `“${titleOf(scenario)}”`;
    const action = kind === "covariance" ? offerToKeep(before, scenario) : undefined;
    tell({ tone: "info", text: `Opened ${what}.`, details: [...remarks, ...notes], action });
  } catch (error) {
    refuse({ text, fileName: options.fileName }, error);
  }
}

export async function receiveFiles([file, ...others]: readonly File[]): Promise<void> {
  if (!file) return;
  try {
    checkBytes(file.size, "The file");
    const { text, note } = decodeText(new Uint8Array(await file.arrayBuffer()));
    const ignored = others.length > 0 && `Only ${file.name} was read: Smoothset opens one file at a time.`;
    await receiveText(
      text,
      { fileName: file.name },
      [note, ignored].filter((remark) => typeof remark === "string"),
    );
  } catch (error) {
    refuse({ text: "", fileName: file.name }, error);
  }
}
