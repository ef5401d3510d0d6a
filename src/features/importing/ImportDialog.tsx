import type { ReactNode } from "react";
import type { DecimalMark } from "../../scenario/tables/numbers";
import { showDialog } from "../../state/overlays";
import { Button } from "../../ui/controls/Button";
import { Notice } from "../../ui/Notice";
import { Dialog } from "../../ui/overlays/Dialog";
import "./importing.css";
import { FilePicker, MarkChoice } from "./parts";
import { receiveText, useDraft } from "./receive";

const SAMPLE = "      rain  wind\nrain  4.0   1.2\nwind  1.2   9.0";

/** Text areas crawl beyond this. */
const LONGEST_SHOWN = 500_000;

export function ImportDialog(): ReactNode {
  const { text, fileName, refusal, ambiguous } = useDraft();
  const read = (decimalMark?: DecimalMark): void => void receiveText(text, { fileName, decimalMark });
  return (
    <Dialog
      title="Import"
      description="A covariance or correlation matrix (CSV, or cells from a spreadsheet), a scenario file or a link. You can also drop or paste one anywhere on the page."
      onClose={() => showDialog()}
    >
      <textarea
        className="field import-text"
        aria-label="Table, scenario or link"
        placeholder={SAMPLE}
        wrap="off"
        spellCheck={false}
        readOnly={text.length > LONGEST_SHOWN}
        value={text.slice(0, LONGEST_SHOWN)}
        onChange={(event) =>
          useDraft.setState({ text: event.target.value, fileName: event.target.value ? fileName : undefined }, true)
        }
      />
      {refusal && (
        <Notice tone="error" actions={ambiguous && <MarkChoice onChoose={read} />}>
          {refusal}
        </Notice>
      )}
      <div className="row">
        <FilePicker>Choose a file…</FilePicker>
        <Button look="link" onClick={() => showDialog("network")}>
          A road network instead
        </Button>
        <Button className="push" look="primary" disabled={text.trim() === ""} onClick={() => read()}>
          Open
        </Button>
      </div>
    </Dialog>
  );
}
