import type { LucideIcon } from "lucide-react";
import { useId, type ReactNode } from "react";
import { Glyph } from "./Button";

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  /** Shown in place of the label. */
  readonly icon?: LucideIcon;
  readonly hint?: string;
}

export interface ChooserProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly choices: readonly Choice<Value>[];
  readonly onChange: (value: Value) => void;
}

export function Segmented<Value extends string>({ label, value, choices, onChange }: ChooserProps<Value>): ReactNode {
  const group = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {choices.map(({ icon: Icon, ...choice }) => (
        <label key={choice.value} title={choice.hint}>
          <input
            type="radio"
            name={group}
            aria-label={choice.label}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          {Icon ? <Glyph icon={Icon} /> : choice.label}
        </label>
      ))}
    </div>
  );
}
