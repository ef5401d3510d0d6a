import { useEffect, type ReactNode } from "react";
import { ExamplesDialog } from "../features/examples/ExamplesDialog";
import { HelpDialog } from "../features/help/HelpDialog";
import { DropZone } from "../features/importing/DropZone";
import { ImportDialog } from "../features/importing/ImportDialog";
import { SetsWorkspace } from "../features/sets/SetsWorkspace";
import { BadLink } from "../features/sharing/BadLink";
import { RecentDialog } from "../features/sharing/RecentDialog";
import { titleOf } from "../scenario/writeFile";
import { useOverlays } from "../state/overlays";
import { usePersistence } from "../state/persistence";
import { beginGesture, cancelGesture, endGesture, useWork } from "../state/store";
import { GestureContext } from "../ui/gesture";
import { Crash } from "./Crash";
import { NoteBar } from "./NoteBar";
import { Toast } from "./Toast";
import { TopBar } from "./TopBar";
import { useShortcuts } from "./useShortcuts";

const GESTURES = { begin: beginGesture, end: endGesture, cancel: cancelGesture };
const DIALOGS = {
  examples: <ExamplesDialog />,
  import: <ImportDialog />,
  recent: <RecentDialog />,
  help: <HelpDialog />,
};

export function App(): ReactNode {
  const badLink = usePersistence((persistence) => persistence.badLink);
  const dialog = useOverlays((overlays) => overlays.dialog);
  const title = useWork(({ present }) => titleOf(present.scenario));
  useShortcuts();
  useEffect(() => {
    document.title = badLink ? "Smoothset" : `${title} · Smoothset`;
  }, [title, badLink]);
  return (
    <GestureContext value={GESTURES}>
      <div className="app">
        <TopBar hasWork={!badLink} />
        <main>
          {badLink ? (
            <BadLink reason={badLink} />
          ) : (
            <Crash>
              <NoteBar />
              <SetsWorkspace />
            </Crash>
          )}
        </main>
      </div>
      {dialog && DIALOGS[dialog]}
      <Toast />
      <DropZone />
    </GestureContext>
  );
}
