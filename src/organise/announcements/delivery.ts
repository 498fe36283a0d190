import type { Player } from "../../core/records/games.ts";
import type { Announcement, Text } from "../../core/records/messages.ts";
import { byId } from "../../core/rules/groups.ts";
import { countBatched } from "../../platform/outbox/batches.ts";
import type { Reader } from "../../platform/store/store.ts";

export interface DeliveryCounts {
  waiting: number;
  /** Vonage has them, and has not said whether they arrived. */
  sent: number;
  delivered: number;
  /** Failed, left out or called off. */
  notReached: number;
}

export interface Miss {
  player: Player;
  reason: string;
}

export async function countDelivery(reader: Reader, announcement: Announcement): Promise<DeliveryCounts> {
  const { id: subjectId, recipients, leftOut } = announcement;
  const count = (status: Text["status"]): Promise<number> => reader.count("texts", { subjectId, status });
  // In the order that a text moves, so that one which moves meanwhile is never taken for lost.
  const waiting = (await countBatched(reader, { subjectId })) + (await count("queued"));
  const sent = await count("sent");
  const delivered = await count("delivered");
  const failed = (await count("failed")) + (await count("undelivered"));
  const lost = waiting > 0 ? failed : Math.max(failed, recipients - sent - delivered);
  return { waiting, sent, delivered, notReached: lost + leftOut.length };
}

/** Those who need telling some other way. */
export async function missesOf(reader: Reader, { id, leftOut }: Announcement): Promise<Miss[]> {
  const failed = await reader.find("texts", { subjectId: id, status: ["undelivered", "failed"] });
  const missed = [
    ...leftOut,
    ...failed.map(({ playerId, problem }) => ({ playerId, reason: problem ?? "" })),
  ];
  const found = await reader.find("players", { id: missed.flatMap(({ playerId }) => playerId ?? []) });
  const players = byId(found);
  return missed.flatMap(({ playerId, reason }) => {
    const player = players.get(playerId ?? "");
    return player ? { player, reason } : [];
  });
}
