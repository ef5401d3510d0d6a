import fc from "fast-check";
import { buildRoads } from "../routes/roads";

/** Small networks in which arcs may be parallel, loop or take no time, and junctions may be closed or cut off. */
export function networks(arcCount) {
  return fc.integer({ min: 3, max: 6 }).chain((size) => {
    const junction = fc.nat(size - 1);
    const arc = fc.record({ from: junction, to: junction, time: fc.constantFrom(0, 1, 1, 1.5, 2, 2.25, 3, 5) });
    return fc
      .record({ arcs: fc.array(arc, { minLength: arcCount, maxLength: arcCount }), closed: fc.nat(3 * size) })
      .map(({ arcs, closed }) => ({
        time: arcs.map(({ time }) => time),
        trip: { roads: buildRoads(size, arcs, (node) => node === closed), source: 0, target: size - 1 },
      }));
  });
}

/** Every route of a trip, by enumeration. */
export function allRoutes({ roads, source, target }) {
  const onwards = (node, seen) => {
    if (node === target) return [[]];
    if (roads.closed[node] && node !== source) return [];
    const exits = roads.leaving[node].filter((arc) => !seen.includes(roads.head[arc]));
    return exits.flatMap((arc) => onwards(roads.head[arc], [...seen, roads.head[arc]]).map((rest) => [arc, ...rest]));
  };
  return onwards(source, [source]);
}
