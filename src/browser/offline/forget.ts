import { onShelf } from "./database.js";
import { announce } from "./news.js";

/** The service worker names its caches of desks by this and the release. */
const DESK_CACHES = "desks:";

async function deskCacheNames(): Promise<string[]> {
  return "caches" in globalThis ? (await caches.keys()).filter((name) => name.startsWith(DESK_CACHES)) : [];
}

export async function forgetDesk(checkpointId: string): Promise<void> {
  for (const shelf of ["rosters", "rosterChanges"] as const)
    await onShelf(shelf, "readwrite", (store) => store.delete(checkpointId));
  for (const name of await deskCacheNames())
    await (await caches.open(name)).delete(`/desk/${checkpointId}/stored`);
}

/** After a sign-out. Waiting taps go only if the marshal has said so. */
export async function forgetAllDesks({ taps }: { taps: boolean }): Promise<void> {
  announce({ of: "sign-out" });
  for (const shelf of ["rosters", "rosterChanges"] as const)
    await onShelf(shelf, "readwrite", (store) => store.clear());
  if (taps) await onShelf("taps", "readwrite", (store) => store.clear());
  for (const name of await deskCacheNames()) await caches.delete(name);
}
