import { Readable } from "node:stream";
import { ok } from "neverthrow";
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
import { resultsSheet } from "./results.ts";
import type { Sheet } from "./sheet.ts";
import { splitsSheet } from "./splits.ts";

/** Undefined if the game has just been erased. */
type Export = (contest: Contest) => Promise<Sheet | undefined>;

export function exportPages(router: Router, { store }: Web, boards: Scoreboards): void {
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
      const words = fold(visitor.game.name).match(/[\p{L}\p{N}]+/gu) ?? [];
      ctx.attachment(`${[...words, name].join("-")}.csv`);
      ctx.body = Readable.from(csvOf(sheet), { objectMode: false });
      return ok();
    });
  }
}

async function* csvOf({ headings, batches }: Sheet): AsyncGenerator<string> {
  yield toCsv([headings]);
  for await (const rows of batches) yield csvLines(rows);
}
