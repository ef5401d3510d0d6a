import { FORMAT_VERSION, type Scenario } from "./schema";

export const BLANK: Scenario = { version: FORMAT_VERSION, parameters: [], edges: [] };

export const BLANK_NETWORK: Scenario = {
  version: FORMAT_VERSION,
  parameters: [],
  edges: [],
  network: { arcs: [], source: "", target: "" },
  view: { workspace: "routes" },
};
