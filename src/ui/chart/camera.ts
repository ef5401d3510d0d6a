import { extent, zoomIdentity, type ZoomTransform } from "d3";
import type { Spot } from "./hit";
import type { Size } from "./Measured";

/** A view as the part of a drawing that it shows, which means the same on any screen. */
export interface Camera extends Spot {
  readonly width: number;
  readonly height: number;
}

/** Pixels for each unit of the drawing. */
export const ZOOM_RANGE: [number, number] = [0.005, 8];

function centredOn(x: number, y: number, scale: number, { width, height }: Size): ZoomTransform {
  return zoomIdentity.translate(width / 2 - scale * x, height / 2 - scale * y).scale(scale);
}

/** From the drawing to pixels. */
export function lookThrough({ x, y, width, height }: Camera, size: Size): ZoomTransform {
  return centredOn(x + width / 2, y + height / 2, Math.min(size.width / width, size.height / height), size);
}

/** Shows all the places with a margin in em, at a scale of at most `closest`. */
export function lookAtAll(places: readonly Spot[], size: Size, margin: Spot, closest: number): ZoomTransform {
  const { width, height, em } = size;
  const [left = 0, right = 0] = extent(places, ({ x }) => x);
  const [top = 0, bottom = 0] = extent(places, ({ y }) => y);
  const across = Math.max(em, width - 2 * margin.x * em) / (right - left);
  const down = Math.max(em, height - 2 * margin.y * em) / (bottom - top);
  return centredOn((left + right) / 2, (top + bottom) / 2, Math.min(closest, across, down), size);
}

export function cameraOf(transform: ZoomTransform, { width, height }: Size): Camera {
  const within = (value: number, least: number): number => Math.min(1e9, Math.max(least, Number(value.toFixed(2))));
  const [x, y] = transform.invert([0, 0]).map((value) => within(value, -1e9));
  return { x, y, width: within(width / transform.k, 1), height: within(height / transform.k, 1) };
}

export function zoomed(transform: ZoomTransform, size: Size, factor: number): ZoomTransform {
  const [x, y] = transform.invert([size.width / 2, size.height / 2]);
  return centredOn(x, y, Math.min(ZOOM_RANGE[1], Math.max(ZOOM_RANGE[0], transform.k * factor)), size);
}

/** One key's step towards an arrow's direction. */
export function panned(transform: ZoomTransform, { x, y }: Spot): ZoomTransform {
  return transform.translate((-40 * x) / transform.k, (-40 * y) / transform.k);
}
