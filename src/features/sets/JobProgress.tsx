import type { ReactNode } from "react";
import type { Derivation } from "../../state/derived";
import { Button } from "../../ui/controls/Button";
import type { JobName } from "../../worker/protocol";

/** A long job's progress with a way to stop it, or a way to start it again. Nothing for one that is quick or done. */
export function JobProgress<Name extends JobName>({ job }: { job: Derivation<Name> }): ReactNode {
  const { status, progress, stale, error } = job.useResult();
  if (status === "done" || (status === "working" && progress === undefined && !stale)) return null;
  const working = status === "working";
  return (
    <span className="row hint" role={status === "failed" ? "alert" : undefined}>
      {working && <progress aria-label="Progress" value={progress} />}
      {!working && (status === "failed" ? `The computation failed: ${error}.` : "Stopped.")}
      <Button look="link" onClick={working ? job.stop : job.restart}>
        {working ? "Stop" : "Start again"}
      </Button>
    </span>
  );
}
