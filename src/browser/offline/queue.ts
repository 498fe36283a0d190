import { DESK } from "../desk-facts.js";
import type { Moment } from "./clock.js";
import { writeCookie } from "./cookies.js";
import { onShelf } from "./database.js";
import { announce } from "./news.js";
import type { How, Tap, Who } from "./tap.js";

/** Taps that the device could not store. They are sent like the rest, for as long as the page stays open. */
const unstored = new Map<string, Tap>();
let lastTick = 0;

export function newKey(): string {
  lastTick = Math.max(lastTick + 1, Date.now());
  return [lastTick.toString(36).padStart(9, "0"), ...crypto.getRandomValues(new Uint32Array(3))].join("-");
}

/** Oldest first. */
export async function allTaps(): Promise<Tap[]> {
  const stored = await onShelf<Tap[]>("taps", "readonly", (store) => store.getAll()).catch(() => undefined);
  // The server reads this in order to warn before a sign-out.
  if (stored) writeCookie("taps_waiting", stored.length > 0 ? String(stored.length) : undefined);
  return [...(stored ?? []), ...unstored.values()];
}

export async function addTap(who: Who, how: How, moment: Moment): Promise<{ tap: Tap; stored: boolean }> {
  const tap: Tap = { ...DESK, key: newKey(), who, how, moment };
  await onShelf("taps", "readwrite", (store) => store.put(tap, tap.key)).catch(() =>
    unstored.set(tap.key, tap),
  );
  await changed();
  return { tap, stored: !unstored.has(tap.key) };
}

/** Changes a tap as it stands now, whatever another tab has done to it. To return nothing is to remove it. */
export async function changeTap(
  key: string,
  change: (tap: Tap) => Tap | undefined,
): Promise<Tap | undefined> {
  let after: Tap | undefined;
  const inMemory = unstored.get(key);
  if (inMemory) {
    after = change(inMemory);
    if (after) unstored.set(key, after);
    else unstored.delete(key);
  } else {
    await onShelf("taps", "readwrite", (store) => {
      const reading: IDBRequest<Tap | undefined> = store.get(key);
      reading.onsuccess = () => {
        after = reading.result && change(reading.result);
        if (after) store.put(after, key);
        else store.delete(key);
      };
      return reading;
    });
  }
  await changed();
  return after;
}

/** One that the server may have stays in the queue, to be undone there too. */
export async function takeBack(key: string): Promise<void> {
  await changeTap(key, (tap) => (tap.tried ? { ...tap, undone: true } : undefined));
}

async function changed(): Promise<void> {
  await allTaps();
  announce({ of: "queue" });
}
