import { Readable } from "node:stream";
import { ok } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import { csvLines, toCsv } from "../../core/rules/csv.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { refuse } from "../../core/rules/refusal.ts";
import type { RankedBy } from "../../core/rules/standings.ts";
import { fold } from "../../core/rules/text.ts";
import { staffNames } from "../../platform/look-ups/staff.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { gameOrganiser } from "../../web/access.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { activitySheet } from "./activity.ts";
import { adjustmentsSheet } from "./adjustments.ts";
import { arrivalsSheet } from "./arrivals.ts";
import { incidentsSheet } from "./incidents.ts";
import { resultList } from "./iof/result-list.ts";
import { startList } from "./iof/start-list.ts";
import { resultsSheet } from "./results.ts";
import type { Sheet } from "./sheet.ts";
import { splitsSheet } from "./splits.ts";

/** Undefined if the game has just been erased. */
type Export = (contest: Contest) => Promise<Sheet | undefined>;

const IOF_LISTS = [
  ["results", "player", resultList],
  ["teams", "team", resultList],
  ["start-list", "player", startList],
] as const;

export function exportPages(router: Router, { store, clock }: Web, boards: Scoreboards): void {
  const standings =
    (by: RankedBy): Export =>
    async ({ game }) => {
      const ranking = await boards.of(game.id).ranking(by);
      return ranking && resultsSheet(ranking, by);
    };
  const sheets: Record<string, Export> = {
    results: standings("player"),
    teams: standings("team"),
    async splits({ game }) {
      const ranking = await boards.of(game.id).ranking("player");
      return ranking && splitsSheet(ranking);
    },
    adjustments: (contest) => adjustmentsSheet(store, contest),
    async arrivals({ game }) {
      const results = await boards.of(game.id).results();
      return results && arrivalsSheet(results, await staffNames(store));
    },
    activity: async ({ game }) => activitySheet(store, game),
    incidents: ({ game }) => incidentsSheet(store, game),
  };

  for (const [name, load] of Object.entries(sheets)) {
    router.get(`/games/:game/export/${name}.csv`, gameOrganiser, async (ctx, visitor) => {
      const sheet = await load(visitor);
      if (!sheet) return refuse("game_unknown");
      ctx.attachment(fileName(visitor.game, `${name}.csv`));
      ctx.body = Readable.from(csvOf(sheet), { objectMode: false });
      return ok();
    });
  }

  for (const [name, by, write] of IOF_LISTS) {
    router.get(`/games/:game/export/${name}.xml`, gameOrganiser, async (ctx, { game }) => {
      const ranking = await boards.of(game.id).ranking(by);
      if (!ranking) return refuse("game_unknown");
      const list = await write(ranking, clock(), by);
      ctx.attachment(fileName(game, `${name}.xml`));
      ctx.body = list;
      return ok();
    });
  }
}

function fileName(game: Game, ending: string): string {
  return [...(fold(game.name).match(/[\p{L}\p{N}]+/gu) ?? []), ending].join("-");
}

async function* csvOf({ headings, batches }: Sheet): AsyncGenerator<string> {
  yield toCsv([headings]);
  for await (const rows of batches) yield csvLines(rows);
}
