import { useCallback, useSyncExternalStore } from "react";

const DARK = matchMedia("(prefers-color-scheme: dark)");

function onMediaChange(media: MediaQueryList, listener: () => void): () => void {
  media.addEventListener("change", listener);
  return () => media.removeEventListener("change", listener);
}

function onThemeChange(listener: () => void): () => void {
  const chosen = new MutationObserver(listener);
  chosen.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  const stop = onMediaChange(DARK, listener);
  return () => {
    chosen.disconnect();
    stop();
  };
}

const themeNow = (): string => document.documentElement.dataset.theme ?? (DARK.matches ? "dark" : "light");

/** What a canvas must follow by itself: the theme, and the device pixels for each pixel of the page. */
export function useDisplay(): { theme: string; density: number } {
  const density = devicePixelRatio;
  const onDensityChange = useCallback(
    (listener: () => void) => onMediaChange(matchMedia(`(resolution: ${density}dppx)`), listener),
    [density],
  );
  return {
    theme: useSyncExternalStore(onThemeChange, themeNow),
    density: useSyncExternalStore(onDensityChange, () => devicePixelRatio),
  };
}
