import type { ReactNode } from "react";
import { showDialog } from "../../state/overlays";
import { Formula } from "../../ui/Formula";
import { Dialog } from "../../ui/overlays/Dialog";
import "./help.css";

const ACTIONS = [
  ["Add a parameter", "Double-click a free place", "N"],
  ["Join two", "Drag one onto the other", "Space on one, E on the other"],
  ["Edit", "Click it twice", "Enter"],
  ["Go to a node, an edge", "Point at it", "← →, ↑ ↓"],
  ["Select several", "Shift and click or drag", "Space, Ctrl+A"],
  ["Move", "Drag", "Shift+arrows"],
  ["Delete", "Select, then Delete", "Delete"],
  ["Pan, zoom, fit", "Drag the background, scroll or pinch", "Ctrl+arrows, + −, 0"],
  ["Undo, redo", "The arrows in the top bar", "Ctrl+Z, Ctrl+Shift+Z"],
];

export function HelpDialog(): ReactNode {
  return (
    <Dialog
      title="The smooth uncertainty set"
      description="A robust decision must work for every outcome in an uncertainty set. The smaller the set, the less the protection costs, so it should hold the likely outcomes and little else."
      onClose={() => showDialog()}
    >
      <p>
        The smooth set starts from a box: each uncertain parameter <var>δ</var> stays within its radius of its nominal
        value. Then each edge of a graph says that two parameters stay close to each other, which cuts corners off the
        box.
      </p>
      <div className="definition">
        <Formula tex={String.raw`|\delta_i - \text{nominal}_i| \le \text{radius}_i`} /> at each node
        <Formula tex={String.raw`|\delta_i - \delta_j| \le \gamma_{ij}`} /> on each edge
      </div>
      <p>
        Set these by hand, or let a rule size them from a covariance so that the set misses at most a share <var>p</var>{" "}
        of outcomes. The same rule sizes an ellipsoid, a box and a rotated box to compare it with. The plot shows two
        parameters at a time: a <b>projection</b> leaves the others free, and a <b>slice</b> holds them.
      </p>
      <p>
        A <b>robust constraint</b> is a linear constraint that must hold for every outcome in the set. Many outcomes
        beyond the set satisfy it too, so it holds more often than the outcome lies in the set.
      </p>
      <p>
        In <b>Routes</b>, a road takes its time × its own <var>δ</var>, and an edge is a <b>link</b> between two roads
        that jam together. Each set chooses the route whose worst case is best.
      </p>
      <table className="shortcuts">
        <thead>
          <tr>
            <th>In the graph</th>
            <th>Mouse or touch</th>
            <th>Keyboard</th>
          </tr>
        </thead>
        <tbody>
          {ACTIONS.map(([action, pointer, keys]) => (
            <tr key={action}>
              <th scope="row">{action}</th>
              <td>{pointer}</td>
              <td>{keys}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">
        After “Smooth Uncertainty Sets: Dependence of Uncertain Parameters via a Simple Polyhedral Set” by Noam
        Goldberg, Michael Poss and Shimrit Shtern.
      </p>
    </Dialog>
  );
}
