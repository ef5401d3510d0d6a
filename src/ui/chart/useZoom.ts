import { select, zoom, type D3ZoomEvent, type ZoomTransform } from "d3";
import { useEffect, useEffectEvent, useLayoutEffect, type RefObject } from "react";
import { ZOOM_RANGE } from "./camera";

/** Pan, wheel and pinch on a picture whose transform the caller owns. `mayPan` judges each press of one pointer. */
export function useZoom(
  svg: RefObject<SVGSVGElement | null>,
  transform: ZoomTransform,
  onZoom: (transform: ZoomTransform) => void,
  mayPan: () => boolean,
): void {
  const zoomed = useEffectEvent(onZoom);
  const accepts = useEffectEvent((event: MouseEvent | TouchEvent): boolean => {
    if ("touches" in event) return event.touches.length > 1 || mayPan();
    return event.type === "wheel" || event.button === 1 || (event.button === 0 && mayPan());
  });
  useEffect(() => {
    if (!svg.current) return undefined;
    const behaviour = zoom<SVGSVGElement, unknown>()
      .scaleExtent(ZOOM_RANGE)
      .clickDistance(3)
      .touchable(true)
      .filter((event: MouseEvent | TouchEvent) => accepts(event))
      .on("zoom", (event: D3ZoomEvent<SVGSVGElement, unknown>) => zoomed(event.transform));
    const picture = select(svg.current).call(behaviour).on("dblclick.zoom", null);
    return (): void => void picture.on(".zoom", null);
  }, [svg]);
  // d3 keeps its transform on the element. Setting it there raises no event.
  useLayoutEffect(() => void select(svg.current).property("__zoom", transform), [svg, transform]);
}
