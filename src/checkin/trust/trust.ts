import { ok } from "neverthrow";
import type { Game, Player } from "../../core/records/games.ts";
import type { Trust } from "../../core/records/phones.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { newId } from "../../platform/ids.ts";
import { organisePlayer } from "../../platform/organiser-work.ts";
import type { Services, Site } from "../../platform/services.ts";
import { findOne, type Reader, removeAll, type Transaction } from "../../platform/store/store.ts";
import { inNameOf, type Work } from "../../platform/work.ts";

type Line = Pick<Player, "gameId" | "phone">;

/** Trust from a rehearsal counts for nothing in live mode. */
export async function trustOf(
  reader: Reader,
  { practice }: Site,
  { gameId, phone }: Line,
): Promise<Trust | undefined> {
  return phone === null ? undefined : findOne(reader, "trusts", { gameId, phone, practice });
}

export async function playersOf(reader: Reader, trusts: readonly Trust[]): Promise<Player[]> {
  const players: Player[] = [];
  for (const { gameId, phone } of trusts) players.push(...(await reader.find("players", { gameId, phone })));
  return players;
}

/** The numbers, of these players', that a desk can ask for a press. */
export async function trustedAtDesks(
  reader: Reader,
  { practice }: Site,
  game: Game,
  players: readonly Player[],
): Promise<Set<string | null>> {
  const phone = game.trustPhones ? players.flatMap((player) => player.phone ?? []) : [];
  const trusts = phone.length > 0 ? await reader.find("trusts", { gameId: game.id, phone, practice }) : [];
  return new Set(trusts.map((trust) => trust.phone));
}

/** Only for a browser that has just proved the number. It takes the place of any other. */
export async function grantTrust(
  work: Work,
  line: Pick<Trust, "gameId" | "phone">,
  browser: string,
): Promise<Trust> {
  const { tx, now, site } = work;
  const players = await endTrust(tx, line);
  const trust = { ...line, id: newId(), browser, at: now, practice: site.practice };
  tx.put("trusts", trust);
  for (const player of players) inNameOf(work, player.name).record("phone_trusted", { player });
  return trust;
}

/** It ends for all who share the phone. */
export function revokeTrust(services: Services, staff: Staff, playerId: string): Promise<Outcome<Player>> {
  return organisePlayer(services, staff, playerId, async ({ tx, site, record }, player) => {
    const trust = await trustOf(tx, site, player);
    for (const each of trust ? await endTrust(tx, trust) : []) record("trust_revoked", { player: each });
    return ok(player);
  });
}

/** Call it once a player no longer has this number. Where it is shared, its trust goes with the last of them. */
export async function leaveNumber(tx: Transaction, { gameId, phone }: Line): Promise<void> {
  if (phone !== null) await leaveNumbers(tx, gameId, [phone]);
}

export async function leaveNumbers(
  tx: Transaction,
  gameId: string,
  phones: readonly string[],
): Promise<void> {
  const mayShare = (await tx.get("games", gameId))?.sharedPhones;
  const sharers = mayShare ? await tx.find("players", { gameId, phone: phones }) : [];
  const kept = new Set(sharers.map(({ phone }) => phone));
  await endTrust(tx, { gameId, phone: phones.filter((phone) => !kept.has(phone)) });
}

async function endTrust(
  tx: Transaction,
  { gameId, phone }: { gameId: string; phone: string | readonly string[] },
): Promise<Player[]> {
  await removeAll(tx, "trusts", { gameId, phone });
  const players = await tx.find("players", { gameId, phone });
  // Written again so that open desks redraw the main button.
  for (const player of players) tx.put("players", player);
  return players;
}
