import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import "./build.js";
import { root } from "./tools.js";

// To install a git URL globally, npm runs a second install in a temporary clone. That one inherits --global and links
// the clone into the package's place, so the package would be unpacked into a folder that is then deleted.
const { _PACOTE_NO_PREPARE_: inClone, npm_config_global_prefix: prefix } = process.env;
if (inClone && prefix) {
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "smoothset");
  if (existsSync(place) && realpathSync(place) === realpathSync(root)) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
