import type { Checkpoint, Player } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { cutToBib } from "../../core/rules/players.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { bibKey } from "../../core/rules/search.ts";
import { MONTH_FIRST, readSheet, type SheetLine } from "../../core/rules/sheet-lines.ts";
import { SECOND } from "../../core/rules/time.ts";
import { inTurns } from "../../platform/in-turns.ts";
import type { Reader } from "../../platform/store/store.ts";
import { ownersAmong } from "./owners.ts";
import { type Line, type PlannedLine, Planner } from "./planner.ts";

/** Reads a sheet against the game as it stands, and writes nothing. */
export async function planSheet(
  reader: Reader,
  contest: Contest,
  checkpoint: Checkpoint,
  text: string,
  now: number,
): Promise<Outcome<PlannedLine[]>> {
  const { id: gameId, country } = contest.game;
  return readSheet(text, MONTH_FIRST.includes(country)).asyncMap(async (sheet) => {
    const lines = await identify(sheet, checkpoint, await reader.find("players", { gameId }));
    const arrivals = await reader.find("arrivals", {
      playerId: lines.flatMap(({ player }) => player?.id ?? []),
    });
    const earlier = await reader.find("corrections", { gameId, undone: false, kind: "sheet" });
    const entered = new Map(
      earlier.flatMap((each) => each.lines.map(({ key, arrivedAt }) => [key, arrivedAt])),
    );
    const planner = new Planner(contest, checkpoint, arrivals, entered, now);
    const planned: PlannedLine[] = sheet.flatMap(({ line, text, entry }) =>
      entry.isErr() ? { line, text, fate: "refused", problem: entry.error[0] } : [],
    );
    // An unknown bib takes its day from the lines around it, so those come first.
    const inOrder = lines.toSorted((a, b) => Number(!a.player) - Number(!b.player));
    await inTurns(inOrder, (line) => planned.push(planner.plan(line)));
    return planned.sort((a, b) => a.line - b.line);
  });
}

async function identify(
  sheet: readonly SheetLine[],
  { id }: Checkpoint,
  players: readonly Player[],
): Promise<Line[]> {
  const ownerOf = ownersAmong(players);
  const said = new Map<string, number>();
  const lines: Line[] = [];
  await inTurns(sheet, ({ line, text, entry }) => {
    if (entry.isErr()) return;
    const { words, time } = entry.value;
    const bib = cutToBib(/\d/.test(words[0] ?? "") ? (words[0] ?? "") : words.join(" "));
    const saying = [id, bibKey(bib), time.day ?? time.notBeforeDay, time.msIntoDay / SECOND].join(":");
    const before = said.get(saying) ?? 0;
    said.set(saying, before + 1);
    lines.push({
      line,
      text,
      words,
      time,
      bib,
      player: ownerOf(words),
      key: `${saying}:${before}`,
      repeated: before > 0,
    });
  });
  return lines;
}
