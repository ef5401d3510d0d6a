import { useEffect, useMemo, useState, type ReactNode } from "react";
import { counted } from "@/core/errors";
import type { Reading } from "@/import/reading";
import { showDialog } from "@/state/overlays";
import { edit, useScenario } from "@/state/store";
import { Button } from "@/ui/controls/Button";
import { FilePicker } from "@/ui/controls/FilePicker";
import { Notice } from "@/ui/Notice";
import { Dialog } from "@/ui/overlays/Dialog";
import { additionOf } from "./adding";
import { Answers } from "./Answers";
import { Corrections } from "./Corrections";
import "./importing.css";
import { ModelRadii } from "./ModelRadii";
import { openDraft, pauseReading, receiveFiles, resumeReading, revise, useDraft } from "./receive";
import { Understood } from "./Understood";

const ANYTHING = {
  title: "Import",
  description:
    "Observations, a covariance or correlation matrix, a list of parameters or edges, a MathProg, LP or MPS model, a scenario file or a link. CSV, workbooks, zip files and copied cells all work. You can also drop or paste one anywhere on the page.",
  sample: "day  rain  wind\nMon  4.0   11\nTue  1.2   19\nWed  0.3   7",
};

const PARAMETERS = {
  title: "Paste parameters",
  description:
    "One row for each parameter: its name, nominal value and radius. Or a table of observations, with a column for each number that is uncertain.",
  sample: "name             nominal  radius\nprice            12       1.5\ngrade[ore1,tin]  0.4      5%",
};

/** Text areas crawl beyond this. */
const LONGEST_SHOWN = 100_000;

function summaryOf({ kind, preview, model, scenario }: Reading): string {
  if (model) return `${model.summary}, with ${counted(scenario?.parameters.length ?? 0, "uncertain number")}.`;
  const [rows, columns] = preview?.size ?? [0, 0];
  if (kind === "observations") return `${counted(rows, "observation")} of ${counted(columns, "column")}.`;
  if (kind === "covariance") return `A matrix of ${counted(rows, "parameter")}.`;
  if (kind === "parameters") return `${counted(rows, "parameter")}.`;
  return kind === "scenario"
    ? "A scenario."
    : kind === "roads"
      ? "A list of roads."
      : `${counted(rows, kind === "edges" ? "edge" : "position")}.`;
}

export function ImportDialog({ forParameters }: { readonly forParameters?: boolean }): ReactNode {
  const { title, description, sample } = forParameters ? PARAMETERS : ANYTHING;
  const draft = useDraft();
  const { text, file } = draft;
  // The last reading stays up while the next is on its way, so that the dialog does not jump at every key.
  const [last, setLast] = useState(draft.reading);
  if (draft.reading && draft.reading !== last) setLast(draft.reading);
  const reading = text.trim() === "" && !file ? undefined : (draft.reading ?? last);
  const submit = async (): Promise<void> => {
    const read = draft.reading ? draft : await revise(draft);
    if (read) await openDraft(read);
  };
  useEffect(resumeReading, []);
  const open = useScenario();
  const addition = useMemo(() => reading && additionOf(reading, open), [reading, open]);
  const [refused, setRefused] = useState<{ reading?: Reading; reason: string }>();
  const add = async (): Promise<void> => {
    const read = draft.reading ?? (await revise(draft))?.reading;
    const change = read && additionOf(read, open)?.change;
    const reason = change && edit(change);
    if (reason) setRefused({ reading: read, reason });
    if (reason || !change) return;
    useDraft.setState({ text: "" }, true);
    showDialog();
  };
  const hasCells = (reading?.preview ?? reading?.raw) !== undefined;
  const isBlocked = text.trim() === "" || draft.reading?.refusal !== undefined;
  const prefersAdding = addition && (forParameters || reading?.kind === "parameters");
  const isSlow = !draft.reading && (text.length > LONGEST_SHOWN || (text !== "" && file && !reading));
  return (
    <Dialog
      title={title}
      description={description}
      wide={hasCells}
      onClose={() => {
        pauseReading();
        showDialog();
      }}
    >
      <textarea
        className={hasCells ? "field import-text short" : "field import-text"}
        aria-label="Table, scenario or link"
        placeholder={sample}
        wrap="off"
        spellCheck={false}
        readOnly={text.length > LONGEST_SHOWN}
        value={
          text.length > LONGEST_SHOWN
            ? text
                .split("\n", 30)
                .map((line) => line.slice(0, 300))
                .join("\n")
            : text
        }
        onChange={({ target: { value } }) => void revise(value ? { ...draft, text: value } : { text: "" })}
      />
      {reading && reading.kind !== "scenario" && reading.kind !== "model" && (
        <Corrections draft={draft} kind={draft.kind ?? reading.kind} />
      )}
      {reading?.model && <ModelRadii draft={draft} parts={reading.model.parts} />}
      {reading && <Understood draft={draft} reading={reading} />}
      {reading?.refusal && (
        <Notice
          tone={reading.question ? "warning" : "error"}
          actions={
            reading.kind === "model" ? (
              <Button onClick={() => void revise({ ...draft, kind: "observations" })}>Read it as a table</Button>
            ) : (
              reading.question && <Answers draft={draft} question={reading.question} />
            )
          }
        >
          {file && `${file.name}: `}
          {reading.refusal}
        </Notice>
      )}
      {reading && !reading.refusal && (
        <p className="hint" role="status">
          <b>{summaryOf(reading)}</b> {[file?.note, ...reading.notes, addition?.effect].filter(Boolean).join(" ")}
        </p>
      )}
      {refused && refused.reading === draft.reading && <Notice tone="error">{refused.reason}</Notice>}
      <div className="row">
        <FilePicker onPick={receiveFiles}>Choose a file…</FilePicker>
        {!forParameters && (
          <Button look="link" onClick={() => showDialog("network")}>
            A road network instead
          </Button>
        )}
        {isSlow && <progress aria-label="Reading" />}
        <span className="push" />
        {addition && (
          <Button look={prefersAdding ? "primary" : "plain"} disabled={isBlocked} onClick={() => void add()}>
            Add to this scenario
          </Button>
        )}
        <Button look={prefersAdding ? "plain" : "primary"} disabled={isBlocked} onClick={() => void submit()}>
          Open
        </Button>
      </div>
    </Dialog>
  );
}
