import { useEffect, type ReactNode } from "react";
import type { Step } from "@/analysis/models/steps";
import { counted } from "@/core/errors";
import { LOGGED_NODES } from "@/core/models/branchAndPrice/visit";
import { setView, viewOf } from "@/scenario/edits/view";
import { amend, useScenario } from "@/state/store";
import { Measured } from "@/ui/chart/Measured";
import { Select } from "@/ui/controls/Select";
import { Stepper } from "@/ui/controls/Stepper";
import { formatNumber, briefName } from "@/ui/format";
import { useRoom } from "@/ui/layout/tiling";
import { Panel } from "@/ui/Panel";
import { chart } from "@/ui/panels";
import { Progress } from "@/ui/Progress";
import { steps, useHasIntegers } from "../results";
import { methodLabel } from "../words";
import { StepGraph, StepPlot } from "./StepPictures";
import { TreeSteps } from "./tree/TreeSteps";
import { treeCaption } from "./tree/wording";

const STEPPED = ["colgen", "cutgen"] as const;

function captionOf(
  { rounds, round, finished, entering, arcs, points }: Step,
  columns: boolean,
  integers: boolean,
): string {
  const { status, bound } = rounds[round];
  const isLast = round === rounds.length - 1;
  const own = [...arcs, ...points].filter((each) => each.round === round).length;
  const start = columns
    ? `Each constraint starts with ${entering > 0 ? "a tree of edges" : "no edges"}, so it is protected against a set that is too large.`
    : "Each constraint starts with one point of the set, so it is not yet protected against the others.";
  const entered =
    round === 0
      ? start
      : entering === 0 && integers
        ? "No point cuts off the relaxation, so this round requires whole values."
        : `${counted(entering, columns ? "edge direction" : "worst point")} added, ${own} of them for this constraint${own > 0 ? " (red)" : ""}.`;
  const value = bound === undefined ? "" : `The current optimum is ${formatNumber(bound, 6)}.`;
  if (isLast && finished) {
    const rest = columns
      ? "No other edge would improve it, so this is the true optimum."
      : "No point of the set violates a constraint, so this is the true optimum.";
    return `${entered} ${status === "optimal" ? `${value} ${rest}` : `The model is ${status}.`}`;
  }
  return `${entered} ${status === "optimal" ? value : `So far the model is ${status}, but a later round may change that.`}${isLast ? " The time limit was reached here." : ""}`;
}

const ROOM = chart(36, 11);
const TREE_ROOM = chart(36, 15);

export function StepsPanel({ tabs }: { readonly tabs: ReactNode }): ReactNode {
  const integers = useHasIntegers();
  useEffect(() => steps.follow(), []);
  const scenario = useScenario();
  const { stepped, round = 0 } = viewOf(scenario);
  const { result, stale, status } = steps.useResult();
  const fits = status !== "failed" && result?.input.parameters.length === scenario.parameters.length;
  const output = fits ? result.output : undefined;
  const [tree, step] = output && "nodes" in output ? [output] : [undefined, output];
  useRoom("stage", tree ? TREE_ROOM : ROOM);
  const last = (tree?.nodes.length ?? 1) - 1;
  const choose = (to: number): void => amend(setView({ round: Math.max(0, Math.min(last, to)) }));
  const wanted = Math.min(round, last);
  // The tree needs the height, so its controls share the heading's rows.
  const tools = (
    <>
      {tabs}
      {tree && (
        <Stepper
          noun={last < LOGGED_NODES ? "node" : "step"}
          value={wanted + 1}
          first={1}
          last={last + 1}
          onChange={(to) => choose(to - 1)}
        />
      )}
      <div className="push">
        <Select
          label="Method to step through"
          value={stepped}
          choices={STEPPED.map((value) => ({ value, label: methodLabel(value, integers) }))}
          onChange={(to) => amend(setView({ stepped: to, round: undefined, followed: undefined }))}
        />
      </div>
    </>
  );
  if (tree) {
    return (
      <Panel title="Steps" id="stage" bare tools={tools} stale={stale} caption={treeCaption(tree)}>
        <TreeSteps step={tree} scenario={scenario} wanted={wanted} onChoose={choose} />
        <Progress job={steps} floating />
      </Panel>
    );
  }
  const choices =
    step?.rows.map(({ name, gains }, value) => ({ value, label: `${briefName(name, 40)} (${gains} added)` })) ?? [];
  return (
    <Panel
      title="Steps"
      id="stage"
      bare
      tools={tools}
      stale={stale && status !== "failed"}
      caption={step && result ? captionOf(step, viewOf(result.input).stepped === "colgen", integers) : ""}
    >
      <div className="row step-tools">
        {step && (
          <Stepper
            noun="round"
            value={Math.min(round + 1, step.rounds.length)}
            first={1}
            last={step.rounds.length}
            onChange={(to) => amend(setView({ round: to - 1 }))}
          />
        )}
        <Progress job={steps} />
        {step && choices.length > 0 && (
          <label className="labelled push hint">
            Constraint
            <Select
              label="Constraint to follow"
              value={step.followed}
              choices={choices}
              onChange={(followed) => amend(setView({ followed }))}
            />
          </label>
        )}
      </div>
      {step && result && (
        <div className="pair">
          <Measured>{(size) => <StepGraph step={step} scenario={scenario} size={size} />}</Measured>
          <Measured>{(size) => <StepPlot step={step} scenario={result.input} size={size} />}</Measured>
        </div>
      )}
    </Panel>
  );
}
