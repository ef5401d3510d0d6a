import clsx from "clsx";
import { useLayoutEffect, useRef, useState, type ReactNode } from "react";

/** In pixels. `em` is the size of the text, in which charts set their margins. */
export interface Size {
  readonly width: number;
  readonly height: number;
  readonly em: number;
}

interface MeasuredProps {
  readonly className?: string;
  readonly children: (size: Size) => ReactNode;
}

/** A box that takes its size from the layout, and tells it to the picture inside. */
export function Measured({ className, children }: MeasuredProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const measure = (): void => {
      const em = parseFloat(getComputedStyle(element).fontSize);
      setSize({ width: element.clientWidth, height: element.clientHeight, em });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return (): void => observer.disconnect();
  }, []);
  return (
    <div ref={box} className={clsx("measured", className)}>
      {size && size.width > 0 && size.height > 0 && children(size)}
    </div>
  );
}
