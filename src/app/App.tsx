import { lazy, Suspense, useEffect, type ReactNode } from "react";
import { DropZone } from "../features/importing/DropZone";
import { SetsWorkspace } from "../features/sets/SetsWorkspace";
import { BadLink } from "../features/sharing/BadLink";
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

const OpenDialog = lazy(() => import("./OpenDialog"));
const RoutesWorkspace = lazy(() => import("../features/routes/RoutesWorkspace"));

const GESTURES = { begin: beginGesture, end: endGesture, cancel: cancelGesture };

export function App(): ReactNode {
  const badLink = usePersistence((persistence) => persistence.badLink);
  const dialog = useOverlays((overlays) => overlays.dialog);
  const title = useWork(({ present }) => titleOf(present.scenario));
  const routing = useWork(({ present }) => present.scenario.view?.workspace === "routes");
  const unrouted = useWork(({ present }) => routing && !present.scenario.network);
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
              {!unrouted && <NoteBar />}
              <Suspense>{routing ? <RoutesWorkspace /> : <SetsWorkspace />}</Suspense>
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
