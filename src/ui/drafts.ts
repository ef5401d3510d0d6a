import { useEffect, useState, type ComponentProps } from "react";

/** The commit of each field whose text has not reached the scenario yet. */
const pending = new Set<() => unknown>();

/** Brings in whatever is being typed. To be called before the scenario is saved or replaced. */
export function commitDrafts(): void {
  for (const commit of [...pending]) commit();
}

/**
 * Has `commit` called by `commitDrafts`, and at a press or a drop outside the field. Waiting for the field to lose the
 * focus is not enough: a popover closes first, and a tap on a button or a drag in a picture may leave the focus where it
 * is. Returns the way to stop.
 */
export function registerDraft(field: Element, commit: () => unknown): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const commitIfOutside = ({ target }: Event): void => {
    if (!(target instanceof Node && field.contains(target))) commit();
  };
  pending.add(commit);
  addEventListener("pointerdown", commitIfOutside, options);
  addEventListener("drop", commitIfOutside, options);
  return () => {
    pending.delete(commit);
    listening.abort();
  };
}

/** `commit` is given for as long as the field has a draft. */
export function useDraftCommit(field: Element | null, commit: (() => unknown) | undefined): void {
  useEffect(() => (field && commit ? registerDraft(field, commit) : undefined), [field, commit]);
}

interface PausedDraft {
  readonly text: string;
  readonly field: HTMLTextAreaElement | null;
  readonly props: Pick<ComponentProps<"textarea">, "ref" | "value" | "onChange" | "onBlur">;
}

/** For a text area whose text is saved whenever the typing has paused for `pauseMs`, and on leaving it. */
export function usePausedDraft(saved: string, save: (text: string) => void, pauseMs: number): PausedDraft {
  const [draft, setDraft] = useState<string>();
  const [field, setField] = useState<HTMLTextAreaElement | null>(null);
  const commit = (): void => {
    if (draft !== undefined && draft !== saved) save(draft);
    setDraft(undefined);
  };
  useDraftCommit(field, draft === undefined ? undefined : commit);
  useEffect(() => {
    const timer = draft === undefined ? undefined : setTimeout(commit, pauseMs);
    return (): void => clearTimeout(timer);
  });
  const text = draft ?? saved;
  return {
    text,
    field,
    props: { ref: setField, value: text, onChange: ({ target }) => setDraft(target.value), onBlur: commit },
  };
}
