import { ArrowLeftRight } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { shortened } from "../format";
import { useEqual } from "../useEqual";
import { Button } from "./Button";
import type { Choice } from "./Segmented";
import { Select } from "./Select";

interface PlaneChooserProps {
  readonly names: readonly string[];
  readonly plane: readonly [number, number];
  /** Leaves out the button that swaps the axes. */
  readonly plain?: boolean;
  readonly onChange: (i: number, j: number) => void;
}

/** Names to choose from by index: the same array while they stay the same, so that a drag does not list them anew. */
export function useNameChoices(names: readonly string[]): Choice<number>[] {
  const kept = useEqual(names);
  return useMemo(() => kept.map((name, value) => ({ value, label: shortened(name, 60) })), [kept]);
}

/** Picking the other axis's parameter swaps the two. */
export function PlaneChooser({ names, plane: [i, j], plain, onChange }: PlaneChooserProps): ReactNode {
  const choices = useNameChoices(names);
  return (
    <div className="plane push">
      <Select label="Horizontal axis" value={i} choices={choices} onChange={(to) => onChange(to, to === j ? i : j)} />
      {!plain && <Button icon={ArrowLeftRight} label="Swap the axes" onClick={() => onChange(j, i)} />}
      <Select label="Vertical axis" value={j} choices={choices} onChange={(to) => onChange(to === i ? j : i, to)} />
    </div>
  );
}
