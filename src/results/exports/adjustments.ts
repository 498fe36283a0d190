import type { Contest } from "../../core/rules/itinerary.ts";
import type { Reader } from "../../platform/store/store.ts";
import { type AdjustmentLine, describeAdjustments } from "../adjustments/describe.ts";
import { type Column, inBatches, type Sheet, sheetOf, yesOrNo } from "./sheet.ts";
import { timeWriter } from "./times.ts";

/** Those that have not been undone, oldest first. */
export async function adjustmentsSheet(reader: Reader, contest: Contest): Promise<Sheet> {
  const time = timeWriter(contest.game.timeZone);
  const columns: Column<AdjustmentLine>[] = [
    ["Time", ({ adjustment }) => time(adjustment.createdAt)],
    ["Bib", ({ player }) => player.bib],
    ["Name", ({ player }) => player.name],
    ["Checkpoint", ({ checkpoint }) => checkpoint?.name ?? null],
    ["Points", ({ adjustment }) => adjustment.points],
    ["Seconds", ({ adjustment }) => adjustment.seconds],
    ["Reason", ({ adjustment }) => adjustment.reason],
    ["Who", ({ by }) => by],
    ["Counts", ({ counts }) => yesOrNo(counts)],
  ];
  const adjustments = await reader.find("adjustments", { gameId: contest.game.id, undone: false });
  return sheetOf(columns, inBatches(await describeAdjustments(reader, contest, adjustments)));
}
