import * as z from "zod/mini";
import { ifAllowed } from "./ifAllowed";

const PREFIX = "smoothset:v1:";

const entrySchema = z.object({
  savedAt: z.number().check(z.gte(0), z.lte(8.64e15)),
  title: z.string(),
  summary: z.string(),
  fragment: z.string(),
  /** Of the lesson that it carries. */
  steps: z.optional(z.number()),
});

/** A saved scenario. It is kept as the fragment of its link, so that links and storage have one format. */
export type Entry = z.infer<typeof entrySchema>;

/** Saved scenarios, each under a key of its own, so that tabs never write over one another's list. */
export class Shelf {
  /** Even asking for the storage throws where it is blocked. */
  constructor(private readonly storage: () => Storage) {}

  get(id: string): Entry | undefined {
    return ifAllowed(() => entrySchema.parse(JSON.parse(this.storage().getItem(PREFIX + id) ?? "null")));
  }

  /** Newest first. */
  list(): (Entry & { id: string })[] {
    const storage = ifAllowed(this.storage);
    const keys = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index) ?? "");
    const ids = keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    const entries = ids.flatMap((id) => {
      const entry = this.get(id);
      return entry ? [{ ...entry, id }] : [];
    });
    return entries.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Returns whether it worked: the storage may be full or blocked. */
  put(id: string, entry: Entry): boolean {
    try {
      this.storage().setItem(PREFIX + id, JSON.stringify(entry));
      return true;
    } catch {
      return false;
    }
  }

  remove(id: string): void {
    this.storage().removeItem(PREFIX + id);
  }
}

export const shelf = new Shelf(() => localStorage);
