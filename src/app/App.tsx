import { lazy, Suspense, useEffect, type ReactNode } from "react";
import { DropZone } from "../features/importing/DropZone";
import { BadLink } from "../features/sharing/BadLink";
import { viewOf } from "../scenario/edits/view";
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
import { Workspace } from "./workspaces";

const OpenDialog = lazy(() => import("./OpenDialog"));

const GESTURES = { begin: beginGesture, end: endGesture, cancel: cancelGesture };

export function App(): ReactNode {
  const badLink = usePersistence((persistence) => persistence.badLink);
  const dialog = useOverlays((overlays) => overlays.dialog);
  const title = useWork(({ present }) => titleOf(present.scenario));
  const workspace = useWork(({ present }) => viewOf(present.scenario).workspace);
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
              <Suspense>
                <Workspace name={workspace} />
              </Suspense>
            </Crash>
          )}
        </main>
      </div>
      <Crash>
        <Suspense>{dialog && <OpenDialog name={dialog} />}</Suspense>
      </Crash>
      <Toast />
      <DropZone />
    </GestureContext>
  );
}
