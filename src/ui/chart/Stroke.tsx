import type { CSSProperties, ReactNode } from "react";

/** A colour token and a dash pattern in line widths: how one series looks wherever it is drawn. */
export interface Look {
  readonly hue: string;
  readonly dash: readonly number[];
}

export function hueOf({ hue }: Look): CSSProperties {
  return { "--hue": `var(--${hue})` } as CSSProperties;
}

interface StrokeProps {
  readonly d: string;
  readonly look: Look;
  readonly width: number;
  readonly className?: string;
  readonly id?: string;
}

/** An outline. The one solid series is also filled, which makes it the subject of a picture. */
export function Stroke({ d, look, width, className = "", id }: StrokeProps): ReactNode {
  const solid = look.dash.length === 0;
  return (
    <path
      d={d}
      data-series={id}
      className={`stroke ${solid ? "solid" : ""} ${className}`}
      style={hueOf(look)}
      strokeWidth={solid ? 1.2 * width : width}
      strokeDasharray={look.dash.map((length) => length * width).join(" ") || undefined}
    />
  );
}

export function Swatch({ look }: { readonly look: Look & { readonly id?: string } }): ReactNode {
  return (
    <svg className="swatch" data-key={look.id} viewBox="0 0 28 8" aria-hidden>
      <Stroke d="M2 4H26" look={look} width={2.2} />
    </svg>
  );
}
