import type { ReactNode } from "react";
import { METHODS } from "@/core/models/methods";
import { setTimeLimit, setView, viewOf } from "@/scenario/edits/view";
import { edit, useScenario } from "@/state/store";
import { Fold } from "@/ui/controls/Fold";
import { Select } from "@/ui/controls/Select";
import { Slider } from "@/ui/controls/Slider";
import { useHasIntegers } from "../results";
import { METHOD_HINTS, methodLabel } from "../words";

const STARTS = [
  { value: "bounds", label: "The bounds of the nodes only" },
  { value: "tree", label: "The bounds and a shortest-path tree" },
] as const;

export function MethodControls(): ReactNode {
  const { method, start, timeLimit } = viewOf(useScenario());
  const integers = useHasIntegers();
  const choices = METHODS.map((value) => ({
    value,
    label: value === "auto" ? "Automatic" : methodLabel(value, integers),
  }));
  const hint = method === "colgen" && integers ? "Column generation in a search tree." : METHOD_HINTS[method];
  return (
    <section className="stack" aria-label="Method">
      <h3>Method for the smooth set</h3>
      <Select label="Method" value={method} choices={choices} onChange={(to) => edit(setView({ method: to }))} />
      <p className="hint">{hint} All methods reach the same optimum.</p>
      <Fold title="Starting edges and time limit">
        <label className="stack">
          Column generation starts from
          <Select
            label="Column generation starts from"
            value={start}
            choices={STARTS}
            onChange={(to) => edit(setView({ start: to }))}
          />
        </label>
        <Slider
          label="Seconds for each method"
          value={timeLimit}
          range={[1, 600]}
          logarithmic
          onChange={(to) => edit(setTimeLimit(to))}
        />
        <p className="hint">This limit applies to Race and Steps. Results has no time limit, but you can stop it.</p>
      </Fold>
    </section>
  );
}
