import { pathRound } from "d3";
import { useLayoutEffect, useRef, type ReactNode } from "react";
import { paintedOutlines } from "../export/painted";
import type { Size } from "./Measured";
import "./painted.css";
import { useDisplay } from "./useDisplay";

export type Pen = Pick<CanvasPath, "moveTo" | "lineTo" | "arc">;

/** Marks with the look that the style sheets give to one class. */
export interface Layer {
  readonly className: string;
  readonly opacity?: number;
  readonly marks: readonly number[];
  readonly trace: (pen: Pen, mark: number) => void;
}

function paintLayer(pen: CanvasRenderingContext2D, { marks, trace }: Layer, style: CSSStyleDeclaration): void {
  const width = parseFloat(style.strokeWidth);
  // A line of at most one device pixel is drawn without an outline, which is many times faster. Ink makes up the rest.
  pen.lineWidth = style.fill === "none" ? Math.min(width, 1 / devicePixelRatio) : width;
  pen.globalAlpha = Math.min(1, (Number(style.strokeOpacity) * width) / pen.lineWidth);
  pen.setLineDash(style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  [pen.fillStyle, pen.strokeStyle] = [style.fill, style.stroke];
  pen.beginPath();
  for (const mark of marks) trace(pen, mark);
  if (style.fill !== "none") pen.fill();
  if (style.stroke !== "none") pen.stroke();
}

function outlinesOf({ marks, trace }: Layer): string[] {
  return marks.map((mark) => {
    const outline = pathRound(1);
    trace(outline, mark);
    return outline.toString();
  });
}

interface PaintedPathsProps {
  readonly className: string;
  readonly size: Size;
  /** From the bottom up. They are painted again whenever this is another array. */
  readonly layers: readonly Layer[];
}

/**
 * Thousands of marks, on a canvas. Each layer has an empty SVG group as its stand-in, from which it takes its look, and
 * which an exported picture fills with paths.
 */
export function PaintedPaths({ className, size: { width, height }, layers }: PaintedPathsProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const standIns = useRef<SVGSVGElement>(null);
  const { theme, density } = useDisplay();
  useLayoutEffect(() => {
    const [pen, groups] = [canvas.current?.getContext("2d"), standIns.current?.children];
    if (!pen || !groups) return;
    pen.setTransform(density, 0, 0, density, 0, 0);
    pen.clearRect(0, 0, width + 1, height + 1);
    layers.forEach((layer, k) => {
      paintedOutlines.set(groups[k], () => outlinesOf(layer));
      if (layer.marks.length > 0) paintLayer(pen, layer, getComputedStyle(groups[k]));
    });
  }, [layers, width, height, className, theme, density]);
  return (
    <>
      <canvas
        ref={canvas}
        className="painted"
        width={Math.round(density * width)}
        height={Math.round(density * height)}
        style={{ width, height }}
        aria-hidden
      />
      <svg ref={standIns} className={className} width={width} height={height} aria-hidden>
        {layers.map((layer, k) => (
          <g key={k} className={layer.className} strokeOpacity={layer.opacity} />
        ))}
      </svg>
    </>
  );
}
