import { tell } from "../state/overlays";
import { flush } from "../state/persistence";
import { EMBEDDED } from "../state/stage";

/** The first picture has the connection to itself for this long. Then the rest, solvers included, is fetched and kept. */
const HEAD_START_MS = 2500;

/** The address holds the work across the reload, so work that is too large for it has to be saved first. */
function update(waiting: ServiceWorker): void {
  flush();
  if (location.hash === "")
    return tell({
      tone: "error",
      text: "This scenario is too large to survive a reload. Export it, and then close and reopen the page.",
    });
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  waiting.postMessage({ type: "SKIP_WAITING" });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register("./sw.js");
  const offer = (): void => {
    const { waiting } = registration;
    if (!waiting || !navigator.serviceWorker.controller) return;
    tell({
      tone: "info",
      text: "A new version of Smoothset is ready.",
      actions: [{ label: "Reload with my work", run: (): void => update(waiting) }],
    });
  };
  registration.addEventListener("updatefound", () => registration.installing?.addEventListener("statechange", offer));
  offer();
}

/** A new version waits until the user asks for it, or every tab has closed. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD || EMBEDDED) return;
  // Where service workers are missing or forbidden, the page simply needs the network.
  setTimeout(() => void register().catch(() => undefined), HEAD_START_MS);
}
