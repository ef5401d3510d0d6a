import type { Scenario } from "./schema";

/** JSON with one parameter, edge or matrix row on each line. */
export function scenarioToText(scenario: Scenario): string {
  const written = (value: unknown): string =>
    Array.isArray(value) && typeof value[0] === "object"
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
  const fields = Object.entries<unknown>(scenario).filter(([, value]) => value !== undefined);
  return `{\n${fields.map(([key, value]) => `  ${JSON.stringify(key)}: ${written(value)}`).join(",\n")}\n}\n`;
}

export function titleOf({ title }: Scenario): string {
  return title?.trim() ? title : "Untitled";
}

export function fileNameOf(scenario: Scenario): string {
  const words = titleOf(scenario).match(/[\p{L}\p{N}]+/gu) ?? ["scenario"];
  return `${words.join("-").toLowerCase().slice(0, 80)}.json`;
}
