import "./build.js";
import { installChromium } from "./chromium.js";
import { runTool } from "./tools.js";

runTool("vitest", ["run"]);
installChromium();
runTool("playwright", ["test", "--config", "e2e"]);
