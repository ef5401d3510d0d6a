import type { ReactNode } from "react";
import { namesOf } from "@/scenario/structure";
import { useScenario } from "@/state/store";
import { useNameChoices } from "@/ui/controls/PlaneChooser";
import { Select } from "@/ui/controls/Select";

interface ParameterSelectProps {
  readonly label: string;
  readonly value: number;
  readonly onChange: (node: number) => void;
}

export function ParameterSelect(props: ParameterSelectProps): ReactNode {
  const choices = useNameChoices(namesOf(useScenario()));
  return <Select choices={choices} {...props} />;
}
