import type { Method } from "./methods";
import type { Round } from "./rounds";
import type { Solution } from "./solve";

/** Why a solve ended in dualization when another method was asked for, as a clause. `first` is its first round. */
export function whyDualized(
  asked: Method,
  { method, stalled }: Pick<Solution, "method" | "stalled">,
  first?: Round,
): string | undefined {
  if (method !== "dualization" || asked === "auto" || asked === method) return undefined;
  if (first?.visit) return "the tree of branch and price grew too large";
  return stalled
    ? "cutting planes made too little progress on the decision rules"
    : "the answer of the chosen method failed its check";
}
