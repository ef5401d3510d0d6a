import { useMemo, type ReactNode } from "react";
import { useInGesture } from "@/state/store";
import type { Size } from "@/ui/chart/Measured";
import { PaintedPaths } from "@/ui/chart/PaintedPaths";
import { useThrottled } from "@/ui/chart/useThrottled";
import { useEqual } from "@/ui/useEqual";
import "./crowd.css";
import { MOST_SINGLED } from "./crowd";
import { dotLayers, edgeLayers, type Groups } from "./crowdLayers";
import type { Moods } from "./marks";
import { type Box, type Part, type Scene } from "./scene";

interface CrowdMarksProps {
  readonly scene: Scene;
  readonly size: Size;
  readonly moods: Moods;
  readonly redundant?: readonly boolean[];
  /** The nodes that a drag has hold of. */
  readonly held: readonly number[];
  readonly fault: string;
}

/** In pixels. Fixing the view at the start of a drag shifts every node by less than this. */
const UNSEEN = 0.1;

function looksSame(a: Scene, b: Scene, ignored: ReadonlySet<number>): boolean {
  const stays = ({ x, y, ry }: Box, node: number): boolean =>
    ignored.has(node) ||
    Math.abs(x - b.nodes[node].x) + Math.abs(y - b.nodes[node].y) + Math.abs(ry - b.nodes[node].ry) < UNSEEN;
  return a.pairs === b.pairs && a.detail === b.detail && a.nodes.length === b.nodes.length && a.nodes.every(stays);
}

/** The mass of a large graph. What a drag moves has a canvas of its own, so that the rest is not painted again. */
export default function CrowdMarks({ scene, size, moods, redundant, held, fault }: CrowdMarksProps): ReactNode {
  const found = useThrottled({ redundant, faulty: moods.faulty }, useInGesture());
  const idle = useMemo(
    () => [...(found.redundant?.keys() ?? [])].filter((edge) => found.redundant?.[edge]),
    [found.redundant],
  );
  const many = (kind: Part["kind"]): Groups =>
    Object.fromEntries(
      Object.entries({ faulty: found.faulty, selected: moods.selected, lit: moods.lit }).map(([mood, parts]) => [
        mood,
        parts[kind].length > MOST_SINGLED ? parts[kind] : [],
      ]),
    );
  const groups = useEqual({ edges: { redundant: idle, ...many("edges") }, nodes: many("nodes") });
  const loose = useMemo(() => new Set(held), [held]);
  const still = useEqual(scene, (a, b) => looksSame(a, b, loose));
  const [fixed, moving] = useMemo(
    () =>
      [false, true].map((moves) => [
        ...edgeLayers(still, groups.edges, ({ from, to }) => (loose.has(from) || loose.has(to)) === moves),
        ...dotLayers(still, groups.nodes, (node) => loose.has(node) === moves),
      ]),
    [still, groups, loose],
  );
  const below = useMemo(() => fixed.map((layerIn) => layerIn(still)), [fixed, still]);
  const above = useMemo(() => moving.map((layerIn) => layerIn(scene)), [moving, scene]);
  const className = `crowd at-${fault}`;
  return (
    <>
      <PaintedPaths className={className} size={size} layers={below} />
      {held.length > 0 && <PaintedPaths className={className} size={size} layers={above} />}
    </>
  );
}
