import { ROUNDOFF } from "../tolerance";
import { tabulate } from "../vector";
import type { Point, Polygon } from "./polygon";

const OUTLINE_POINTS = 180;

/** The ellipse of a 2 × 2 covariance at `radius` standard deviations: points on its outline, and its exact area. */
export function ellipse(
  centre: Point,
  [xx, xy, yy]: readonly [number, number, number],
  radius: number,
): { polygon: Polygon; area: number } {
  const width = Math.sqrt(Math.max(0, xx));
  const lean = width > 0 ? xy / width : 0;
  const rest = yy - lean * lean;
  const height = rest > ROUNDOFF * Math.abs(yy) ? Math.sqrt(rest) : 0;
  if (width === 0 || height === 0) {
    const end = (sign: number): Point => [centre[0] + sign * width, centre[1] + sign * (lean + height)];
    return { polygon: [end(-radius), end(radius)], area: 0 };
  }
  const polygon = tabulate(OUTLINE_POINTS, (k): Point => {
    const angle = (2 * Math.PI * k) / OUTLINE_POINTS;
    const [cos, sin] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    return [centre[0] + width * cos, centre[1] + lean * cos + height * sin];
  });
  return { polygon, area: Math.PI * radius * radius * width * height };
}
