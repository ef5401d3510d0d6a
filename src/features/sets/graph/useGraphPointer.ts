import type { ZoomTransform } from "d3";
import { useRef, useState, type DOMAttributes, type PointerEvent } from "react";
import type { Position } from "@/core/graph/layout";
import type { Edit } from "@/scenario/edits/checks";
import { addEdges } from "@/scenario/edits/edges";
import { addParameters } from "@/scenario/edits/parameters";
import { moveNodes } from "@/scenario/edits/positions";
import { highlight, NOTHING, select, toggleSelected, useSelection } from "@/state/attention";
import { attempt } from "@/state/overlays";
import { currentScenario, edit } from "@/state/store";
import { REACH, spotOf } from "@/ui/chart/hit";
import type { Size } from "@/ui/chart/Measured";
import { useDrag } from "@/ui/useDrag";
import { edgeParts } from "../causes";
import { aimCamera } from "./camera";
import { nodeAt, partAt, partsBetween, partsOf, type Part, type Scene } from "./scene";

export type Tool = "move" | "draw" | "select";

/** What a drag has drawn so far, in pixels. */
export interface Sketch {
  readonly shape: "line" | "rectangle";
  readonly from: Position;
  readonly to: Position;
}

export interface Stage {
  readonly scene: Scene;
  readonly transform: ZoomTransform;
  readonly size: Size;
  /** Opens the editor on a part. */
  readonly editPart: (part: Part) => void;
}

const DOUBLE_CLICK_MS = 400;

interface GraphPointer {
  readonly handlers: DOMAttributes<SVGSVGElement>;
  readonly sketch?: Sketch;
  /** The nodes that a drag may move, while it lasts. */
  readonly held: readonly number[];
  readonly mayPan: () => boolean;
}

export function useGraphPointer({ scene, transform, size, editPart }: Stage, tool: Tool): GraphPointer {
  const drag = useDrag();
  const selection = useSelection();
  const [sketch, setSketch] = useState<Sketch>();
  const [held, setHeld] = useState(NOTHING.nodes);
  // The last press: whether a drag took it, in which case it is neither a pan nor a click.
  const press = useRef({ taken: false, reach: REACH.mouse });
  const addedAt = useRef(-Infinity);

  // Drawing fixes the view, which would otherwise refit itself under the pointer.
  const inPlace = (change: Edit): Edit => {
    return (scenario) => change(scenario.view?.camera ? scenario : aimCamera(transform, size)(scenario));
  };
  const addAt = ({ x, y }: Position): Edit => addParameters([{ x: transform.invertX(x), y: transform.invertY(y) }]);

  /** A new node is selected, so that the controls beside the graph are its own, and not those of every node. */
  function addNode(change: Edit): void {
    if (attempt(inPlace(change))) select({ nodes: [scene.nodes.length], edges: [] });
  }

  function choose(part: Part | undefined, adding: boolean): void {
    if (part && adding) toggleSelected(part.kind, part.index);
    else if (part || !adding) select(part ? partsOf(part) : NOTHING);
  }

  /** Over another node, a drag draws an edge. Elsewhere it moves the node, or with the pen draws to a new one. */
  function dragNode(event: PointerEvent, start: Position, node: number, adding: boolean): void {
    const before = currentScenario();
    const moved = selection.nodes.includes(node) ? selection.nodes : [node];
    const drawing = tool === "draw";
    let end: { at: Position; target?: number } = { at: start };
    drag(event, {
      move(dx, dy) {
        const at = { x: start.x + dx, y: start.y + dy };
        const over = nodeAt(scene, at, drawing ? press.current.reach : 0);
        const target = drawing || (over !== node && moved.length === 1) ? over : undefined;
        end = { at, target };
        if (!drawing) setHeld(moved);
        highlight({ nodes: [target ?? node], edges: [] });
        const joining = drawing || target !== undefined;
        const to = target === undefined ? at : scene.nodes[target];
        setSketch(joining ? { shape: "line", from: scene.nodes[node], to } : undefined);
        edit(() =>
          joining ? before : inPlace(moveNodes(moved, { x: dx / transform.k, y: dy / transform.k }))(before),
        );
      },
      drop() {
        const { at, target } = end;
        const onStage = at.x >= 0 && at.y >= 0 && at.x <= size.width && at.y <= size.height;
        const joinNew: Edit = (scenario) => addEdges([{ from: node, to: scene.nodes.length }])(addAt(at)(scenario));
        if (target === undefined && drawing && onStage) addNode(joinNew);
        if (target !== undefined && attempt(addEdges([{ from: node, to: target }]))) {
          select({ nodes: [], edges: [scene.pairs.length] });
        }
      },
      tap() {
        const alone = selection.nodes.length === 1 && selection.nodes[0] === node && selection.edges.length === 0;
        // Where one click adds a node, the second half of a double click is not a click on that node.
        if (event.timeStamp - addedAt.current < DOUBLE_CLICK_MS && alone) return;
        if (alone && !adding) editPart({ kind: "nodes", index: node });
        else choose({ kind: "nodes", index: node }, adding);
      },
      finish() {
        setSketch(undefined);
        setHeld(NOTHING.nodes);
      },
    });
  }

  function dragRectangle(event: PointerEvent, from: Position, part: Part | undefined): void {
    drag(event, {
      move(dx, dy) {
        const to = { x: from.x + dx, y: from.y + dy };
        setSketch({ shape: "rectangle", from, to });
        select(partsBetween(scene, from, to));
      },
      tap: () => (part ? choose(part, true) : select(NOTHING)),
      finish: () => setSketch(undefined),
    });
  }

  const handlers: GraphPointer["handlers"] = {
    onPointerDown(event) {
      const reach = event.pointerType === "mouse" ? REACH.mouse : REACH.finger;
      const at = spotOf(event);
      const part = partAt(scene, at, reach);
      const adding = tool === "select" || event.shiftKey || event.ctrlKey || event.metaKey;
      press.current = { taken: adding || part?.kind === "nodes", reach };
      if (part?.kind === "nodes") dragNode(event, at, part.index, adding);
      else if (adding) dragRectangle(event, at, part);
    },
    onPointerMove(event) {
      if (event.buttons !== 0) return;
      const part = partAt(scene, spotOf(event), REACH.mouse);
      highlight(part?.kind === "edges" ? edgeParts(currentScenario(), part.index) : part && partsOf(part));
    },
    onPointerLeave: () => highlight(),
    onClick(event) {
      if (press.current.taken) return;
      const at = spotOf(event);
      const part = partAt(scene, at, press.current.reach);
      if (part && (part.onChip || selection.edges.join() === String(part.index))) editPart(part);
      else if (part) choose(part, false);
      else if (tool === "draw" || event.detail === 2 || scene.nodes.length === 0) {
        addNode(addAt(at));
        addedAt.current = event.timeStamp;
      } else select(NOTHING);
    },
  };
  return { handlers, sketch, held, mayPan: () => !press.current.taken };
}
