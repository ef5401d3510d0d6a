import type { Task } from "../../core/task";
import type { Scenario } from "../../scenario/schema";
import { picture, type Picture } from "./picture";

export function* thumbnails(scenarios: readonly Scenario[]): Task<Picture[]> {
  const pictures: Picture[] = [];
  for (const scenario of scenarios) pictures.push(yield* picture(scenario));
  return pictures;
}
