import type { Task } from "../../core/task";
import type { Scenario } from "../../scenario/schema";
import { picture, type Picture } from "./picture";
import { routes, type RoutePicture } from "./routes";

/** What a scenario's first workspace draws. */
export interface Preview {
  readonly sets?: Picture;
  readonly map?: RoutePicture;
}

export function* thumbnails(scenarios: readonly Scenario[]): Task<Preview[]> {
  const previews: Preview[] = [];
  for (const each of scenarios)
    previews.push(each.network ? { map: yield* routes(each) } : { sets: yield* picture(each) });
  return previews;
}
