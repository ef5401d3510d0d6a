import type { ReactNode } from "react";
import { EXAMPLES } from "../../scenario/examples";
import { BLANK_NETWORK } from "../../scenario/roads/build";
import { showDialog } from "../../state/overlays";
import { open } from "../../state/store";
import { Button } from "../../ui/controls/Button";

export function Start(): ReactNode {
  return (
    <div className="invitation">
      <h2>Robust routes</h2>
      <p>
        Which way should you drive when roads can jam? Each set gives its own answer. This scenario has no roads, so
        start from one that has; Undo brings you back.
      </p>
      <div className="row">
        {EXAMPLES.filter(({ scenario }) => scenario.network).map(({ scenario, point }, k) => (
          <Button key={point} look={k === 0 ? "primary" : "plain"} title={point} onClick={() => open(scenario)}>
            {scenario.title}
          </Button>
        ))}
        <Button onClick={() => open(BLANK_NETWORK)}>Draw a network</Button>
        <Button onClick={() => showDialog("network")}>Import a network</Button>
      </div>
    </div>
  );
}
