import clsx from "clsx";
import type { ReactNode } from "react";
import { LIMITS } from "@/core/limits";
import { teachersValues, variedText } from "@/scenario/homework/variant";
import { useWork } from "@/state/store";
import { usePausedDraft } from "@/ui/drafts";
import { RichText } from "@/ui/RichText";

/** A long note is saved as it is written, whenever the typing has paused this long. */
const PAUSE_MS = 2000;

interface WordsFieldProps {
  readonly label: string;
  readonly placeholder?: string;
  readonly value?: string;
  /** It holds a model, and not prose. */
  readonly isCode?: boolean;
  readonly onCommit: (text: string) => void;
}

/** A text of several lines. Where it will look different to students, it also shows how. */
export function WordsField({ label, placeholder, value = "", isCode, onCommit }: WordsFieldProps): ReactNode {
  const lesson = useWork(({ present }) => present.scenario.lesson);
  const { text, props } = usePausedDraft(value, onCommit, PAUSE_MS);
  return (
    <>
      <textarea
        {...props}
        className={clsx("field words-field", isCode && "code")}
        rows={3}
        maxLength={isCode ? LIMITS.modelLength : LIMITS.noteLength}
        spellCheck={!isCode}
        aria-label={label}
        placeholder={placeholder}
      />
      {lesson && !isCode && /[$*`]|\{\{|\]\(/.test(text) && (
        <div className="lesson-note hint">
          <RichText text={variedText(text, lesson.vary ?? [], teachersValues(lesson))} />
        </div>
      )}
    </>
  );
}
