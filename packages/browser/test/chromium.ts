import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const MISSING = "no Chromium was found. Install it (bash .ci/install-browser.sh) or set CHROMIUM_PATH";
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * Chromium's path, from `CHROMIUM_PATH` or `PATH`. Without one it says that the browser tests are
 * skipped, or in CI throws, since a run that skips them there would pass unnoticed.
 */
export function findChromium(): string | undefined {
  const { CHROMIUM_PATH: chosen, PATH: folders = "", CI: isCi } = process.env;
  const onPath = folders.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = (chosen ? [chosen] : onPath).find((path) => existsSync(path));
  if (found) return found;
  if (isCi) throw new Error(`The browser tests must run in CI, but ${MISSING}.`);
  // Not the console, which Vitest hides for a file whose tests are all skipped.
  process.stderr.write(`Skipping browser tests: ${MISSING}.\n`);
  return undefined;
}

/** A headless Chromium that makes no connections of its own. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`Cannot start a browser: ${MISSING}.`);
  return chromium.launch({ executablePath, args: QUIET });
}
