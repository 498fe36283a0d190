import { ok } from "neverthrow";
import type { Game, Player } from "../../core/records/games.ts";
import type { Reply } from "../../core/records/messages.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { gamesMarshalledBy } from "../../platform/look-ups/own-games.ts";
import {
  findOne,
  type Reader,
  type Slice,
  type Store,
  type Transaction,
  type Where,
} from "../../platform/store/store.ts";
import { ERASED } from "./incoming.ts";

export interface InboxEntry {
  reply: Reply;
  player?: Player;
  game?: Game;
}

/** A marshal sees the texts of the players in their games. */
async function visibleTo(reader: Reader, staff: Staff): Promise<Where<Reply>> {
  if (staff.role === "organiser") return { state: "inbox" };
  return { state: "inbox", gameId: await gamesMarshalledBy(reader, staff) };
}

/** Newest first. */
export async function readInbox(reader: Reader, staff: Staff, page: Slice): Promise<InboxEntry[]> {
  const replies = await reader.find("replies", await visibleTo(reader, staff), { ...page, descending: true });
  const players = await reader.find("players", { id: replies.flatMap(({ playerId }) => playerId ?? []) });
  const games = await reader.find("games", { id: replies.flatMap(({ gameId }) => gameId ?? []) });
  return replies.map((reply) => ({
    reply,
    player: players.find(({ id }) => id === reply.playerId),
    game: games.find(({ id }) => id === reply.gameId),
  }));
}

export async function findInInbox(reader: Reader, staff: Staff, id: string): Promise<Reply | undefined> {
  return findOne(reader, "replies", { ...(await visibleTo(reader, staff)), id });
}

/** Gives the text, of which nothing more is then kept. */
export async function takeFromInbox(tx: Transaction, staff: Staff, id: string): Promise<Reply | undefined> {
  const reply = await findInInbox(tx, staff, id);
  if (reply) tx.put("replies", { ...reply, ...ERASED });
  return reply;
}

export function dismissText(store: Store, staff: Staff, id: string): Promise<Outcome<void>> {
  return store.transact(async (tx) => ((await takeFromInbox(tx, staff, id)) ? ok() : refuse("not_found")));
}
