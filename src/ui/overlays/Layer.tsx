import { Popover as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";

export interface LayerProps extends ComponentProps<typeof Radix.Content> {
  readonly anchor: HTMLElement;
  /** The class of an arrow that points at the anchor. */
  readonly arrow?: string;
  readonly onDismiss?: () => void;
}

export function Layer({ anchor, arrow, onDismiss, children, ...rest }: LayerProps): ReactNode {
  return (
    <Radix.Root open onOpenChange={onDismiss}>
      <Radix.Anchor virtualRef={{ current: anchor }} />
      <Radix.Portal>
        <Radix.Content
          collisionPadding={8}
          sideOffset={4}
          onCloseAutoFocus={(event) => event.preventDefault()}
          {...rest}
        >
          {children}
          {arrow !== undefined && <Radix.Arrow className={arrow} />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
