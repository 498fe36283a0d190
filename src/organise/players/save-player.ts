import { err, ok, Result } from "neverthrow";
import { leaveNumber } from "../../checkin/trust/trust.ts";
import { matchGivenBibs } from "../../checkin/unknown-bibs/match.ts";
import type { Game, Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type EmergencyDetails, readEmergencyDetails } from "../../core/rules/emergency.ts";
import {
  type Enrolment,
  type PlayerDetails,
  type PlayerInput,
  readEnrolment,
  readPlayer,
  withKeys,
} from "../../core/rules/players.ts";
import { type Outcome, problemsIn, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { routeChooser } from "../../core/rules/routes.ts";
import { bibKey } from "../../core/rules/search.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import { newSecret } from "../../platform/ids.ts";
import { routesOf } from "../../platform/look-ups/course.ts";
import { ownGame } from "../../platform/look-ups/own-games.ts";
import { LINK_KEY_LENGTH, newPlayer } from "../../platform/new-player.ts";
import { organisePlayer } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Reader, type Transaction } from "../../platform/store/store.ts";
import { asStaff } from "../../platform/work.ts";
import { describeEdit } from "./describe-edit.ts";

export interface SavedPlayer {
  player: Player;
  /** The number is possible, but in no range known to be in use. */
  unlisted: boolean;
  /** How many unknown bibs turned out to be theirs. */
  matched: number;
}

export function addPlayer(
  services: Services,
  staff: Staff,
  gameId: string,
  input: PlayerInput,
  key: string | null = null,
): Promise<Outcome<SavedPlayer>> {
  return asStaff(services, staff, async (work) => {
    const { tx, record } = work;
    const game = await ownGame(tx, staff, gameId);
    if (game.isErr()) return err(game.error);
    const earlier = key && (await findOne(tx, "players", { gameId, key }));
    if (earlier) return ok({ player: earlier, unlisted: false, matched: 0 });
    if (input.status && staff.role !== "organiser") return refuse("forbidden", { field: "status" });
    return (await validate(tx, game.value, input)).asyncMap(async ({ details, unlisted }) => {
      const player = { ...newPlayer(gameId, details), key };
      tx.put("players", player);
      record("player_added", { player });
      return { player, unlisted, matched: await matchGivenBibs(work, gameId, [player]) };
    });
  });
}

/** What is left out stays as it is. */
export function editPlayer(
  services: Services,
  staff: Staff,
  playerId: string,
  input: Partial<PlayerInput>,
): Promise<Outcome<SavedPlayer>> {
  return organisePlayer(services, staff, playerId, async (work, before) => {
    const { tx, game, now, record } = work;
    const typed = { ...before, noPhone: before.phone === null, ...input };
    return (await validate(tx, game, typed, playerId)).asyncMap(async ({ details, unlisted }) => {
      const player = await changePlayer(tx, before, details, now);
      const routes = await routesOf(tx, game.id);
      record("player_edited", { player, detail: describeEdit({ game, routes }, before, player) });
      const matched = player.bibKey === before.bibKey ? 0 : await matchGivenBibs(work, game.id, [player]);
      return { player, unlisted, matched };
    });
  });
}

/** A corrected number takes back the link, the trust and any code that went to the wrong one. */
export async function changePlayer(
  tx: Transaction,
  before: Player,
  details: PlayerDetails & Partial<Enrolment & EmergencyDetails>,
  now: number,
): Promise<Player> {
  const wentAstray = before.phone !== null && before.phone !== details.phone;
  const player = withKeys({
    ...before,
    ...details,
    linkKey: wentAstray ? newSecret(LINK_KEY_LENGTH) : before.linkKey,
  });
  tx.put("players", player);
  if (wentAstray) await leaveNumber(tx, before);
  const moved = player.routeId !== before.routeId;
  for (const arrival of wentAstray || moved ? await tx.find("arrivals", { playerId: before.id }) : []) {
    if (moved) tx.put("arrivals", { ...arrival, routeId: player.routeId });
    if (wentAstray) await retireCodesFor(tx, before.phone, arrival.id, now);
  }
  return player;
}

async function validate(
  reader: Reader,
  game: Game,
  input: PlayerInput,
  ownId?: string,
): Promise<Outcome<{ details: PlayerDetails & Enrolment & EmergencyDetails; unlisted: boolean }>> {
  const { details, parsedPhone, problems } = readPlayer(input, game.country);
  const { phone, bib } = details;
  const samePhone =
    phone === null || game.sharedPhones
      ? undefined
      : await findOne(reader, "players", { gameId: game.id, phone });
  const sameBib =
    bib === null ? undefined : await findOne(reader, "players", { gameId: game.id, bibKey: bibKey(bib) });
  const routes = await routesOf(reader, game.id);
  // Someone who is in the game already was left without a route on purpose.
  const entry = readEnrolment(ownId ? input : { ...input, routeId: routeChooser(routes)(input) }, routes);
  const emergency = readEmergencyDetails(input, game.country);
  const all: Refusal[] = [...problems, ...problemsIn(entry, emergency)];
  if (samePhone && samePhone.id !== ownId)
    all.push({ reason: "duplicate_phone", field: "phone", values: { name: samePhone.name } });
  if (sameBib && sameBib.id !== ownId) {
    all.push({
      reason: "duplicate_bib",
      field: "bib",
      values: { name: sameBib.name, bib: sameBib.bib ?? "" },
    });
  }
  if (all.length > 0) return err(all);
  return Result.combine([entry, emergency]).map(([enrolment, inEmergency]) => ({
    details: { ...details, ...enrolment, ...inEmergency },
    unlisted: parsedPhone?.unlisted ?? false,
  }));
}
