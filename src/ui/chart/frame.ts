import { scaleLinear, type ScaleLinear } from "d3";

export type Interval = readonly [number, number];

/** A rectangle in the units of the data. */
export interface Domain {
  readonly x: Interval;
  readonly y: Interval;
}

/** Scales from the data to pixels. */
export interface Frame {
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
}

export const spanOf = ([low, high]: Interval): number => high - low;

function around([low, high]: Interval, span: number): Interval {
  return [(low + high - span) / 2, (low + high + span) / 2];
}

/** Ranges within this ratio are taken to be in the same units. */
const ALIKE = 4;

/** Pads what must be seen and fits it to a plot. Alike ranges get equal scales, so that angles are true. */
export function fitDomain({ x, y }: Domain, width: number, height: number, padding = 0.05): Domain {
  const own = (range: Interval): number => (spanOf(range) > 1e-13 * Math.abs(range[0]) ? spanOf(range) : 0);
  // A flat direction borrows the other's range, and a single point gets one that suits its place.
  const room = (range: Interval, other: Interval): number => {
    const place = Math.abs(range[0]);
    return (
      (own(range) || (own(other) > 0 ? Math.max(own(other), 1e-9 * place) : Math.max(2, 0.2 * place))) *
      (1 + 2 * padding)
    );
  };
  const [across, up] = [room(x, y), room(y, x)];
  if (Math.max(across / up, up / across) > ALIKE) return { x: around(x, across), y: around(y, up) };
  const unit = Math.max(across / width, up / height);
  return { x: around(x, unit * width), y: around(y, unit * height) };
}

export function frameOf({ x, y }: Domain, left: number, top: number, width: number, height: number): Frame {
  return { x: scaleLinear(x, [left, left + width]), y: scaleLinear(y, [top + height, top]) };
}

type Points = readonly (readonly [number, number])[];

function pixels({ x, y }: Frame, points: Points): string[] {
  return points.map((point) => `${Math.round(100 * x(point[0])) / 100} ${Math.round(100 * y(point[1])) / 100}`);
}

const DOT_RADIUS = 4;

/** A closed outline. One that is too small to see becomes a ring round its place. */
export function outline(frame: Frame, polygon: Points): string {
  if (polygon.length === 0) return "";
  const [x, y] = [frame.x(polygon[0][0]), frame.y(polygon[0][1])];
  if (polygon.every((point) => Math.hypot(frame.x(point[0]) - x, frame.y(point[1]) - y) < 2)) {
    return `M${x} ${y - DOT_RADIUS}a${DOT_RADIUS} ${DOT_RADIUS} 0 1 0 0.01 0Z`;
  }
  return `M${pixels(frame, polygon).join("L")}${polygon.length === 2 ? "" : "Z"}`;
}

/** Many marks of one shape as one path. */
export function marks(frame: Frame, points: Points, shape: string): string {
  return pixels(frame, points).reduce((path, point) => `${path}M${point}${shape}`, "");
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** An offset in [0, 1) for mark k, which spreads the marks of a strip evenly. */
export const jitter = (k: number): number => (k * GOLDEN) % 1;

export function polyline(frame: Frame, points: Points): string {
  return points.length > 0 ? `M${pixels(frame, points).join("L")}` : "";
}

/** The line through a point on which normal · point stays the same, long enough to cross the frame. */
export function levelLine({ x, y }: Frame, through: Points[number], normal: Points[number]): string {
  const slope = (scale: Frame["x"]): number =>
    (scale.range()[1] - scale.range()[0]) / (scale.domain()[1] - scale.domain()[0]);
  const [dx, dy] = [-normal[1] * slope(x), normal[0] * slope(y)];
  const stretch = 4000 / Math.hypot(dx, dy);
  return Number.isFinite(stretch)
    ? `M${x(through[0]) - stretch * dx} ${y(through[1]) - stretch * dy}l${2 * stretch * dx} ${2 * stretch * dy}`
    : "";
}

/** A range with a margin, also where it is a single value. */
export function padded([low, high]: Interval): Interval {
  const margin = high - low > 1e-6 * Math.abs(low) ? 0.08 * (high - low) : 0.1 * Math.abs(low) || 1;
  return [low - margin, high + margin];
}

export const DOT = "h0";

export function cross(arm: number): string {
  return `m${-arm} ${-arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
}
