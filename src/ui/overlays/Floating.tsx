import { createElement, useEffect, useState, type ReactNode } from "react";
import type { LayerProps } from "./Layer";

let loaded: typeof import("./Layer") | undefined;

const load = async (): Promise<typeof loaded> => (loaded = await import("./Layer"));

/** The first picture does without the library that places popovers. It is fetched at the first sign of a user. */
export function prepareFloating(): void {
  for (const type of ["pointerover", "keydown", "focusin"])
    addEventListener(type, () => void load().catch(() => undefined), { once: true });
}

/** Something that stands over the page, beside an element. */
export function Floating(props: LayerProps): ReactNode {
  const [library, setLibrary] = useState(loaded);
  useEffect(() => void load().then(setLibrary), []);
  return library && createElement(library.Layer, props);
}
