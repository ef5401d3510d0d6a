import { Popover as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { isTyping } from "../keyboard";

interface PopoverProps {
  readonly label: string;
  /** The button that opens it. */
  readonly trigger: ReactElement;
  readonly children: ReactNode;
}

export function Popover({ label, trigger, children }: PopoverProps): ReactNode {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="popover" aria-label={label} sideOffset={6} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** Makes a button inside a popover close it, unless the click's default is prevented. */
export function Closing({ children }: { readonly children: ReactElement }): ReactNode {
  return <Radix.Close asChild>{children}</Radix.Close>;
}

interface PopoverAtProps {
  readonly label: string;
  /** The box that it points at, in pixels within the positioned parent. */
  readonly box: { readonly left: number; readonly top: number; readonly width: number; readonly height: number };
  /** `byKey` tells Escape and Enter from a click elsewhere. */
  readonly onClose: (byKey: boolean) => void;
  readonly children: ReactNode;
}

function focusFirstField(event: Event): void {
  event.preventDefault();
  if (event.target instanceof HTMLElement) event.target.querySelector<HTMLElement>(".field")?.focus();
}

/** An open popover at a place in a picture. */
export function PopoverAt({ label, box, onClose, children }: PopoverAtProps): ReactNode {
  const leave = (): void => {
    // A field commits when it loses the focus, which it would not hear of once it is gone.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    onClose(false);
  };
  return (
    <Radix.Root open>
      <Radix.Anchor className="popover-anchor" style={box} />
      <Radix.Portal>
        <Radix.Content
          className="popover compact"
          aria-label={label}
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={focusFirstField}
          onKeyDown={(event) => event.key === "Enter" && isTyping(event.target) && onClose(true)}
          onEscapeKeyDown={() => onClose(true)}
          onPointerDownOutside={leave}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <h3 className="clipped">{label}</h3>
          {children}
          <Radix.Arrow className="popover-arrow" />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
