import { lazy, Suspense, type ReactNode } from "react";
import type { ProblemKind } from "@/scenario/models/kinds";
import { amend, useScenario } from "@/state/store";
import { Segmented } from "@/ui/controls/Segmented";
import { Panel } from "@/ui/Panel";
import { exhibitOf, showExhibit, type Exhibit } from "./exhibits";
import { RacePanel } from "./methods/RacePanel";
import { StepsPanel } from "./methods/StepsPanel";
import { useSolved } from "./results";
import { SolutionPanel } from "./solution/SolutionPanel";
import { StudyPanel } from "./study/later";
import { problemViewOf } from "./views";

const DerivationPanel = lazy(() => import("./derivation/DerivationPanel"));
const EdgesPanel = lazy(() => import("./edges/EdgesPanel"));
const RulesPanel = lazy(() => import("./rules/RulesPanel"));

const TABS = [
  { value: "solution", label: "Solution", hint: "The optimal decisions under each set" },
  { value: "rules", label: "Rules", hint: "The decision rules, and the plan that they give at any outcome" },
  { value: "study", label: "Trade-off", hint: "What protection costs under each set, and which set suits this model" },
  { value: "edges", label: "Edges", hint: "What tightening each edge and radius is worth: their shadow prices" },
  { value: "derivation", label: "Mathematics", hint: "The robust counterpart of a constraint, step by step" },
  { value: "race", label: "Methods", hint: "The methods for the smooth set: their speed, and their steps" },
] as const;

const METHOD_TABS = [
  { value: "race", label: "Race", hint: "Compare the speed of the four methods for the smooth set" },
  { value: "steps", label: "Steps", hint: "Column generation, branch and price or cutting planes, step by step" },
] as const;

const show = (to: Exhibit): void => amend(showExhibit(to));

export function StagePanel({ kind }: { readonly kind: ProblemKind }): ReactNode {
  const scenario = useScenario();
  const { emptySet: isEmpty, rules } = useSolved() ?? {};
  const { picture } = problemViewOf(kind);
  const isCertain = scenario.parameters.length === 0;
  const absent = { rules: !rules, study: isCertain, edges: isCertain } as Partial<Record<Exhibit, boolean>>;
  const wanted = exhibitOf(scenario);
  const exhibit = absent[wanted] ? "solution" : wanted;
  const isMethod = exhibit === "race" || exhibit === "steps";
  const choices = TABS.filter(({ value }) => !absent[value]);
  const tabs = (
    <>
      <Segmented label="Picture" value={isMethod ? "race" : exhibit} choices={choices} onChange={show} />
      {isMethod && <Segmented label="View of the methods" value={exhibit} choices={METHOD_TABS} onChange={show} />}
    </>
  );
  if (exhibit === "study") {
    return (
      <Suspense fallback={<Panel title="Trade-off" id="stage" bare tools={tabs} />}>
        <StudyPanel tabs={tabs} />
      </Suspense>
    );
  }
  if (exhibit === "derivation") {
    return (
      <Suspense fallback={<Panel title="Mathematics" id="stage" bare tools={tabs} />}>
        <DerivationPanel tabs={tabs} />
      </Suspense>
    );
  }
  if (exhibit === "rules") {
    return (
      <Suspense fallback={<Panel title="Decision rules" id="stage" bare tools={tabs} />}>
        <RulesPanel tabs={tabs} />
      </Suspense>
    );
  }
  if (exhibit === "edges") {
    return (
      <Suspense fallback={<Panel title="Shadow prices" id="stage" bare tools={tabs} />}>
        <EdgesPanel tabs={tabs} />
      </Suspense>
    );
  }
  if (isEmpty && exhibit !== "solution") {
    return (
      <Panel title="Methods" id="stage" bare tools={tabs}>
        <p className="invitation">
          The smooth set is empty, so the model cannot be solved under it. The controls show how to repair the set.
        </p>
      </Panel>
    );
  }
  if (exhibit === "race") return <RacePanel tabs={tabs} />;
  if (exhibit === "steps") return <StepsPanel tabs={tabs} />;
  return <SolutionPanel tabs={tabs} picture={picture} />;
}
