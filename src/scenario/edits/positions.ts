import { layOut } from "@/core/graph/forceLayout";
import { whole, type Position } from "@/core/graph/layout";
import { positionsOf } from "../positions";
import type { Scenario } from "../schema";
import { followsRoads, pairsOf } from "../structure";
import type { Edit } from "./checks";
import { followFamily } from "./covariance";

function placed(scenario: Scenario, positions: readonly Position[]): Scenario {
  const parameters = scenario.parameters.map((each, i) =>
    each.x === positions[i]?.x && each.y === positions[i]?.y ? each : { ...each, ...positions[i] },
  );
  return { ...scenario, parameters };
}

/** Writes an automatic layout down, so that a change to the graph does not move every node. */
export function pinPositions(scenario: Scenario): Scenario {
  const pinned = scenario.parameters.every(({ x, y }) => x !== undefined && y !== undefined);
  const onRoads = followsRoads(scenario) && scenario.parameters.every(({ x }) => x === undefined);
  return pinned || onRoads ? scenario : placed(scenario, positionsOf(scenario));
}

export function setPositions(positions: readonly Position[]): Edit {
  return (scenario) => {
    const moved = placed(scenario, positions);
    return scenario.family?.kind === "kernel" ? followFamily(moved) : moved;
  };
}

export function moveNodes(nodes: readonly number[], by: Position): Edit {
  return (scenario) => {
    const chosen = new Set(nodes);
    const positions = positionsOf(scenario).map((position, node) =>
      chosen.has(node) ? whole({ x: position.x + by.x, y: position.y + by.y }) : position,
    );
    return setPositions(positions)(scenario);
  };
}

export function autoLayout(scenario: Scenario): Scenario {
  return setPositions(layOut(scenario.parameters.length, pairsOf(scenario)))(scenario);
}
