import { existsSync } from "node:fs";
import type { Browser } from "playwright-core";
import { findOnPath } from "./tools.js";

/** `$CHROMIUM`, else one on PATH, else the one that Playwright installed. */
export async function findChromium(): Promise<string | undefined> {
  const installed = process.env.CHROMIUM ?? ["chromium", "google-chrome"].map(findOnPath).find(Boolean);
  if (installed) return installed;
  const downloaded = (await import("playwright-core")).chromium.executablePath();
  return existsSync(downloaded) ? downloaded : undefined;
}

export async function launchChromium(): Promise<Browser> {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error("Chromium was not found. `npm test` installs it; or set CHROMIUM to its path");
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
