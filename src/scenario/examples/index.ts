import { MODEL_EXAMPLES } from "./models";
import type { Example } from "./parts";
import { ROUTE_EXAMPLES } from "./routes";
import { SET_EXAMPLES } from "./sets";
import { WORST_CASE_EXAMPLES } from "./worstCase";

export const EXAMPLE_GROUPS: Readonly<Record<string, readonly Example[]>> = {
  Sets: SET_EXAMPLES,
  "Worst case": WORST_CASE_EXAMPLES,
  Models: MODEL_EXAMPLES,
  Routes: ROUTE_EXAMPLES,
};

export const EXAMPLES = Object.values(EXAMPLE_GROUPS).flat();
