import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./Button";

interface StepperProps {
  /** What is counted, in the singular. */
  readonly noun: string;
  readonly value: number;
  readonly first: number;
  readonly last: number;
  /** In place of "step 2 of 5". */
  readonly status?: string;
  readonly onChange: (value: number) => void;
}

/** Its buttons stay enabled at the ends, so that the focus is not lost on reaching one. */
export function Stepper({ noun, value, first, last, status, onChange }: StepperProps): ReactNode {
  const going = (to: number): object => {
    const target = Math.min(last, Math.max(first, to));
    return { "aria-disabled": target === value, onClick: () => target !== value && onChange(target) };
  };
  return (
    <div className="pager stepper">
      <Button icon={ChevronFirst} label={`First ${noun}`} {...going(first)} />
      <Button icon={ChevronLeft} label={`Previous ${noun}`} {...going(value - 1)} />
      <span role="status">{status ?? `${noun} ${value} of ${last}`}</span>
      <Button icon={ChevronRight} label={`Next ${noun}`} {...going(value + 1)} />
      <Button icon={ChevronLast} label={`Last ${noun}`} {...going(last)} />
    </div>
  );
}
