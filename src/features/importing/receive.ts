import { create } from "zustand";
import { adoptCovariance } from "../../scenario/edits/covariance";
import { counted, messageOf } from "../../scenario/errors";
import { titleOf } from "../../scenario/writeFile";
import type { ImportOptions } from "../../scenario/importing";
import { checkBytes } from "../../scenario/limits";
import type { Scenario } from "../../scenario/schema";
import { decodeText } from "../../scenario/tables/decode";
import { AmbiguousDecimals } from "../../scenario/tables/numbers";
import { attempt, showDialog, tell, useOverlays, type Message } from "../../state/overlays";
import { currentScenario, open } from "../../state/store";
import { receiveNetworkFiles } from "./receiveNetwork";

/** What is in the import dialog. Refused text stays here, to be corrected. */
interface Draft {
  readonly text: string;
  readonly fileName?: string;
  readonly refusal?: string;
  readonly ambiguous?: boolean;
}

export const useDraft = create<Draft>(() => ({ text: "" }));

const isScenarioText = (text: string): boolean => text.trimStart().startsWith("{");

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

/** Several files are a network. So is one that plainly lists roads, or any table that is dropped on the Routes workspace. */
export async function receiveFiles(files: readonly File[]): Promise<void> {
  const texts: { name: string; text: string; note?: string }[] = [];
  try {
    for (const file of files) {
      checkBytes(file.size, "The file");
      texts.push({ name: file.name, ...decodeText(new Uint8Array(await file.arrayBuffer())) });
    }
    if (texts.length === 0) return;
    const [{ name, text }] = texts;
    const remarks = texts.flatMap(({ note }) => note ?? []);
    const { isPlainlyRoads } = await import("../../scenario/roads/roles");
    const { dialog } = useOverlays.getState();
    const routing = dialog === "network" || (dialog !== "import" && currentScenario().view?.workspace === "routes");
    if (!isScenarioText(text) && (routing || texts.length > 1 || isPlainlyRoads(text)))
      return await receiveNetworkFiles(texts, remarks);
    if (texts.length > 1) remarks.push(`Only ${name} was read: one scenario is open at a time.`);
    await receiveText(text, { fileName: name }, remarks);
  } catch (error) {
    refuse({ text: "", fileName: files.at(texts.length)?.name }, error);
  }
}
