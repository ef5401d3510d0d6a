import type { ReactNode } from "react";
import { cross, DOT, marks, type Frame } from "../../../ui/chart/frame";
import type { Cloud } from "../../../worker/jobs/cloud";

/** Members are dots and the others crosses, so that the two differ without colour. */
export function CloudMarks({ cloud, frame, em }: { cloud: Cloud; frame: Frame; em: number }): ReactNode {
  return (
    <>
      <path className="samples inside" d={marks(frame, cloud.inside, DOT)} strokeWidth={0.21 * em} />
      <path
        className="samples outside"
        d={marks(frame, cloud.outside, cross(Math.round(2 * em) / 10))}
        strokeWidth={0.11 * em}
      />
    </>
  );
}
