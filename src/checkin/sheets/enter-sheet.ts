import { setImmediate } from "node:timers/promises";
import type { ArrivalChange, Correction } from "../../core/records/corrections.ts";
import type { Checkpoint } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { changesIn } from "../../core/rules/corrections.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { tapsOf } from "../../core/rules/revisits.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { routesOf } from "../../platform/look-ups/course.ts";
import { deskOf } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff, type StaffWork } from "../../platform/work.ts";
import { recordAfterwards } from "../arrivals/tap.ts";
import { remember } from "../corrections/revise.ts";
import { keepUnknownBib, keptWithKey } from "../unknown-bibs/keep.ts";
import { planSheet } from "./plan-sheet.ts";
import type { PlannedLine } from "./planner.ts";

/** Room for a full sheet with a name on every line, however it is encoded. */
export const SHEET_BYTES = 2 * 1024 * 1024;

const PAPER_REASON = "Paper sheet";
/** Taps wait for a transaction, so a long sheet takes many short ones. If it is cut short, sending it again does the rest. */
const LINES_AT_ONCE = 50;

type Changes = Pick<Correction, "arrivals" | "unknownBibs">;
type ToWrite = PlannedLine & { fate: "arrival" | "sighting" | "unknown" };

export interface Sheet {
  lines: PlannedLine[];
  /** Undefined if it changed nothing. */
  correction?: Correction;
}

export async function enterSheet(
  services: Services,
  staff: Staff,
  { checkpoint, ...contest }: Contest & { checkpoint: Checkpoint },
  { text, dryRun = false }: { text: string; dryRun?: boolean },
): Promise<Outcome<Sheet>> {
  if (!mayWork(staff, checkpoint.id)) return refuse("not_your_checkpoint");
  const planned = await planSheet(services.store, contest, checkpoint, text, services.clock());
  return planned.asyncMap(async (lines) =>
    dryRun ? { lines } : { lines, correction: await writeAll(services, staff, checkpoint, lines) },
  );
}

export function countLines(lines: readonly PlannedLine[], fate: PlannedLine["fate"]): number {
  return lines.filter((line) => line.fate === fate).length;
}

async function writeAll(
  services: Services,
  staff: Staff,
  checkpoint: Checkpoint,
  lines: readonly PlannedLine[],
): Promise<Correction | undefined> {
  const toWrite = lines.filter((line): line is ToWrite => line.fate !== "already" && line.fate !== "refused");
  const changed = new Map<string, ArrivalChange>();
  const unknownBibs: Changes["unknownBibs"] = [];
  for (let first = 0; first < toWrite.length; first += LINES_AT_ONCE) {
    const some = toWrite.slice(first, first + LINES_AT_ONCE);
    const written = await asStaff(services, staff, (work) => writeSome(work, checkpoint.id, some));
    for (const change of written.arrivals)
      changed.set(change.id, { ...(changed.get(change.id) ?? change), left: change.left });
    unknownBibs.push(...written.unknownBibs);
    await setImmediate();
  }
  const changes = { arrivals: [...changed.values()].filter(({ was, left }) => was || left), unknownBibs };
  if (changes.arrivals.length + changes.unknownBibs.length === 0) return undefined;
  const detail = toWrite.length === 1 ? "1 line" : `${toWrite.length} lines`;
  return asStaff(services, staff, async (work) => {
    if (!(await work.tx.get("checkpoints", checkpoint.id))) return undefined;
    work.record("sheet_entered", { checkpoint, detail });
    const summary = `Entered ${detail} from a paper sheet at ${checkpoint.name}`;
    const read = lines.flatMap((line) =>
      line.fate === "refused" ? [] : { key: line.key, arrivedAt: line.arrivedAt },
    );
    return remember(work, { ...changes, lines: read, gameId: checkpoint.gameId, kind: "sheet", summary });
  });
}

/** The plan may be out of date, so it looks again at who is in the game and what is on record. */
async function writeSome(work: StaffWork, checkpointId: string, lines: readonly ToWrite[]): Promise<Changes> {
  const { tx, now } = work;
  const desk = await deskOf(tx, checkpointId);
  if (!desk) return { arrivals: [], unknownBibs: [] };
  const playerId = lines.flatMap((line) => (line.fate === "unknown" ? [] : line.player.id));
  const players = await tx.find("players", { id: playerId });
  const routes = await routesOf(tx, desk.game.id);
  const before = await tx.find("arrivals", { playerId });
  const settled = before.filter((each) => each.checkpointId === checkpointId && each.status === "confirmed");
  const unknownBibs: Changes["unknownBibs"] = [];
  for (const line of lines) {
    const seen = {
      arrivedAt: line.arrivedAt,
      receivedAt: now,
      entry: "backdated",
      reason: PAPER_REASON,
    } as const;
    if (line.fate === "unknown") {
      if (await keptWithKey(tx, desk.game.id, line.key)) continue;
      const kept = await keepUnknownBib(work, desk, {
        ...seen,
        bib: line.bib,
        key: line.key,
        delivery: "witnessed",
      });
      if (kept.isOk()) unknownBibs.push({ id: kept.value.id, was: null, leftAt: line.arrivedAt });
      continue;
    }
    const player = players.find(({ id }) => id === line.player.id);
    const taps = settled.filter((each) => each.playerId === player?.id).flatMap(tapsOf);
    if (!player || taps.some(({ arrivedAt }) => arrivedAt === line.arrivedAt)) continue;
    await recordAfterwards(
      work,
      { ...desk, player, route: routes.find(({ id }) => id === player.routeId) },
      seen,
    );
  }
  return { arrivals: changesIn({ before, after: await tx.find("arrivals", { playerId }) }), unknownBibs };
}
