import { extent, zoomIdentity, type ZoomTransform } from "d3";
import { SPACING, type Position } from "../../../core/graph/layout";
import type { Edit } from "../../../scenario/edits/checks";
import { setView } from "../../../scenario/edits/view";
import type { Scenario } from "../../../scenario/schema";
import { positionsOf } from "../../../scenario/structure";
import type { Size } from "../../../ui/chart/Measured";

/** Pixels for each unit of the drawing. */
export const ZOOM_RANGE: [number, number] = [0.005, 8];

function centredOn(x: number, y: number, scale: number, { width, height }: Size): ZoomTransform {
  return zoomIdentity.translate(width / 2 - scale * x, height / 2 - scale * y).scale(scale);
}

/** From the drawing to pixels: the scenario's camera, or else a view of the whole graph. */
export function transformOf(scenario: Scenario, size: Size): ZoomTransform {
  const { width, height, em } = size;
  const camera = scenario.view?.camera;
  if (camera) {
    const scale = Math.min(width / camera.width, height / camera.height);
    return centredOn(camera.x + camera.width / 2, camera.y + camera.height / 2, scale, size);
  }
  const positions = positionsOf(scenario);
  const [left = 0, right = 0] = extent(positions, ({ x }) => x);
  const [top = 0, bottom = 0] = extent(positions, ({ y }) => y);
  const closest = ((positions.length > 1 ? 11 : 8) * em) / SPACING;
  const fitting = Math.min(
    Math.max(em, width - 7 * em) / (right - left),
    Math.max(em, height - 6 * em) / (bottom - top),
  );
  return centredOn((left + right) / 2, (top + bottom) / 2, Math.min(closest, fitting), size);
}

/** Writes a view down as the part of the drawing that it shows, which means the same on any screen. */
export function aimCamera(transform: ZoomTransform, { width, height }: Size): Edit {
  const within = (value: number, least: number): number => Math.min(1e9, Math.max(least, Number(value.toFixed(2))));
  const [x, y] = transform.invert([0, 0]).map((value) => within(value, -1e9));
  return setView({ camera: { x, y, width: within(width / transform.k, 1), height: within(height / transform.k, 1) } });
}

export const fitCamera: Edit = setView({ camera: undefined });

/** Goes back to the view of the whole graph if a place is out of sight. */
export function keepInSight({ x, y }: Position): Edit {
  return (scenario) => {
    const camera = scenario.view?.camera;
    const inside = (value: number, from: number, length: number): boolean =>
      value > from + 0.05 * length && value < from + 0.95 * length;
    const seen = !camera || (inside(x, camera.x, camera.width) && inside(y, camera.y, camera.height));
    return seen ? scenario : fitCamera(scenario);
  };
}
