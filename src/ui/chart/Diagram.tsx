import clsx from "clsx";
import { range, type ZoomTransform } from "d3";
import type { ReactNode } from "react";
import { inOrder, isolated } from "../bidi";
import { shortened } from "../format";
import { lookAtAll } from "./camera";
import type { Spot } from "./hit";
import { leastEm, type Size } from "./Measured";

export interface DiagramNode extends Spot {
  readonly name: string;
  /** Short lines of figures beside it. */
  readonly notes?: readonly string[];
  readonly mood?: string;
}

export interface DiagramLink {
  readonly from: number;
  readonly to: number;
  readonly mood?: string;
  /** An arrow's thickness, from 0 to 1. A link without one is a plain line. */
  readonly weight?: number;
  readonly text?: string;
}

interface DiagramProps {
  readonly label: string;
  readonly size: Size;
  readonly nodes: readonly DiagramNode[];
  /** Drawn faintly, as one shape. */
  readonly wires: readonly { readonly from: number; readonly to: number }[];
  readonly links: readonly DiagramLink[];
}

const MOST_NAMED = 30;
const MOST_LINKS = 1500;

/** An arrow bends to its right, so that the two directions of an edge stay apart. */
function Arrow({ a, b, gap, width }: { a: Spot; b: Spot; gap: number; width: number }): ReactNode {
  const bend = bendOf(a, b);
  const towards = (from: Spot, length: number): Spot => {
    const share = length / (Math.hypot(bend.x - from.x, bend.y - from.y) || 1);
    return { x: from.x + share * (bend.x - from.x), y: from.y + share * (bend.y - from.y) };
  };
  const head = 5 + 1.5 * width;
  const [start, tip, neck] = [towards(a, gap), towards(b, gap + 1), towards(b, gap + head)];
  const [dx, dy] = [0.5 * (tip.y - neck.y), 0.5 * (neck.x - tip.x)];
  return (
    <>
      <path
        className="shaft"
        d={`M${start.x} ${start.y}Q${bend.x} ${bend.y} ${neck.x} ${neck.y}`}
        strokeWidth={width}
      />
      <path className="head" d={`M${tip.x} ${tip.y}L${neck.x + dx} ${neck.y + dy}L${neck.x - dx} ${neck.y - dy}Z`} />
    </>
  );
}

function bendOf(a: Spot, b: Spot, share = 0.11): Spot {
  return { x: (a.x + b.x) / 2 - share * (b.y - a.y), y: (a.y + b.y) / 2 + share * (b.x - a.x) };
}

/** Cutting would make demand[1] and demand[11] alike, so elements of one array go by their indices. */
function shortNames(names: readonly string[], most: number): string[] {
  const stem = /^[^[]+(?=\[)/.exec(names.at(0) ?? "")?.[0] ?? "";
  const byIndex = names.every((name) => name.startsWith(`${stem}[`)) && names.some(({ length }) => length > most);
  return names.map((name) => shortened(byIndex ? name.slice(stem.length) : name, most, 2));
}

/** A graph to look at, with amounts on its arrows and beside its nodes. */
export function Diagram({ label, size, nodes, wires, links }: DiagramProps): ReactNode {
  const { width, height } = size;
  const named = nodes.length <= MOST_NAMED;
  const lines = Math.max(0, ...nodes.slice(0, MOST_NAMED).map(({ notes }) => notes?.length ?? 0));
  const viewAt = (em: number): ZoomTransform =>
    lookAtAll(nodes, { width, height, em }, named ? { x: 3.4, y: 1.7 + lines } : { x: 1, y: 1 }, 0.14 * em);
  const isRoomy = (em: number): boolean => named && viewAt(em).k * 100 >= 4 * em;
  // Smaller text is better than none.
  const em = [...range(size.em, leastEm(size.em), -0.5), leastEm(size.em)].find(isRoomy) ?? size.em;
  const transform = viewAt(em);
  const at = nodes.map(({ x, y }) => ({ x: transform.applyX(x), y: transform.applyY(y) }));
  const roomy = isRoomy(em);
  const texts = shortNames(
    nodes.map(({ name }) => name),
    roomy ? 7 : 4,
  );
  // Dots that touch would hide the arrows under them.
  const r = named ? em * (roomy ? 1.15 : 0.85) : Math.min(0.3 * em, Math.max(1, 20 * transform.k));
  const middle = at.reduce((sum, { y }) => sum + y, 0) / at.length;
  const segment = ({ from, to }: DiagramProps["wires"][number]): string =>
    `M${at[from].x} ${at[from].y}L${at[to].x} ${at[to].y}`;
  const drawn = links.slice(-MOST_LINKS);
  return (
    <svg className="chart diagram" width={width} height={height} style={{ fontSize: em }} role="img" aria-label={label}>
      <path
        className="wires"
        d={wires
          .slice(0, 10 * MOST_LINKS)
          .map(segment)
          .join("")}
      />
      {drawn.map((link, k) => (
        <g key={k} className={clsx("link", link.mood)}>
          {link.weight === undefined ? (
            <path className="shaft" d={segment(link)} strokeWidth={named ? 1.5 : 0.7} />
          ) : (
            <Arrow
              a={at[link.from]}
              b={at[link.to]}
              gap={r}
              width={(named ? 1 : 0.5) * (1.4 + 0.34 * em * link.weight)}
            />
          )}
        </g>
      ))}
      {nodes.map(({ name, mood, notes = [] }, k) => {
        const text = texts[k];
        const rx = named ? Math.max(r, 0.28 * em * text.length + 0.3 * em) : r;
        // Notes stand on the side that faces away from the drawing, where that side has the room.
        const [dx, dy] = [at[k].x - width / 2, at[k].y - middle];
        const beside =
          Math.abs(dx) > 1.5 * Math.abs(dy) + em &&
          width / 2 - Math.abs(dx) > rx + 0.48 * em * Math.max(...notes.map(({ length }) => length)) + em;
        const first = beside ? (0.85 - notes.length / 2) * em : dy < -1 ? -r - (notes.length - 0.6) * em : r + em;
        const aside = beside
          ? { x: Math.sign(dx) * (rx + 0.4 * em), style: { textAnchor: dx > 0 ? "start" : "end" } as const }
          : {};
        return (
          <g
            key={k}
            className={clsx("place", mood, !roomy && "small", r < 0.3 * em && "speck")}
            transform={`translate(${at[k].x} ${at[k].y})`}
          >
            <title>{[isolated(name), ...notes].join(", ")}</title>
            <rect x={-rx} y={-r} width={2 * rx} height={2 * r} rx={r} />
            {named && (
              <text dy="0.36em" data-full={inOrder(name)}>
                {text}
              </text>
            )}
            {roomy &&
              notes.map((note, line) => (
                <text key={line} className="figure" y={first + line * em} {...aside}>
                  {note}
                </text>
              ))}
          </g>
        );
      })}
      {roomy &&
        drawn.map(({ from, to, text, mood }, k) => {
          const { x, y } = bendOf(at[from], at[to], 0.075);
          return (
            text && (
              <text key={k} className={clsx("figure amount", mood)} x={x} y={y} dy="0.35em">
                {text}
              </text>
            )
          );
        })}
    </svg>
  );
}
