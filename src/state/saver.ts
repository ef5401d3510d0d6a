import { counted, listed, quoted } from "../scenario/errors";
import { titleOf } from "../scenario/writeFile";
import type { Scenario } from "../scenario/schema";
import { namesOf, pairsOf } from "../scenario/structure";
import type { Version } from "./history";
import type { Shelf } from "./shelf";
import { newId } from "./store";

function summaryOf(scenario: Scenario): string {
  const { calibration, fit, lesson } = scenario;
  if (lesson?.steps) return `a lesson of ${counted(lesson.steps.length, "step")}`;
  const sizing = calibration
    ? `${calibration.rule} rule, p = ${calibration.p}`
    : fit
      ? "fitted to days"
      : "set by hand";
  const names = listed(namesOf(scenario).map(quoted), 3) || "no parameters";
  return `${names}; ${counted(pairsOf(scenario).length, "edge")}; ${sizing}`;
}

/** One tab's automatic saving. It only ever writes over what it wrote itself. */
export class Saver {
  /** For each piece of work, the entry that holds it and what this tab last put there. */
  private readonly own = new Map<string, { slot: string; fragment: string }>();

  constructor(
    private readonly shelf: Shelf,
    private readonly isBuiltIn: (fragment: string) => boolean,
  ) {}

  /** After a reload, carries on in the entry that the tab had before. */
  resume(id: string, slot: string, fragment: string): void {
    this.own.set(id, { slot, fragment });
  }

  slotOf(id: string): string | undefined {
    return this.own.get(id)?.slot;
  }

  /** Returns whether the version is safe. */
  save({ id, scenario }: Version, fragment: string): boolean {
    const last = this.own.get(id);
    if (last?.fragment === fragment) return true;
    const mine = last && this.shelf.get(last.slot)?.fragment === last.fragment;
    const known = (): boolean => this.shelf.list().some((entry) => entry.fragment === fragment);
    if (!mine && (this.isBuiltIn(fragment) || known())) return true;

    const slot = mine ? last.slot : newId();
    const entry = {
      savedAt: Date.now(),
      title: titleOf(scenario),
      summary: summaryOf(scenario),
      fragment,
      steps: scenario.lesson?.steps?.length,
    };
    const saved = this.shelf.put(slot, entry);
    if (saved) this.own.set(id, { slot, fragment });
    return saved;
  }
}
