import type { RosterEntry } from "../core/desk-formats.ts";
import { hasCamera, watchForCodes } from "./camera.js";
import { DESK } from "./desk-facts.js";
import { post } from "./desk-post.js";
import { record } from "./desk-taps.js";
import { sha256 } from "./hashes/sha2.js";
import { claimNotice, say } from "./notice.js";
import { now } from "./offline/clock.js";
import { everyone, rosterLoaded } from "./offline/roster.js";
import type { How, Who } from "./offline/tap.js";
import { cardKeyIn } from "./search.js";
import { playTones } from "./sound.js";
import { isLost } from "./stream.js";
import { whoHas, whoIs } from "./tap-forms.js";

const SHOWN_MS = 4000;

/** A scan is a tap, whether it comes from the camera or from a scanner that types. `instead` may give it an earlier time. */
export async function scanned(
  text: string,
  instead?: (who: Who, how: How) => Promise<unknown>,
): Promise<void> {
  const [moment, tell] = [now(), claimNotice()];
  const key = cardKeyIn(text);
  if (key === undefined) return turnDown("That is not a player's card. Type their bib or name.");
  await rosterLoaded;
  const holder = holderOf(key);
  if (holder) {
    greet(holder);
    const how = holder.phoneEnd === null ? { delivery: "witnessed", reason: "Has no phone" } : {};
    await (instead ? instead(whoIs(holder), how) : record([whoIs(holder)], how, moment, tell));
  } else if (instead) turnDown("That card is not on this device's list. Type their bib.");
  else if (!isLost()) await askServer(text, key);
  else {
    await record([whoHas("")], {}, moment, tell);
    turnDown("That card is not on this device's list. The time is noted: give it their bib.");
  }
}

function holderOf(key: string): RosterEntry | undefined {
  const digest = [...sha256(new TextEncoder().encode(key))]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("");
  return everyone().find(({ card }) => card && digest.startsWith(card));
}

/** The device's roster may not have come yet. The answer brings their entry with it. */
async function askServer(text: string, key: string): Promise<void> {
  await post(`/desk/${DESK.checkpointId}/find`, new URLSearchParams({ q: text }));
  const holder = holderOf(key);
  if (holder) greet(holder);
  else turnDown();
}

function greet({ name, bib, offRoute }: RosterEntry): void {
  playTones([1320], 0.15);
  showLarge(bib ? `${bib} ${name}` : name, offRoute ? "warning" : "good");
}

function turnDown(why?: string): void {
  playTones([220, 220], 0.2);
  showLarge("Not checked in", "bad");
  if (why) say(why, "bad");
}

let hiding: number | undefined;

function showLarge(text: string, tone: string): void {
  const sign = document.getElementById("desk-scanned");
  if (!sign) return;
  Object.assign(sign, { textContent: text, className: tone, hidden: false });
  clearTimeout(hiding);
  hiding = setTimeout(() => sign.toggleAttribute("hidden", true), SHOWN_MS);
}

const button = document.getElementById("desk-scan");
const video = document.querySelector<HTMLVideoElement>("#desk-camera");
let watching: AbortController | undefined;

function showCamera(on: AbortController | undefined): void {
  watching?.abort();
  watching = on;
  button?.setAttribute("aria-pressed", String(on !== undefined));
  video?.toggleAttribute("hidden", on === undefined);
}

button?.toggleAttribute("hidden", !hasCamera);
button?.addEventListener("click", async () => {
  const own = watching ? undefined : new AbortController();
  showCamera(own);
  if (!own || !video) return;
  say("Hold a card up to the camera.", "good");
  await watchForCodes(video, own.signal, scanned).catch((error: unknown) => {
    if (own.signal.aborted) return;
    showCamera(undefined);
    const refused = error instanceof DOMException && error.name === "NotAllowedError";
    say(
      refused
        ? "The camera is not allowed. Allow it in the browser's settings, or type bibs."
        : "The camera is not working. Press Scan to try again, or type bibs.",
      "bad",
    );
  });
});
