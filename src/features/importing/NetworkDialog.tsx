import { X } from "lucide-react";
import { useEffect, useLayoutEffect, useState, type ReactNode } from "react";
import { isNetworkFile } from "@/import/roads/formats";
import type { NetworkFile, Role } from "@/import/roads/roles";
import type { Preview } from "@/import/tables/preview";
import { showDialog } from "@/state/overlays";
import { Button } from "@/ui/controls/Button";
import { FilePicker } from "@/ui/controls/FilePicker";
import { Fold } from "@/ui/controls/Fold";
import type { Choice } from "@/ui/controls/Segmented";
import { Select } from "@/ui/controls/Select";
import { Notice } from "@/ui/Notice";
import { Dialog } from "@/ui/overlays/Dialog";
import { longWorker } from "@/worker/workers";
import { ColumnPicker } from "./ColumnPicker";
import "./importing.css";
import { MarkChoice } from "./MarkChoice";
import { PreviewTable } from "./PreviewTable";
import { receiveAsTable, receiveFiles } from "./receive";
import { openNetwork, setFiles, useNetworkDraft } from "./receiveNetwork";

const ROLES: readonly Choice<Role>[] = [
  {
    value: "arcs",
    label: "Roads",
    hint: "from, to and perhaps a time in each row; or TNTP, DIMACS, GeoJSON or GraphML",
  },
  { value: "positions", label: "Positions", hint: "a junction with x and y, or longitude and latitude (optional)" },
  {
    value: "times",
    label: "Observed times",
    hint: "a row for each day and a column for each road; without it, days are simulated",
  },
  {
    value: "test",
    label: "Test times",
    hint: "days to test on; otherwise the last fifth of the observed days is used",
  },
  { value: "unused", label: "Not used" },
];

function Cells({
  file,
  onChange,
}: {
  readonly file: NetworkFile;
  readonly onChange: (file: NetworkFile) => void;
}): ReactNode {
  const { text, role, columns } = file;
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    void longWorker
      .run("readText", { text, kind: "roads", options: {}, expectsData: false })
      .then((reading) => setPreview(reading.preview));
  }, [text]);
  const cells = preview && <PreviewTable preview={preview} />;
  if (!preview || role !== "arcs" || isNetworkFile(text)) return <Fold title="Its first cells">{cells}</Fold>;
  if (!columns)
    return (
      <Fold title="Its first cells">
        {cells}
        <Button look="link" onClick={() => onChange({ ...file, columns: [0, 1, 2] })}>
          Pick the columns myself
        </Button>
      </Fold>
    );
  return (
    <div className="stack">
      {cells}
      <ColumnPicker preview={preview} columns={columns} onChange={(to) => onChange({ ...file, columns: to })} />
    </div>
  );
}

export function NetworkDialog(): ReactNode {
  const { files, refusal, ambiguous } = useNetworkDraft();
  // An opened network keeps its files only so that a drop can add to them. The dialog starts empty.
  useLayoutEffect(() => {
    if (useNetworkDraft.getState().openedAs !== undefined) setFiles([]);
  }, []);
  const close = (): void => {
    setFiles([]);
    showDialog();
  };
  const asTable = (): void => {
    setFiles([]);
    receiveAsTable(files[0].name, files[0].text);
  };
  return (
    <Dialog
      title="Import a road network"
      description="Choose or drop its files, together or one by one. A scenario file opens here too."
      onClose={close}
    >
      <dl className="roles">
        {ROLES.filter(({ hint }) => hint).map(({ value, label, hint }) => (
          <div key={value}>
            <dt>{label}</dt>
            <dd className="hint">{hint}</dd>
          </div>
        ))}
      </dl>
      {files.map((file, k) => (
        <div key={k} className="network-file">
          <span className="clipped">
            <b>{file.name}</b> <span className="hint">{file.text.slice(0, 80)}</span>
          </span>
          <Select
            label={`What ${file.name} holds`}
            value={file.role}
            choices={ROLES}
            onChange={(role) => setFiles(files.with(k, { ...file, role }))}
          />
          <Button icon={X} label={`Remove ${file.name}`} onClick={() => setFiles(files.toSpliced(k, 1))} />
          <Cells file={file} onChange={(to) => setFiles(files.with(k, to))} />
        </div>
      ))}
      {refusal && (
        <Notice tone="error" actions={ambiguous && <MarkChoice onChoose={(mark) => void openNetwork(mark)} />}>
          {refusal}
        </Notice>
      )}
      <div className="row">
        <FilePicker onPick={receiveFiles}>Add files…</FilePicker>
        {files.length === 1 ? (
          <Button look="link" onClick={asTable}>
            Read it as another kind of table
          </Button>
        ) : (
          <Button look="link" onClick={() => showDialog("import")}>
            Another table or a link instead
          </Button>
        )}
        <Button className="push" look="primary" disabled={files.length === 0} onClick={() => void openNetwork()}>
          Open
        </Button>
      </div>
    </Dialog>
  );
}
