import type { Contact } from "../../core/desk-formats.ts";
import { askForJson } from "../ask.js";
import { setLost } from "../stream.js";
import { takeReading } from "./clock.js";
import { tellThisTab } from "./news.js";

type Standing = "unknown" | "in touch" | "cut off" | "signed out";

let standing: Standing = "unknown";
let asking: Promise<Standing> | undefined;
/** Stays the same unless the device's clock is changed, or the device sleeps. */
let drift = 0;

export function contactStanding(): Standing {
  return standing;
}

/** The next tap waits for a fresh contact. */
export function doubtContact(): void {
  if (standing === "in touch") standing = "unknown";
}

export async function isInTouch(): Promise<boolean> {
  const steady = Math.abs(Date.now() - performance.now() - drift) < 1000;
  return (standing === "in touch" && steady) || (await makeContact()) === "in touch";
}

/** Learns the server's time and the token of whichever sign-in this browser has now. */
export function makeContact(): Promise<Standing> {
  asking ??= askServer().then((found) => {
    asking = undefined;
    standing = found;
    if (found !== "in touch") setLost(true);
    tellThisTab({ of: "queue" });
    return found;
  });
  return asking;
}

async function askServer(): Promise<Standing> {
  const askedAt = performance.now();
  const answer = await askForJson<Contact>("/device");
  if (answer.kind !== "ok")
    return answer.kind === "problem" && answer.status === 401 ? "signed out" : "cut off";
  const { now, csrf } = answer.body;
  drift = Date.now() - performance.now();
  takeReading(now, Math.floor(drift + askedAt), Date.now());
  document.body.dataset.csrf = csrf;
  for (const token of document.querySelectorAll("input[name=_csrf]")) token.setAttribute("value", csrf);
  return "in touch";
}
