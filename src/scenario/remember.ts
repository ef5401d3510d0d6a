import { dequal } from "dequal/lite";

/** Keeps the last result for as long as the arguments are equal. A worker gets a fresh copy of them with every message. */
export function remember<Arguments extends unknown[], Result>(
  compute: (...values: Arguments) => Result,
): (...values: Arguments) => Result {
  let last: { values: Arguments; result: Result } | undefined;
  return (...values) => {
    if (!last || !dequal(last.values, values)) last = { values, result: compute(...values) };
    return last.result;
  };
}
