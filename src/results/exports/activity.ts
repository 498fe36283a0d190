import type { Game } from "../../core/records/games.ts";
import { ROWS_PER_PAGE } from "../../platform/store/contents.ts";
import type { Reader } from "../../platform/store/store.ts";
import { type ActivityLine, inWords } from "../activity/read.ts";
import { type Column, type Sheet, sheetOf } from "./sheet.ts";
import { timeWriter } from "./times.ts";

/** The activity record, oldest first. */
export function activitySheet(reader: Reader, game: Game): Sheet {
  const time = timeWriter(game.timeZone);
  const columns: Column<ActivityLine>[] = [
    ["Time", ({ at }) => time(at)],
    ["Who", ({ actor }) => actor],
    ["Action", ({ label }) => label],
    ["Player", ({ playerName }) => playerName],
    ["Checkpoint", ({ checkpointName }) => checkpointName],
    ["Detail", ({ detail }) => detail],
  ];
  return sheetOf(columns, entriesOf(reader, game.id));
}

async function* entriesOf(reader: Reader, gameId: string): AsyncGenerator<ActivityLine[]> {
  let after: string | undefined;
  do {
    const entries = await reader.find("activity", { gameId }, { after, limit: ROWS_PER_PAGE });
    yield entries.map(inWords);
    after = entries[ROWS_PER_PAGE - 1]?.id;
  } while (after !== undefined);
}
