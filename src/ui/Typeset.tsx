import katex from "katex";
import "katex/dist/katex.min.css";
import { useLayoutEffect, useRef, type ReactNode } from "react";

/** A teacher's note comes through here too, so commands that link, load or grow without bound are off. */
const SAFE = { trust: false, throwOnError: false, strict: false, maxSize: 10, maxExpand: 200 };

export default function Typeset({ tex }: { readonly tex: string }): ReactNode {
  const place = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (place.current) katex.render(tex, place.current, SAFE);
  }, [tex]);
  return <span ref={place} />;
}
