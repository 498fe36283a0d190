// The banner of calls for help on every staff page, and its sound.
import { ask } from "./ask.js";
import { showIf } from "./elements.js";
import { morphAll } from "./morph.js";
import { canSound, playTones, wakeAudio } from "./sound.js";

const SOUND_EVERY_MS = 4000;
/** A hidden tab gives up its stream, so it asks instead. The browser may stretch this to a minute. */
const ASK_EVERY_MS = 10_000;
const TITLE = document.title;

const button = document.getElementById("calls-sound");

function openCalls(): string[] {
  return document.getElementById("calls")?.dataset.ids?.split(" ").filter(Boolean) ?? [];
}

/** Muting is for the calls that are open now, in every tab. The next one sounds, as does one that is made again. */
function mutedCalls(): string[] {
  return localStorage.getItem("muted-calls")?.split(" ") ?? [];
}

function isMuted(): boolean {
  return openCalls().every((id) => mutedCalls().includes(id));
}

export function showWatch(html: string): void {
  morphAll(html);
  sound();
}

function showState(): void {
  const calling = openCalls().length > 0;
  document.title = calling ? `⚠ Call for help · ${TITLE}` : TITLE;
  if (!button) return;
  button.hidden = !calling;
  button.textContent = isMuted() ? "Unmute" : "Mute";
  showIf("calls-silent", !isMuted() && !canSound());
}

/** It sounds as soon as it is allowed to. */
function readySound(): void {
  wakeAudio().addEventListener("statechange", sound);
}

let soundedAt = -Infinity;

function sound(): void {
  if (!isMuted() && !canSound()) readySound();
  showState();
  if (isMuted() || !canSound() || performance.now() - soundedAt < SOUND_EVERY_MS / 2) return;
  soundedAt = performance.now();
  playTones([880, 660, 880], 0.25);
}

async function askIfHidden(): Promise<void> {
  if (!document.hidden) return;
  const response = await ask("/calls", { redirect: "error" }).catch(() => undefined);
  if (response?.ok) showWatch(await response.text());
}

if (button) {
  button.addEventListener("click", () => {
    localStorage.setItem("muted-calls", isMuted() ? "" : openCalls().join(" "));
    sound();
  });
  // Safari needs the sound to be readied during a touch, and a call may come long after the last one.
  for (const touch of ["click", "keydown"]) addEventListener(touch, readySound);
  addEventListener("storage", showState);
  setInterval(sound, SOUND_EVERY_MS);
  setInterval(askIfHidden, ASK_EVERY_MS);
  sound();
}
