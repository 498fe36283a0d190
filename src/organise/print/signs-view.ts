import { setImmediate as yieldToRequests } from "node:timers/promises";
import { joinUrl, postUrl } from "../../checkin/links.ts";
import type { Checkpoint, Game } from "../../core/records/games.ts";
import type { Site } from "../../platform/services.ts";
import { qrCodeOf } from "../../web/qr-code.ts";

export interface Sign {
  checkpoint: Checkpoint;
  link: string;
  /** An image's address. */
  qrCode: string;
}

/** One for each of these that is a post. */
export async function signsFor(site: Site, checkpoints: readonly Checkpoint[]): Promise<Sign[]> {
  const signs: Sign[] = [];
  for (const checkpoint of checkpoints) {
    const link = postUrl(site, checkpoint);
    if (link === null) continue;
    await yieldToRequests();
    signs.push({ checkpoint, link, qrCode: qrCodeOf(link) });
  }
  return signs;
}

/** Null while joining is closed. */
export function posterFor(site: Site, game: Game): Omit<Sign, "checkpoint"> | null {
  const link = joinUrl(site, game);
  return link === null ? null : { link, qrCode: qrCodeOf(link) };
}
