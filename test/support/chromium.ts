import { chromium } from "playwright-core";
import { findChromium } from "./programs.ts";

const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

export function launchChromium(args: string[] = []) {
  const executablePath = findChromium();
  return chromium.launch({
    executablePath,
    channel: executablePath ? undefined : "chrome",
    args: [...QUIET, "--disable-gpu", ...args],
  });
}
