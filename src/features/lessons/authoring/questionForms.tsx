import { Camera, Eye } from "lucide-react";
import type { ReactNode } from "react";
import { NOMINAL } from "@/core/sets/nominal";
import { SET_KINDS } from "@/core/sets/registry";
import { askFor, changeQuestion, setStarter, takeModel, toggleEntry } from "@/scenario/edits/assignment";
import { setModel } from "@/scenario/edits/model";
import { CHANGE_WORDS } from "@/scenario/homework/changes";
import { isPercent } from "@/scenario/homework/figures";
import { CHANGE_KINDS } from "@/scenario/homework/schema";
import type { Scenario } from "@/scenario/schema";
import { useWork } from "@/state/store";
import { Button } from "@/ui/controls/Button";
import { Fold } from "@/ui/controls/Fold";
import { Select } from "@/ui/controls/Select";
import { TextField } from "@/ui/controls/TextField";
import { ChangeField } from "./ChangeField";
import { Conditions } from "./Conditions";
import { FigureButton, Tick, Tolerance } from "./parts";
import { WordsField } from "./WordsField";
import { act, write, type QuestionProps } from "./write";

export function NumberForm({ index, step, question }: QuestionProps<"number">): ReactNode {
  const { figure, change } = question;
  return (
    <>
      <FigureButton figure={figure} scenario={step.scenario as Scenario} onPick={(to) => act(askFor(index, to))} />
      {figure && (
        <Tick
          on={!!step.concealed?.includes(figure)}
          onChange={(on) => act(toggleEntry(index, "concealed", figure, on))}
        >
          Hide it, so that students work it out
        </Tick>
      )}
      <Tolerance index={index} question={question} inPoints={isPercent(figure)} />
      <Fold title="After a change" startsOpen={!!change}>
        <ChangeField index={index} step={step}>
          To ask for the figure after a change, alter the page and capture that. Tell students the change in the
          question.
        </ChangeField>
      </Fold>
    </>
  );
}

export function GoalForm({
  index,
  step,
  question: { goal, mayChange, mostChanges },
}: QuestionProps<"goal">): ReactNode {
  const allow = (kinds: typeof mayChange): void =>
    act(changeQuestion(index, { mayChange: kinds?.length ? kinds : undefined }));
  return (
    <>
      <Conditions
        conditions={goal}
        scenario={step.scenario as Scenario}
        when="on the page"
        onChange={(to) => write(changeQuestion(index, { goal: to }))}
      />
      <Fold title="What students may change" startsOpen={!!(mayChange ?? mostChanges)}>
        <p className="hint">With nothing ticked, anything that is not locked.</p>
        <div className="ticks" role="group" aria-label="Kinds of change">
          {CHANGE_KINDS.map((kind) => (
            <Tick
              key={kind}
              on={!!mayChange?.includes(kind)}
              onChange={(on) => allow(CHANGE_KINDS.filter((each) => (each === kind ? on : mayChange?.includes(each))))}
            >
              {CHANGE_WORDS[kind].noun}
            </Tick>
          ))}
        </div>
        <div className="row">
          At most
          <TextField
            className="number"
            label="Most changes"
            placeholder="any"
            value={String(mostChanges ?? "")}
            onCommit={(text) => write(changeQuestion(index, { mostChanges: text.trim() ? Number(text) : undefined }))}
          />
          {mostChanges === 1 ? "change" : "changes"}
        </div>
      </Fold>
    </>
  );
}

const SETS = [NOMINAL, ...SET_KINDS.map(({ style }) => style)].map(({ id, noun }) => ({
  value: id,
  label: `the ${noun}`,
}));

export function ModelForm({ index, step, question }: QuestionProps<"model">): ReactNode {
  const { model, modelLanguage, set } = question;
  const [typed, starter] = [useWork(({ present }) => present.scenario.model), (step.scenario as Scenario).model];
  return (
    <>
      {model && (
        <pre className="own-model scroll" tabIndex={0} role="group" aria-label="Your model">
          {model}
        </pre>
      )}
      <div className="row">
        <Button icon={Camera} disabled={!typed?.trim() || typed === starter} onClick={() => act(takeModel(index))}>
          Use the page's model
        </Button>
        {model && (
          <Button icon={Eye} label="Show your model on the page" onClick={() => act(setModel(model, modelLanguage))} />
        )}
      </div>
      <div className="row">
        Compare optima under
        <Select
          label="Set of the optimum"
          value={set}
          choices={SETS}
          onChange={(to) => act(changeQuestion(index, { set: to }))}
        />
      </div>
      <Tolerance index={index} question={question} />
      <WordsField
        isCode
        label="Starter text"
        placeholder="A starter text for students"
        value={starter}
        onCommit={(text) => act(setStarter(index, text))}
      />
    </>
  );
}
