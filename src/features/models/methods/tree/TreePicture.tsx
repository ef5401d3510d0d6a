import clsx from "clsx";
import { max, range } from "d3";
import type { KeyboardEvent, ReactNode } from "react";
import type { SearchedNode, TreeStep } from "@/analysis/models/treeStep";
import { counted } from "@/core/errors";
import { LOGGED_NODES } from "@/core/models/branchAndPrice/visit";
import { withoutIsolates } from "@/ui/bidi";
import { leastEm, type Size } from "@/ui/chart/Measured";
import { formatCount } from "@/ui/format";
import { layOutTree, type Capacity, type Placed } from "./layout";
import { branchText, objectiveText } from "./wording";

export interface TreePictureProps {
  readonly step: TreeStep;
  /** The step from which a key moves on. */
  readonly wanted: number;
  readonly size: Size;
  readonly onChoose: (at: number) => void;
}

/** In ems: half a node's height, the least and the most from one level to the next, and the room at both ends. */
const HALF = 0.75;
const LEVEL = [3.5, 5.5];
const [HEAD, FOOT] = [2.1, 2];
const LETTER = 0.53;
const LONGEST_NAME = 12;

const KEYS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };

function boundText(node?: SearchedNode): string {
  if (!node) return "open";
  if (node.bound !== undefined) return objectiveText(node.bound);
  return node.fate === "skipped" ? "unsolved" : node.fate;
}

function fateText({ node, folded }: Placed, best?: SearchedNode): string {
  if (folded > 0) return `${formatCount(folded)} folded`;
  if (node?.fate === "incumbent") return node === best ? "incumbent" : "was best";
  return node?.fate === "pruned" || node?.fate === "skipped" ? "pruned" : "";
}

/** Each node has its bound, under the branch that leads to it. Beside it stands the number of columns that it priced. */
export function TreePicture({ step, wanted, size, onChoose }: TreePictureProps): ReactNode {
  const { width, height } = size;
  const nodes = step.nodes.slice(0, LOGGED_NODES);
  const at = Math.min(step.at, nodes.length - 1);
  const best = nodes.findLast(({ id, fate }) => id <= at && fate === "incumbent");
  const pill = LETTER * Math.max(7, max(nodes, ({ bound }) => objectiveText(bound).length) ?? 0) + 0.9;
  const branches = nodes.flatMap(({ split }) => split?.branches ?? []);
  const label = 0.85 * LETTER * (max(branches, (each) => withoutIsolates(branchText(each, LONGEST_NAME)).length) ?? 0);
  const badge = 0.85 * LETTER * `+${formatCount(max(nodes.slice(1), ({ priced }) => priced) ?? 0)}`.length;
  const slot = Math.max(pill + badge + 0.4, label + 0.6);
  const roomAt = (em: number): Capacity => ({
    slots: Math.max(2, (width / em - badge) / slot),
    levels: Math.max(2, 1 + Math.floor((height / em - HEAD - FOOT) / LEVEL[0])),
  });
  // Smaller text is better than a folded tree.
  const whole = layOutTree(nodes, 0, { slots: Infinity, levels: Infinity });
  const showsAll = (em: number): boolean => whole.slots <= roomAt(em).slots && whole.levels <= roomAt(em).levels;
  const em = range(size.em, leastEm(size.em), -0.5).find(showsAll) ?? leastEm(size.em);
  const { placed, slots, levels, above } = layOutTree(nodes, at, roomAt(em));
  const across = Math.min((width - badge * em) / slots, 1.8 * slot * em);
  const down = Math.min(LEVEL[1] * em, (height - (HEAD + FOOT) * em) / Math.max(1, levels - 1));
  const xOf = (x: number): number => width / 2 + (x - slots / 2) * across;
  const yOf = (y: number): number => HEAD * em + y * down;

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    event.stopPropagation();
    onChoose(wanted + KEYS[event.key]);
  };
  return (
    <svg
      className="chart search-tree"
      width={width}
      height={height}
      style={{ fontSize: em }}
      tabIndex={0}
      role="slider"
      aria-label="The search tree"
      aria-valuemin={1}
      aria-valuemax={step.nodes.length}
      aria-valuenow={step.at + 1}
      aria-valuetext={`Node ${step.nodes[step.at].id + 1}`}
      onKeyDown={onKeyDown}
    >
      {placed.map(({ key, x, y, parentX, onPath, node }) => {
        if (parentX === undefined) return null;
        const [start, end] = [yOf(y - 1) + HALF * em, yOf(y) - (HALF + 1.15) * em];
        const middle = (start + end) / 2;
        const d = `M${xOf(parentX)} ${start}C${xOf(parentX)} ${middle} ${xOf(x)} ${middle} ${xOf(x)} ${end}`;
        return <path key={key} className={clsx("bough", onPath && "on-path", !node && "open")} d={d} />;
      })}
      {placed.map((each) => {
        const { key, x, y, branch, node, onPath } = each;
        const mood = [node?.fate ?? "open", node && node === best && "best", node?.id === step.at && "current"];
        const isCut = y === 0 && above > 0;
        return (
          <g
            key={key}
            className={clsx("twig", mood, onPath && "on-path")}
            transform={`translate(${xOf(x)} ${yOf(y)})`}
            onClick={node && ((): void => onChoose(node.id))}
          >
            <title>
              {[node ? `Node ${node.id + 1}` : "Open", branch && branchText(branch)].filter(Boolean).join(": ")}
            </title>
            {branch && (
              <text className="branch" y={-(HALF + 0.3) * em}>
                {isCut ? `${counted(above, "level")} down` : branchText(branch, LONGEST_NAME)}
              </text>
            )}
            <rect x={(-pill / 2) * em} y={-HALF * em} width={pill * em} height={2 * HALF * em} rx={HALF * em} />
            <text className={node?.bound === undefined ? "word" : undefined} dy="0.36em">
              {boundText(node)}
            </text>
            <text className="fate" y={(HALF + 0.95) * em}>
              {fateText(each, best)}
            </text>
            {node && node.priced > 0 && (
              <text className="priced" x={(pill / 2 + 0.15) * em} dy="0.36em">
                +{formatCount(node.priced)}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
