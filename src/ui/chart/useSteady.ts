import { useState } from "react";

/** A value that keeps what it was for as long as `held`: axes stand still during a drag. */
export function useSteady<Value>(value: Value, held: boolean): Value {
  const [kept, setKept] = useState<{ value: Value }>();
  if (held && !kept) setKept({ value });
  if (!held && kept) setKept(undefined);
  return held && kept ? kept.value : value;
}
