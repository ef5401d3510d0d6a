import { createContext } from "react";

/** How controls mark the changes of one drag as belonging together. */
export interface Gestures {
  readonly begin: () => void;
  readonly end: () => void;
  readonly cancel: () => void;
}

const nothing = (): void => undefined;

export const GestureContext = createContext<Gestures>({ begin: nothing, end: nothing, cancel: nothing });
