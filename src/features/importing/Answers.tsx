import type { ReactNode } from "react";
import { counted } from "@/core/errors";
import type { Question } from "@/import/reading";
import { Button } from "@/ui/controls/Button";
import { correct, MISSING_CHOICES } from "./Corrections";
import { MarkChoice } from "./MarkChoice";
import type { Draft } from "./receive";

export function Answers({ draft, question }: { readonly draft: Draft; readonly question: Question }): ReactNode {
  if (question === "decimal") return <MarkChoice onChoose={(decimalMark) => correct(draft, { decimalMark })} />;
  if ("alternatives" in question)
    return question.alternatives.map(({ label, options }, k) => (
      <Button key={k} onClick={() => correct(draft, options)}>
        {label}
      </Button>
    ));
  const labels: Record<string, string> = {
    "drop-rows": `Leave out ${counted(question.rows, "row")}`,
    "drop-columns": `Leave out ${counted(question.columns, "column")}`,
  };
  return MISSING_CHOICES.filter(([missing]) => question.remedies.includes(missing)).map(([missing, label]) => (
    <Button key={missing} onClick={() => correct(draft, { missing })}>
      {labels[missing] ?? label}
    </Button>
  ));
}
