import { ok } from "neverthrow";
import type { Correction, UnknownBib } from "../../core/records/corrections.ts";
import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { changesIn } from "../../core/rules/corrections.ts";
import { nameAndBib } from "../../core/rules/players.ts";
import { andThen, type Outcome, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { dayAndTime } from "../../core/rules/time.ts";
import { bibAndTime, bibOrTime, MATCHED_REASON } from "../../core/wording/unknown-bibs.ts";
import { routeOf } from "../../platform/look-ups/course.ts";
import { type Desk, deskOf } from "../../platform/look-ups/current-desk.ts";
import { asOrganiser } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff, doneBy, type StaffWork } from "../../platform/work.ts";
import type { Tapped } from "../arrivals/record-seen.ts";
import { recordAfterwards } from "../arrivals/tap.ts";
import { remember } from "../corrections/revise.ts";

interface Kept extends Desk {
  unknown: UnknownBib;
}

export function matchUnknownBib(
  services: Services,
  staff: Staff,
  id: string,
  playerId: string,
): Promise<Outcome<Tapped>> {
  return asOrganiser(services, staff, async (work) =>
    andThen(await findOpen(work, id), async (kept) => {
      const [player] = await work.tx.find("players", { id: playerId, gameId: kept.game.id });
      return player ? ok(await match(work, kept, player)) : refuse("player_unknown", { field: "player" });
    }),
  );
}

/** Call it with players who have just been given their bibs. Gives how many unknown ones were theirs. */
export async function matchGivenBibs(
  work: StaffWork,
  gameId: string,
  players: readonly Player[],
): Promise<number> {
  const { tx } = work;
  const owners = new Map(players.map((player) => [player.bibKey, player]));
  owners.delete(null);
  const open =
    owners.size > 0 ? await tx.find("unknownBibs", { gameId, open: true }, { orderBy: "arrivedAt" }) : [];
  let matched = 0;
  for (const unknown of open) {
    const player = owners.get(unknown.bibKey);
    const desk = player && (await deskOf(tx, unknown.checkpointId));
    if (!player || !desk) continue;
    await match(work, { ...desk, unknown }, player);
    matched++;
  }
  return matched;
}

export function discardUnknownBib(
  services: Services,
  staff: Staff,
  id: string,
): Promise<Outcome<UnknownBib>> {
  return asStaff(services, staff, async (work) =>
    (await findOpen(work, id)).map((kept) => {
      discard(work, kept);
      return kept.unknown;
    }),
  );
}

export function discard(work: StaffWork, kept: Kept): void {
  const { game, checkpoint, unknown } = kept;
  work.tx.put("unknownBibs", { ...unknown, open: false });
  work.record("bib_discarded", { checkpoint, detail: bibAndTime(unknown, game.timeZone) });
  const unknownBibs = closing(unknown);
  remember(work, { gameId: game.id, kind: "discard", summary: `Discarded ${describe(kept)}`, unknownBibs });
}

async function findOpen({ tx, staff }: StaffWork, id: string): Promise<Outcome<Kept>> {
  const unknown = await tx.get("unknownBibs", id);
  const desk = unknown?.open && (await deskOf(tx, unknown.checkpointId));
  if (!unknown || !desk) return refuse("unknown_bib_gone");
  return mayWork(staff, desk.checkpoint.id) ? ok({ ...desk, unknown }) : refuse("not_your_checkpoint");
}

/** The arrival is on the word of whoever saw the bib. */
async function match(work: StaffWork, kept: Kept, player: Player): Promise<Tapped> {
  const { tx } = work;
  const { game, checkpoint, unknown } = kept;
  const witness = (await tx.get("staff", unknown.staffId ?? "")) ?? work.staff;
  tx.put("unknownBibs", { ...unknown, open: false });
  work.record("bib_matched", { player, checkpoint, detail: bibAndTime(unknown, game.timeZone) });
  const before = await tx.find("arrivals", { playerId: player.id });
  const tapped = await recordAfterwards(
    doneBy(work, witness),
    { game, checkpoint, player, route: await routeOf(tx, player) },
    {
      arrivedAt: unknown.arrivedAt,
      receivedAt: unknown.receivedAt,
      entry: unknown.entry === "text" ? "text" : "backdated",
      reason: unknown.reason ?? MATCHED_REASON,
    },
  );
  remember(work, {
    gameId: game.id,
    kind: "match",
    summary: `Matched ${describe(kept)}, to ${nameAndBib(player)}`,
    arrivals: changesIn({ before, after: await tx.find("arrivals", { playerId: player.id }) }),
    unknownBibs: closing(unknown),
  });
  return tapped;
}

function closing(was: UnknownBib): Correction["unknownBibs"] {
  return [{ id: was.id, was, leftAt: was.arrivedAt }];
}

function describe({ game, checkpoint, unknown }: Kept): string {
  return `${bibOrTime(unknown)} at ${checkpoint.name}, ${dayAndTime(unknown.arrivedAt, game.timeZone, true)}`;
}
