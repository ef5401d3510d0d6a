import katex from "katex";
import "katex/dist/katex.min.css";
import { useLayoutEffect, useRef, type ReactNode } from "react";

export default function Typeset({ tex }: { readonly tex: string }): ReactNode {
  const place = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (place.current) katex.render(tex, place.current);
  }, [tex]);
  return <span ref={place} />;
}
