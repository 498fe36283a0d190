import { ok, safeTry } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { ArrivalChange, Correction } from "../../core/records/corrections.ts";
import type { Checkpoint, Game, Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import {
  asProven,
  changesIn,
  putBack,
  type Revision,
  standsAsLeft,
  tapsSince,
} from "../../core/rules/corrections.ts";
import { byId } from "../../core/rules/groups.ts";
import { nameAndBib } from "../../core/rules/players.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { isoSecond } from "../../core/rules/time.ts";
import { courseOf } from "../../platform/look-ups/course.ts";
import type { Services } from "../../platform/services.ts";
import type { Query, Reader } from "../../platform/store/store.ts";
import { asStaff, type StaffWork } from "../../platform/work.ts";
import { visitFrom } from "../arrivals/settle-visits.ts";
import { type Planning, revise, unlessClash } from "./revise.ts";
import { giveBib } from "./swap.ts";

/** A marshal is shown their own. */
export function correctionsFor(
  reader: Reader,
  { id, role }: Staff,
  gameId: string,
  query: Query<Correction>,
): Promise<Correction[]> {
  return reader.find("corrections", { gameId, staffId: role === "organiser" ? undefined : id }, query);
}

function placesIn(changes: readonly ArrivalChange[]): Pick<Arrival, "playerId" | "checkpointId">[] {
  return changes.flatMap(({ was, left }) => [was ?? [], left ?? []].flat());
}

/** A marshal may undo their own, while its checkpoints are still theirs. */
function mayUndoCorrection(staff: Staff, { staffId, arrivals, bibs }: Correction): boolean {
  if (staff.role === "organiser") return true;
  return (
    staffId === staff.id &&
    bibs.length === 0 &&
    placesIn(arrivals).every(({ checkpointId }) => mayWork(staff, checkpointId))
  );
}

/** All of it or none of it. Whatever has been recorded since is kept, or else stands in the way. */
export function undoCorrection(services: Services, staff: Staff, id: string): Promise<Outcome<Correction>> {
  return asStaff(services, staff, async (work) =>
    safeTry(async function* () {
      const { tx } = work;
      const correction = await tx.get("corrections", id);
      const game = correction && (await tx.get("games", correction.gameId));
      if (!correction || !game) return refuse("correction_unknown");
      if (!mayUndoCorrection(staff, correction)) return refuse("forbidden");
      if (correction.undone) return refuse("correction_undone");
      const names = await namesIn(tx, correction);
      const revision = yield* await planUndo(work, correction, names);
      yield* await unlessClash(tx, game, revision);
      yield* bibsAsLeft(correction, names);
      const unknownBibs = yield* await unknownBibsAsLeft(tx, correction);

      await revise(work, game, revision);
      recordChanges(work, game, revision, names);
      for (const { playerId, was } of correction.bibs) {
        const player = names.players.get(playerId);
        if (player) giveBib(work, "correction_undone", player, was, null);
      }
      for (const { id, was } of unknownBibs) {
        if (was) tx.put("unknownBibs", was);
        else tx.remove("unknownBibs", id);
      }
      const undone = { ...correction, undone: true };
      tx.put("corrections", undone);
      work.record("correction_undone", { gameId: game.id, detail: correction.summary });
      return ok(undone);
    }),
  );
}

interface Names {
  players: Map<string, Player>;
  checkpoints: Map<string, Checkpoint>;
}

async function namesIn(reader: Reader, { gameId, arrivals, bibs }: Correction): Promise<Names> {
  const named = [...bibs, ...placesIn(arrivals)];
  const players = await reader.find("players", { id: named.map(({ playerId }) => playerId) });
  return {
    players: byId(players),
    checkpoints: byId(await courseOf(reader, gameId)),
  };
}

function describe({ players, checkpoints }: Names, at: Pick<Arrival, "playerId" | "checkpointId">): string {
  const [player, checkpoint] = [players.get(at.playerId), checkpoints.get(at.checkpointId)];
  return `${player ? nameAndBib(player) : "a removed player"} at ${checkpoint?.name ?? "a removed checkpoint"}`;
}

async function planUndo(work: Planning, correction: Correction, names: Names): Promise<Outcome<Revision>> {
  const reader = work.tx;
  const before = await reader.find("arrivals", { playerId: [...names.players.keys()] });
  // One of them may have gone on to another player.
  const standing = byId(await reader.find("arrivals", { id: correction.arrivals.map(({ id }) => id) }));
  const after = byId(before);
  for (const change of correction.arrivals) {
    const now = standing.get(change.id);
    // Of many, one that has since been undone leaves nothing to put back.
    if (!now && change.left && correction.kind !== "move") continue;
    const restored = asItWas(work, change, now, names);
    const about = change.left ?? change.was;
    if (restored === "overtaken")
      return refuse("correction_overtaken", {
        values: { what: `The arrival of ${about && describe(names, about)}` },
      });
    if (restored) after.set(change.id, restored);
    else after.delete(change.id);
  }
  return ok({ before, after: [...after.values()] });
}

function asItWas(
  work: Planning,
  { was, left }: ArrivalChange,
  now: Arrival | undefined,
  { players, checkpoints }: Names,
): Arrival | null | "overtaken" {
  if (!was) {
    if (!now || !left || !standsAsLeft(now, left)) return "overtaken";
    // A tap that has come since would have been the arrival.
    const [first, ...repeats] = tapsSince(now, left);
    return first ? { ...visitFrom(work, now, first, repeats), id: now.id } : null;
  }
  const player = players.get(was.playerId);
  const restored = left ? now && putBack(now, was, left) : asProven(was);
  if (!restored || !player || !checkpoints.has(was.checkpointId)) return "overtaken";
  return { ...restored, routeId: player.routeId };
}

function bibsAsLeft({ bibs }: Correction, { players }: Names): Outcome<void> {
  const changed = bibs.find(({ playerId, left }) => players.get(playerId)?.bib !== left);
  if (!changed) return ok(undefined);
  const name = players.get(changed.playerId)?.name ?? "a removed player";
  return refuse("correction_overtaken", { values: { what: `The bib of ${name}` } });
}

function recordChanges({ record }: StaffWork, { timeZone }: Game, revision: Revision, names: Names): void {
  for (const { was, left } of changesIn(revision)) {
    const [from, to] = [was, left].map((at) =>
      at ? `${describe(names, at)}, ${isoSecond(at.arrivedAt, timeZone)}` : "no arrival",
    );
    const checkpoint = names.checkpoints.get((left ?? was)?.checkpointId ?? "");
    for (const id of new Set([was, left].flatMap((at) => at?.playerId ?? [])))
      record("correction_undone", {
        player: names.players.get(id),
        checkpoint,
        detail: `From ${from} to ${to}`,
      });
  }
}

/** The unknown bibs that are to be put back. One that has been discarded since stays so. */
async function unknownBibsAsLeft(
  reader: Reader,
  correction: Correction,
): Promise<Outcome<Correction["unknownBibs"]>> {
  const { gameId, kind, unknownBibs } = correction;
  const rows = await reader.find("unknownBibs", { id: unknownBibs.map(({ id }) => id) });
  const standing = byId(rows);
  if (kind === "match" || kind === "discard") return ok(unknownBibs.filter(({ id }) => standing.has(id)));
  const matches = await reader.find("corrections", { gameId, kind: "match", undone: false });
  const matched = new Set(matches.flatMap((each) => each.unknownBibs.map(({ id }) => id)));
  for (const { id, leftAt } of unknownBibs) {
    const now = standing.get(id);
    if (now && (matched.has(id) || (now.open && now.arrivedAt !== leftAt)))
      return refuse("correction_overtaken", {
        values: { what: `The kept time of ${now.bib ?? "a player with no bib"}` },
      });
  }
  return ok(unknownBibs.filter(({ id }) => standing.get(id)?.open || (kind === "sheet" && standing.has(id))));
}
