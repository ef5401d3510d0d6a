import type { ReactNode } from "react";

/** What the app lends a workspace from other features. */
export interface Slots {
  /** The controls that size the sets. */
  readonly sizes: ReactNode;
  /** The workspace's examples, as buttons. */
  readonly examples: ReactNode;
}
