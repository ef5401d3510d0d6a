import type { StudyPoint } from "./study";

/** The points that no other beats in both mean and maximum, by rising mean. Of equal points, the first stands. */
export function nondominated(points: readonly StudyPoint[]): StudyPoint[] {
  const front: StudyPoint[] = [];
  for (const point of points.toSorted((a, b) => a.mean - b.mean || a.maximum - b.maximum)) {
    if (point.maximum < (front.at(-1)?.maximum ?? Infinity)) front.push(point);
  }
  return front;
}
