import { dequal } from "dequal/lite";
import { useState } from "react";

/** The same object for as long as the value stays equal, so that what is drawn from it can be kept. */
export function useEqual<Value>(value: Value, isEqual: (kept: Value, value: Value) => boolean = dequal): Value {
  const [kept, setKept] = useState(value);
  if (isEqual(kept, value)) return kept;
  setKept(value);
  return value;
}
