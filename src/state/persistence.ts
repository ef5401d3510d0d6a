import { create } from "zustand";
import { messageOf } from "../scenario/errors";
import { FIRST_EXAMPLE } from "../scenario/examples/first";
import { fromFragment, toFragment } from "../scenario/link";
import type { Scenario } from "../scenario/schema";
import type { Version } from "./history";
import { ifAllowed } from "./ifAllowed";
import { Saver } from "./saver";
import { shelf } from "./shelf";
import { EMBEDDED } from "./stage";
import { newId, open, useWork } from "./store";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const LEAST_PAUSE_MS = 320;
/** Chromium refuses addresses of 2 MB. */
export const LONGEST_FRAGMENT = 1_900_000;
/** A larger table fits neither the address nor the storage, and packing it at each edit would freeze the page. */
const MOST_KEPT_CELLS = 500_000;
const SLOT_KEY = "smoothset:slot";
/** In place of a slot, so that a reload does not save an untouched example. */
const BUILT_IN = "built-in";

/** `badLink` is why the address could not be opened. While it is set, the address is left as it came. */
export const usePersistence = create<{ badLink?: string; unsaved: boolean }>(() => ({ unsaved: false }));

const builtIn = new Set<string>();
const saver = new Saver(shelf, (fragment) => builtIn.has(fragment));

/** Opens an example or a blank page, which is saved only once it is changed. */
export function openBuiltIn(scenario: Scenario): void {
  builtIn.add(toFragment(scenario));
  open(scenario);
}

let written: Version | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;

function write(version: Version, toAddress: boolean): void {
  if (version === written || !version.id) return;
  written = version;
  const { observations } = version.scenario;
  if (observations?.kind === "table" && observations.rows.length * observations.names.length > MOST_KEPT_CELLS) {
    usePersistence.setState({ unsaved: true });
    if (toAddress) ifAllowed(() => history.replaceState(null, "", location.pathname + location.search));
    return;
  }
  const fragment = toFragment(version.scenario);
  // An embedded page and the steps of a built-in lesson are not the user's work. The address still holds them.
  const own = !EMBEDDED && version.scenario.lesson?.id === undefined;
  usePersistence.setState({ unsaved: own && !saver.save(version, fragment) });
  ifAllowed(() =>
    sessionStorage.setItem(SLOT_KEY, saver.slotOf(version.id) ?? (builtIn.has(fragment) ? BUILT_IN : "")),
  );
  if (!toAddress || usePersistence.getState().badLink) return;
  const address = fragment.length <= LONGEST_FRAGMENT ? `#${fragment}` : location.pathname + location.search;
  ifAllowed(() => history.replaceState(null, "", address));
}

/** Writes at once, and then at most once a pause, which grows with the cost of writing. */
function writeSoon(): void {
  const { present } = useWork.getState();
  if (pause || present === written) return;
  const start = performance.now();
  write(present, true);
  const resume = (): void => {
    pause = undefined;
    writeSoon();
  };
  pause = setTimeout(resume, Math.max(LEAST_PAUSE_MS, 10 * (performance.now() - start)));
}

/** Brings the address and the storage up to date now. */
export function flush(): void {
  write(useWork.getState().present, true);
}

/** The newest saved scenario that can be read, or else the first example. */
export function openLatest(): void {
  usePersistence.setState({ badLink: undefined });
  written = undefined;
  if (useWork.getState().present.id) return flush();
  for (const { fragment } of EMBEDDED ? [] : shelf.list()) {
    const scenario = ifAllowed(() => fromFragment(fragment));
    if (scenario) return open(scenario);
  }
  openBuiltIn(FIRST_EXAMPLE.scenario);
}

function openAddress(slot?: string | null): void {
  const fragment = location.hash.slice(1);
  write(useWork.getState().present, false);
  if (fragment === "") return openLatest();
  try {
    const [scenario, id] = [fromFragment(fragment), newId()];
    if (slot === BUILT_IN) builtIn.add(fragment);
    if (slot && shelf.get(slot)?.fragment === fragment) saver.resume(id, slot, fragment);
    usePersistence.setState({ badLink: undefined });
    open(scenario, id);
  } catch (error) {
    usePersistence.setState({ badLink: messageOf(error) });
  }
}

/** Opens what the address holds, and from then on keeps the address and the storage in step with the work. */
export function startPersistence(): void {
  useWork.subscribe(({ present, beforeGesture }, before) => {
    if (present.id !== before.present.id) {
      write(before.present, false);
      usePersistence.setState({ badLink: undefined });
    }
    if (present.id !== before.present.id || (before.beforeGesture && !beforeGesture)) flush();
    // A drag is written once it ends, which leaves its frames to the pictures.
    else if (!beforeGesture) writeSoon();
  });
  addEventListener("hashchange", () => openAddress());
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  openAddress(arrival?.type === "reload" ? ifAllowed(() => sessionStorage.getItem(SLOT_KEY)) : undefined);
}
