import type { ReactNode } from "react";
import { receiveHandIns, receiveLinks } from "@/state/homework/inbox";
import { FilePicker } from "@/ui/controls/FilePicker";

/** The ways to bring hand-ins beside dropping them. A phone pastes only into a field. */
export function Delivery(): ReactNode {
  return (
    <>
      <FilePicker onPick={receiveHandIns}>Choose files…</FilePicker>
      <textarea
        className="field paste-links"
        aria-label="Paste links"
        placeholder="Paste links"
        rows={1}
        value=""
        onChange={({ target: { value } }) => value.trim().length > 1 && void receiveLinks(value)}
      />
    </>
  );
}
