import clsx from "clsx";
import type { ReactNode } from "react";
import { Powers } from "./Powers";

interface PanelProps {
  readonly title: string;
  /** Controls in the heading's row. With `bare`, they stand in the title's place. */
  readonly tools?: ReactNode;
  readonly bare?: boolean;
  /** What the picture shows, in one sentence. */
  readonly caption?: ReactNode;
  readonly stale?: boolean;
  readonly className: string;
  readonly children: ReactNode;
}

export function Panel({ title, tools, bare, caption, stale, className, children }: PanelProps): ReactNode {
  return (
    <section className={clsx("panel", className, stale && "stale")} aria-label={title} aria-busy={stale}>
      <div className="panel-head">
        <h2 className={bare ? "unseen" : undefined}>{title}</h2>
        {tools}
      </div>
      <div className="panel-body">{children}</div>
      {caption !== undefined && (
        <p className="caption">{typeof caption === "string" ? <Powers text={caption} /> : caption}</p>
      )}
    </section>
  );
}
