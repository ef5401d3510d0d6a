import type { ComponentProps, ReactNode } from "react";
import { stopScrolling } from "../useDrag";

interface SideHandleProps extends Omit<ComponentProps<"g">, "from" | "to"> {
  /** The ends of the side, in pixels. */
  readonly from: readonly [number, number];
  readonly to: readonly [number, number];
  readonly lit: boolean;
  /** Whether it can be dragged, or only pointed at. */
  readonly movable: boolean;
}

const CURSORS = ["ns-resize", "nesw-resize", "ew-resize", "nwse-resize"];

/** A side of a polygon as a finger-sized target, with a grip at its middle. */
export function SideHandle({ from, to, lit, movable, ...rest }: SideHandleProps): ReactNode {
  const angle = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  const ends = { x1: from[0], y1: from[1], x2: to[0], y2: to[1] };
  const middle = `translate(${(from[0] + to[0]) / 2} ${(from[1] + to[1]) / 2}) rotate(${angle})`;
  const cursor = movable ? CURSORS[Math.round((angle + 180) / 45) % 4] : undefined;
  return (
    <g
      className="side"
      data-lit={lit || undefined}
      ref={movable ? stopScrolling : undefined}
      style={{ cursor }}
      {...rest}
    >
      <line className="side-glow" {...ends} />
      <line className="side-target" {...ends} />
      {movable && <rect className="side-grip" x={-8} y={-4} width={16} height={8} rx={4} transform={middle} />}
    </g>
  );
}
