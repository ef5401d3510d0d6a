import type { MouseEvent } from "react";

export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** How near, in pixels, a pointer must come to a line. */
export const REACH = { mouse: 7, finger: 16 };

/** Where a pointer is within the element that handles it. */
export function spotOf({ clientX, clientY, currentTarget }: MouseEvent): Spot {
  const { left, top } = (currentTarget.closest("svg") ?? currentTarget).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export function distanceToSegment(point: Spot, a: Spot, b: Spot): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const share = Math.min(1, Math.max(0, ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(point.x - a.x - share * dx, point.y - a.y - share * dy);
}

/** The index of the nearest item within reach. */
export function nearest<Item>(
  items: readonly Item[],
  distance: (item: Item) => number,
  reach: number,
): number | undefined {
  let best: number | undefined;
  items.forEach((item, index) => {
    const gap = distance(item);
    if (gap <= reach) [best, reach] = [index, gap];
  });
  return best;
}
