import { ChevronDown } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { Glyph } from "./Button";
import type { ChooserProps } from "./Segmented";
import { useWanted } from "./wanted";

export function Select<Value extends string | number>(props: ChooserProps<Value>): ReactNode {
  const { label, value, choices, onChange } = props;
  const options = useMemo(
    () =>
      choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      )),
    [choices],
  );
  return (
    <span className="select" data-wanted={useWanted(label)}>
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChange(choices[event.target.selectedIndex].value)}
      >
        {options}
      </select>
      <Glyph icon={ChevronDown} />
    </span>
  );
}
