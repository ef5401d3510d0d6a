import { Maximize, Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../controls/Button";

interface ZoomButtonsProps {
  /** What is drawn. */
  readonly noun: string;
  readonly onZoom: (factor: number) => void;
  readonly onFit: () => void;
}

export function ZoomButtons({ noun, onZoom, onFit }: ZoomButtonsProps): ReactNode {
  return (
    <div className="drawing-zoom">
      <Button icon={Plus} label="Zoom in" onClick={() => onZoom(1.25)} />
      <Button icon={Minus} label="Zoom out" onClick={() => onZoom(0.8)} />
      <Button icon={Maximize} label={`Show the whole ${noun}`} onClick={onFit} />
    </div>
  );
}
