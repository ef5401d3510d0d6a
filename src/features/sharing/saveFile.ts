import { fileNameOf, scenarioToText } from "../../scenario/writeFile";
import { currentScenario } from "../../state/store";
import { download } from "../../ui/download";

export function saveFile(): void {
  const scenario = currentScenario();
  download(fileNameOf(scenario), scenarioToText(scenario), "application/json");
}
