import type { StudyPoint } from "./study";

/** The points that no other beats in both mean and maximum, by rising mean. Of equal points, the first stands. */
export function nondominated(points: readonly StudyPoint[]): StudyPoint[] {
  let least = Infinity;
  return points
    .toSorted((a, b) => a.mean - b.mean || a.maximum - b.maximum)
    .filter(({ maximum }) => maximum < least && (least = maximum) < Infinity);
}
