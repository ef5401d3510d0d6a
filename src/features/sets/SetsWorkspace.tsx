import { useEffect, type ReactNode } from "react";
import { BoundsPanel } from "./bounds/BoundsPanel";
import { ComparisonPanel } from "./comparison/ComparisonPanel";
import { GraphPanel } from "./graph/GraphPanel";
import { PlotPanel } from "./plot/PlotPanel";
import { comparison, picture } from "./results";
import "./sets.css";
import { SizingPanel } from "./sizing/SizingPanel";

export function SetsWorkspace(): ReactNode {
  useEffect(() => picture.follow(), []);
  useEffect(() => comparison.follow(), []);
  return (
    <div className="sets">
      <GraphPanel />
      <PlotPanel />
      <SizingPanel />
      <BoundsPanel />
      <ComparisonPanel />
    </div>
  );
}
