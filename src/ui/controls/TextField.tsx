import clsx from "clsx";
import { Popover } from "radix-ui";
import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from "react";

interface TextFieldProps extends Omit<ComponentProps<"input">, "value"> {
  readonly label: string;
  readonly value: string;
  /** Returns the reason if the text is refused. */
  readonly onCommit: (text: string) => string | undefined;
}

/** What is being typed over `base`. It lapses when the value changes by other means. */
interface Draft {
  readonly base: string;
  readonly text: string;
  readonly refusal?: string;
}

/** Commits on Enter and on leaving. Refused text stays in the field, with the reason beside it, until Escape. */
export function TextField({ label, value, onCommit, onKeyDown, className, ...rest }: TextFieldProps): ReactNode {
  const [draft, setDraft] = useState<Draft>();
  const [explaining, setExplaining] = useState(false);
  const reasonId = useId();
  if (draft && draft.base !== value) setDraft(undefined);

  /** Returns whether the text was taken. */
  const commit = (): boolean => {
    if (!draft || draft.refusal) return !draft;
    const refusal = onCommit(draft.text);
    setDraft(refusal === undefined ? undefined : { ...draft, refusal });
    setExplaining(true);
    return refusal === undefined;
  };
  const press = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.key === "Enter" && !commit()) event.stopPropagation();
    if (event.key === "Escape") setDraft(undefined);
    onKeyDown?.(event);
  };
  return (
    <Popover.Root open={explaining && draft?.refusal !== undefined}>
      <Popover.Anchor asChild>
        <input
          type="text"
          className={clsx("field", className)}
          aria-label={label}
          aria-invalid={draft?.refusal !== undefined}
          aria-errormessage={draft?.refusal && reasonId}
          data-draft={draft && ""}
          autoComplete="off"
          spellCheck={false}
          value={draft?.text ?? value}
          onChange={(event) => setDraft({ base: value, text: event.target.value })}
          onFocus={(event) => {
            event.target.select();
            setExplaining(true);
          }}
          onBlur={commit}
          onKeyDown={press}
          {...rest}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={reasonId}
          role="alert"
          className="refusal"
          sideOffset={4}
          collisionPadding={8}
          hideWhenDetached
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onEscapeKeyDown={() => setDraft(undefined)}
          onPointerDownOutside={() => setExplaining(false)}
        >
          {draft?.refusal}
          <Popover.Arrow />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
