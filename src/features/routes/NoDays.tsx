import type { ReactNode } from "react";
import { setTraffic } from "../../scenario/edits/fit";
import { DEFAULT_TRAFFIC } from "../../scenario/roads/build";
import { attempt } from "../../state/overlays";
import { Button } from "../../ui/controls/Button";

export function NoDays(): ReactNode {
  return (
    <div className="invitation">
      <p>This needs days of traffic, and the network has none.</p>
      <Button onClick={() => attempt(setTraffic(DEFAULT_TRAFFIC))}>Simulate days</Button>
    </div>
  );
}
