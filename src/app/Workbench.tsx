import clsx from "clsx";
import { lazy, Suspense, useEffect, type ReactNode } from "react";
import { BadLink } from "@/features/sharing/BadLink";
import { titleOf } from "@/scenario/writeFile";
import { usePersistence } from "@/state/persistence";
import { EMBEDDED, usePresenting } from "@/state/stage";
import { useWork } from "@/state/store";
import { WantedControls } from "@/ui/controls/wanted";
import { Crash } from "./Crash";
import { Stage } from "./Stage";
import { TopBar } from "./TopBar";
import { useShortcuts } from "./useShortcuts";
import { useWarmSolvers } from "./useWarmSolvers";

const PresenterBar = lazy(async () => ({ default: (await import("./StageBars")).PresenterBar }));
const EmbedBar = lazy(async () => ({ default: (await import("./StageBars")).EmbedBar }));

export default function Workbench(): ReactNode {
  const badLink = usePersistence((persistence) => persistence.badLink);
  const title = useWork(({ present }) => titleOf(present.scenario));
  const wanted = useWork(
    ({
      present: {
        scenario: { lesson, view },
      },
    }) => ((lesson?.id ?? lesson?.assignment) && !lesson?.editing ? view?.controls : undefined),
  );
  const presenting = usePresenting();
  useShortcuts();
  useWarmSolvers();
  useEffect(() => {
    document.title = badLink ? "Smoothset" : `${title} · Smoothset`;
    document.documentElement.classList.toggle("presenting", presenting);
    return (): void => document.documentElement.classList.remove("presenting");
  }, [title, badLink, presenting]);
  return (
    <div className={clsx("app", EMBEDDED && "embedded", wanted && "only-wanted")}>
      {EMBEDDED || presenting ? (
        <Crash close={() => usePresenting.setState(false, true)}>
          <Suspense>{EMBEDDED ? <EmbedBar /> : <PresenterBar />}</Suspense>
        </Crash>
      ) : (
        <TopBar hasWork={!badLink} />
      )}
      <main>
        {badLink ? (
          <BadLink reason={badLink} />
        ) : (
          <WantedControls value={wanted}>
            <Stage />
          </WantedControls>
        )}
      </main>
    </div>
  );
}
