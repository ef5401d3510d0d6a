import type { ReactNode } from "react";
import { Button } from "./controls/Button";

interface JobState {
  readonly status: "working" | "done" | "stopped" | "failed";
  readonly progress?: number;
  readonly stale: boolean;
  readonly error?: string;
}

interface Job {
  readonly useResult: () => JobState;
  readonly stop: () => void;
  readonly restart: () => void;
}

/** A long job's progress with a way to stop it, or a way to start it again. Nothing for one that is quick or done. */
export function Progress({ job }: { readonly job: Job }): ReactNode {
  const { status, progress, stale, error } = job.useResult();
  if (status === "done" || (status === "working" && progress === undefined && !stale)) return null;
  const working = status === "working";
  return (
    <span className="row hint" role={status === "failed" ? "alert" : undefined}>
      {working && <progress aria-label="Progress" value={progress} />}
      {!working && (status === "failed" ? `The computation failed: ${error?.replace(/\.$/, "")}.` : "Stopped.")}
      <Button look="link" onClick={working ? job.stop : job.restart}>
        {working ? "Stop" : "Start again"}
      </Button>
    </span>
  );
}
