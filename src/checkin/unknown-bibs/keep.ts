import { err, ok } from "neverthrow";
import type { UnknownBib } from "../../core/records/corrections.ts";
import type { Player } from "../../core/records/games.ts";
import { MOVED_ON_MS } from "../../core/rules/arrivals.ts";
import { bibProblems, nameAndBib, readBib } from "../../core/rules/players.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { bibKey } from "../../core/rules/search.ts";
import { readTap, type TapDetails } from "../../core/rules/taps.ts";
import { bibAndTime, MATCHED_REASON } from "../../core/wording/unknown-bibs.ts";
import { newId } from "../../platform/ids.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import type { StaffWork } from "../../platform/work.ts";
import type { Tapped } from "../arrivals/record-seen.ts";
import { recordTap } from "../arrivals/tap.ts";

export interface Sighting extends TapDetails {
  /** Undefined if nobody has the bib. */
  player?: Player;
  /** Without one, only the time is noted. */
  bib?: string | null;
  key?: string;
  /** The id or key of an unknown bib at this checkpoint, whose time and place it takes. */
  replaces?: string;
}

export type Sighted = { tapped: Tapped; kept?: never } | { kept: UnknownBib; tapped?: never };

/** Taps the player if there is one, and otherwise keeps what there is. */
export async function tapOrKeep(work: StaffWork, desk: Desk, sighting: Sighting): Promise<Outcome<Sighted>> {
  const noted = await findNoted(work.tx, desk, sighting.replaces);
  const taker = noted && (await takerOf(work.tx, noted));
  if (taker && taker.id !== sighting.player?.id)
    return refuse("time_taken", { values: { name: nameAndBib(taker) } });
  const { player, ...details } = noted ? { ...sighting, ...asNoted(noted, work.now) } : sighting;
  const sighted: Outcome<Sighted> = player
    ? (await recordTap(work, { ...details, checkpointId: desk.checkpoint.id, playerId: player.id })).map(
        (tapped) => ({ tapped }),
      )
    : (await keepUnknownBib(work, desk, details)).map((kept) => ({ kept }));
  if (noted && sighted.isOk() && sighted.value.kept?.id !== noted.id)
    work.tx.put("unknownBibs", { ...noted, open: false });
  return sighted;
}

async function findNoted(
  reader: Reader,
  desk: Desk,
  name: string | undefined,
): Promise<UnknownBib | undefined> {
  if (!name) return undefined;
  const noted = (await reader.get("unknownBibs", name)) ?? (await keptWithKey(reader, desk.game.id, name));
  return noted?.checkpointId === desk.checkpoint.id ? noted : undefined;
}

/** Two devices at one desk may each give the same time a bib. */
async function takerOf(
  reader: Reader,
  { open, gameId, checkpointId, arrivedAt }: UnknownBib,
): Promise<Player | undefined> {
  const arrival = open ? undefined : await findOne(reader, "arrivals", { gameId, checkpointId, arrivedAt });
  return arrival && reader.get("players", arrival.playerId);
}

/** A player who is named at once gets a code, like any other. */
function asNoted({ arrivedAt, reason }: UnknownBib, now: number): TapDetails {
  const isFresh = reason === null && now - arrivedAt < MOVED_ON_MS;
  return isFresh ? { arrivedAt } : { arrivedAt, delivery: "witnessed", reason: reason ?? MATCHED_REASON };
}

export function keptWithKey(reader: Reader, gameId: string, key: string): Promise<UnknownBib | undefined> {
  return findOne(reader, "unknownBibs", { gameId, key });
}

export async function keepUnknownBib(
  { tx, now, staff, record }: StaffWork,
  { game, checkpoint }: Desk,
  sighting: Omit<Sighting, "player" | "replaces">,
): Promise<Outcome<UnknownBib>> {
  if (!mayWork(staff, checkpoint.id)) return refuse("not_your_checkpoint");
  const earlier = sighting.key && (await keptWithKey(tx, game.id, sighting.key));
  if (earlier) return ok(earlier);
  const bib = readBib(sighting.bib);
  const problems = bibProblems(bib);
  if (problems.length > 0) return err(problems);
  return readTap(game, sighting, now).map((seen) => {
    const kept = {
      ...seen,
      id: newId(),
      gameId: game.id,
      checkpointId: checkpoint.id,
      staffId: staff.id,
      bib,
      bibKey: bib && bibKey(bib),
      key: sighting.key || null,
      open: true,
    };
    tx.put("unknownBibs", kept);
    record("bib_kept", { checkpoint, detail: bibAndTime(kept, game.timeZone) });
    return kept;
  });
}
