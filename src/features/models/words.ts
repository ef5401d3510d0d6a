import type { Runner } from "@/analysis/models/race";
import type { Outcome } from "@/analysis/models/solutions";
import { listed, quoted } from "@/core/errors";
import type { MethodUsed } from "@/core/models/methods";
import { withQuotesIsolated } from "@/ui/bidi";
import type { Series } from "@/ui/chart/Series";

export const METHOD_LABELS: Readonly<Record<MethodUsed, string>> = {
  dualization: "Dualization",
  compact: "Compact forms",
  colgen: "Column generation",
  cutgen: "Cutting planes",
  linear: "Linear program",
  cone: "Cone program",
  outer: "Outer approximation",
};

/** With integers, column generation runs at each node of a tree, and takes another name. */
export const methodLabel = (method: MethodUsed, integers: boolean): string =>
  method === "colgen" && integers ? "Branch and price" : METHOD_LABELS[method];

export const METHOD_HINTS: Readonly<Record<Runner | "auto", string>> = {
  auto: "Uses a compact form where a constraint has one. For the others, it picks a method by the size of the model.",
  dualization: "Replaces each worst case by its dual, a flow with two variables for every edge and every node.",
  compact:
    "If a constraint's coefficients have the same sign, except at most one, a few points of the set are enough. Other constraints are dualized.",
  colgen: "Dualization that starts with few edges, and adds an edge when the current worst case violates it.",
  cutgen: "Solves the model for a few points of the set, adds each constraint's worst point, and repeats.",
};

/** Methods are not sets, so they have colours and dashes of their own. */
export function seriesOf(method: Runner): Series {
  const looks = {
    dualization: ["ink", [1, 2]],
    compact: ["gold", [3, 2]],
    colgen: ["blue", []],
    cutgen: ["jam", [6, 2]],
  } as const;
  const [hue, dash] = looks[method];
  return { id: method, label: METHOD_LABELS[method], description: METHOD_HINTS[method], hue, dash };
}

export const under = ({ style }: Outcome): string => `${style.role === "nominal" ? "at" : "under"} the ${style.noun}`;

/** Why a model has no optimum under a set. */
export function failureOf(outcome: Outcome, isMathProg = false): string | undefined {
  const { solution, culprits = [], uncertainEquation, error } = outcome;
  if (!solution || solution.status === "optimal") return error;
  const names = listed(culprits.map((name) => withQuotesIsolated(quoted(name))));
  if (solution.status === "unbounded") {
    const cause = culprits.length > 0 ? `nothing limits ${names}` : "the objective improves without limit";
    return `The model is unbounded ${under(outcome)}: ${cause}. A constraint may be missing, or have ≤ and ≥ swapped.`;
  }
  const cause =
    culprits.length === 0
      ? "no decision satisfies every constraint"
      : culprits.length === 1
        ? `${names} cannot hold`
        : `${names} cannot hold together`;
  const advice =
    outcome.style.role === "nominal"
      ? isMathProg
        ? "Check the data, and the variables' bounds."
        : "Note that variables are nonnegative, unless a line “free …” lists them."
      : uncertainEquation
        ? "An equation with a parameter can rarely hold for every point of a set. Try ≤ or ≥, or use “adapt” for a decision that can wait until the parameter is known."
        : "Relax a constraint, or make the set smaller.";
  return `The model is infeasible ${under(outcome)}: ${cause}. ${advice}`;
}
