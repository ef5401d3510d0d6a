import type { Scenario } from "../../scenario/schema";
import { fileNameOf, scenarioToText } from "../../scenario/writeFile";
import { tell } from "../../state/overlays";
import { currentScenario } from "../../state/store";
import { download } from "../../ui/download";

export function saveScenario(scenario: Scenario): void {
  download(fileNameOf(scenario), scenarioToText(scenario), "application/json");
  tell({
    tone: "info",
    text: `Saved the scenario as ${fileNameOf(scenario)}. Import opens it again.`,
    details: ["For a picture or a table, use the button in its panel's lower corner."],
  });
}

export const saveFile = (): void => saveScenario(currentScenario());
