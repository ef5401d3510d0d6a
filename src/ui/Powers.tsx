import type { ReactNode } from "react";
import { POWER } from "./format";

/** Text with its powers of ten raised. Fonts have only some superscript digits, and the rest would not match them. */
export function Powers({ text }: { readonly text: string }): ReactNode {
  return text.split(POWER).map((piece, k) =>
    k % 2 === 0 ? (
      piece
    ) : (
      <sup key={k}>
        <span className="unseen">^</span>
        {piece.normalize("NFKC")}
      </sup>
    ),
  );
}
