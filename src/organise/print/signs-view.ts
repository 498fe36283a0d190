import { setImmediate as yieldToRequests } from "node:timers/promises";
import { postUrl } from "../../checkin/links.ts";
import type { Checkpoint } from "../../core/records/games.ts";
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
