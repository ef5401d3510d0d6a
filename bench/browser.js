import { chromium } from "playwright";
import { serve } from "../e2e/server.js";
import "../scripts/build.js";
import { findChromium, installChromium } from "../scripts/chromium.js";

const ARGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

/**
 * Serves the built site, or that of another build's `command`, and calls `use` with a blank tab in a new Chromium and
 * the site's address.
 */
export async function withPage(use, { command, ...context } = {}) {
  installChromium();
  const browser = await chromium.launch({ executablePath: findChromium(), args: ARGS });
  const { address, stop } = await serve(command);
  try {
    return await use(await browser.newPage({ viewport: { width: 1366, height: 768 }, ...context }), address);
  } finally {
    stop();
    await browser.close();
  }
}
