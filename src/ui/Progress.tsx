import clsx from "clsx";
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

interface ProgressProps {
  readonly job: Job;
  /** In the panel's lower corner. In the heading it could add a line, and shift a picture under the pointer. */
  readonly floating?: boolean;
}

/** A long job's progress with a way to stop it, or a way to start it again. Nothing for one that is quick or done. */
export function Progress({ job, floating }: ProgressProps): ReactNode {
  const { status, progress, stale, error } = job.useResult();
  if (status === "done" || (status === "working" && progress === undefined && !stale)) return null;
  const working = status === "working";
  return (
    <span
      className={clsx("row hint", floating && "floating-progress")}
      role={status === "failed" ? "alert" : undefined}
    >
      {working && <progress aria-label="Progress" value={progress} />}
      {!working && (status === "failed" ? `The computation failed: ${error?.replace(/\.$/, "")}.` : "Stopped.")}
      <Button look="link" onClick={working ? job.stop : job.restart}>
        {working ? "Stop" : "Start again"}
      </Button>
    </span>
  );
}
