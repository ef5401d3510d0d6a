import { useEffect, type ReactNode } from "react";
import { EXAMPLES } from "../../scenario/examples";
import type { Scenario } from "../../scenario/schema";
import { derive } from "../../state/derived";
import { showDialog } from "../../state/overlays";
import { open } from "../../state/store";
import { Dialog } from "../../ui/overlays/Dialog";
import { quickWorker } from "../../worker/workers";
import "./examples.css";
import { MapThumbnail, Thumbnail } from "./Thumbnail";

const SCENARIOS = EXAMPLES.map(({ scenario }) => scenario);
const thumbnails = derive(quickWorker, "thumbnails", () => SCENARIOS);

function choose(scenario: Scenario): void {
  open(scenario);
  showDialog();
}

export function ExamplesDialog(): ReactNode {
  useEffect(() => thumbnails.follow(), []);
  const pictures = thumbnails.useResult(({ result }) => result?.output);
  return (
    <Dialog
      title="Examples"
      description="Each makes one point. What you have open now stays saved."
      wide
      onClose={() => showDialog()}
    >
      <div className="examples">
        {EXAMPLES.map(({ scenario, point }, k) => (
          <button key={k} type="button" onClick={() => choose(scenario)}>
            {scenario.network ? (
              <MapThumbnail network={scenario.network} picture={pictures?.[k].map} />
            ) : (
              <Thumbnail scenario={scenario} picture={pictures?.[k].sets} />
            )}
            <b>{scenario.title}</b>
            <span className="hint">{point}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
