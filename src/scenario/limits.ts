import { counted, InputError } from "./errors";

export const LIMITS = {
  parameters: 10_000,
  /** Parameters in a scenario with a covariance. */
  covariance: 1_000,
  edges: 500_000,
  /** Of a file, and of a link once it is decompressed. */
  bytes: 64 * 2 ** 20,
  /** Products of a few numbers of this size still fit a double. */
  magnitude: 1e50,
  nameLength: 200,
} as const;

export function checkCounts(parameters: number, edges: number, hasCovariance: boolean): void {
  const refuse = (count: number, noun: string, limit: number, when = ""): void => {
    if (count <= limit) return;
    throw new InputError(`${counted(count, noun)} are too many: the limit${when} is ${limit.toLocaleString("en-US")}.`);
  };
  refuse(parameters, "parameter", LIMITS.parameters);
  if (hasCovariance) refuse(parameters, "parameter", LIMITS.covariance, " with a covariance");
  refuse(edges, "edge", LIMITS.edges);
}

export function checkBytes(bytes: number, what: string): void {
  if (bytes > LIMITS.bytes) throw new InputError(`${what} is larger than the limit of ${LIMITS.bytes / 2 ** 20} MB.`);
}
