import type { ReactNode } from "react";
import type { DecimalMark } from "@/import/tables/numbers";
import { Button } from "@/ui/controls/Button";

export function MarkChoice({ onChoose }: { onChoose: (mark: DecimalMark) => void }): ReactNode {
  return (
    <>
      <Button onClick={() => onChoose(",")}>Decimal comma: 1.234,5</Button>
      <Button onClick={() => onChoose(".")}>Decimal point: 1,234.5</Button>
    </>
  );
}
