import type { ReactNode } from "react";
import { hueOf, Swatch, type Look } from "./Stroke";

export interface Series extends Look {
  readonly id: string;
  readonly label: string;
  readonly description?: string;
}

/** Names the series of a chart that has no table beside it to do so. */
export function SeriesKey({
  series,
  children,
}: {
  readonly series: readonly Series[];
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <div className="series-key">
      {series.map((each) => (
        <span key={each.id} title={each.description}>
          <Swatch look={each} /> {each.label}
        </span>
      ))}
      {children}
    </div>
  );
}

interface SeriesToggleProps {
  readonly series: Series;
  readonly shown: boolean;
  readonly onToggle: () => void;
}

export function SeriesToggle({ series, shown, onToggle }: SeriesToggleProps): ReactNode {
  return (
    <label className="series-toggle" title={series.description}>
      <input type="checkbox" checked={shown} onChange={onToggle} />
      <Swatch look={series} />
      {series.label}
    </label>
  );
}

interface DotProps {
  readonly x: number;
  readonly y: number;
  readonly r: number;
  readonly series: Series;
  readonly children?: string;
}

/** A series' point, in pixels. Its text is the tooltip. */
export function Dot({ x, y, r, series, children }: DotProps): ReactNode {
  return (
    <circle className="dot" data-dot={series.id} cx={x} cy={y} r={r} style={hueOf(series)}>
      {children && <title>{children}</title>}
    </circle>
  );
}
