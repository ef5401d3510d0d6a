import { FolderOpen } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { Button } from "./Button";

interface FilePickerProps {
  readonly onPick: (files: File[]) => unknown;
  readonly children: ReactNode;
}

export function FilePicker({ onPick, children }: FilePickerProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={FolderOpen} onClick={() => picker.current?.click()}>
        {children}
      </Button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          onPick([...(target.files ?? [])]);
          // Otherwise the same file could not be picked twice.
          target.value = "";
        }}
      />
    </>
  );
}
