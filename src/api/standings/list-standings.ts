import { fromThrowable, ok } from "neverthrow";
import { z } from "zod";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { type Scorecard, scorecard } from "../../core/rules/scoring.ts";
import {
  compareEntrants,
  type Entrant,
  type RankedBy,
  ranked,
  type Standing,
} from "../../core/rules/standings.ts";
import { inTurns } from "../../platform/in-turns.ts";
import { inOrder } from "../../platform/scoreboard/load.ts";
import type { Ranking, Scoreboard } from "../../platform/scoreboard/scoreboard.ts";
import { oneOf } from "../fields.ts";
import { A_CURSOR, cursor, type List, limit } from "../paging.ts";

export const standingsQuery = z.object({
  by: oneOf(["player", "team"])
    .default("player")
    .describe("Among teams, a player who has none competes alone."),
  limit,
  after: cursor.optional(),
});

/** Where the last row stood, and the latest confirmation that the first page counted. */
const bookmark = z.object({
  by: z.string(),
  asOf: z.int(),
  finished: z.boolean(),
  points: z.int(),
  elapsedSeconds: z.int().nullable(),
  sortKey: z.string(),
  id: z.string(),
});

const decode = fromThrowable((after: string) =>
  bookmark.parse(JSON.parse(Buffer.from(after, "base64url").toString())),
);

/** Later pages leave out later confirmations, or someone who overtook the cursor would be on no page. */
export async function pageStandings(
  board: Scoreboard,
  { by, limit, after }: z.output<typeof standingsQuery>,
): Promise<Outcome<List<Standing>>> {
  const mark = after === undefined ? undefined : decode(after).unwrapOr(undefined);
  if (after !== undefined && mark?.by !== by)
    return refuse("field_invalid", { field: "after", values: { field: "after", expected: A_CURSOR } });
  const ranking = await board.ranking(by);
  if (!ranking) return refuse("game_unknown");
  const ordered = mark ? await asTheyWere(ranking, by, mark.asOf) : ranking.entrants;
  const start = mark ? placeAfter(ordered, mark) : 0;
  const items = ranked(ordered, start, limit);
  if (start + limit >= ordered.length) return ok({ items, next: null });
  const asOf = mark?.asOf ?? ordered.reduce((last, each) => Math.max(last, lastConfirmation(each)), 0);
  const next = bookmark.parse({ ...items.at(-1), by, asOf });
  return ok({ items, next: Buffer.from(JSON.stringify(next)).toString("base64url") });
}

function placeAfter(ordered: readonly Entrant[], mark: z.output<typeof bookmark>): number {
  const last = ordered[0] && { ...ordered[0], ...mark };
  return last ? ordered.findLastIndex((each) => compareEntrants(each, last) <= 0) + 1 : 0;
}

/** Rescores only those who have been confirmed since. */
async function asTheyWere(ranking: Ranking, by: RankedBy, asOf: number): Promise<Entrant[]> {
  const moved = new Set(ranking.entrants.filter((each) => lastConfirmation(each) > asOf));
  const earlier: Scorecard[] = [];
  await inTurns(
    [...moved].flatMap(({ members }) => members),
    ({ player, stops }) => {
      const arrivals = stops.flatMap((stop) => (stop && confirmedAt(stop) <= asOf ? stop.arrival : []));
      earlier.push(scorecard(ranking, player, arrivals));
    },
  );
  const unmoved = ranking.entrants.filter((each) => !moved.has(each));
  return unmoved.concat(await inOrder(ranking, by, earlier)).sort(compareEntrants);
}

function lastConfirmation({ members }: Entrant): number {
  let last = 0;
  for (const { stops } of members) for (const stop of stops) last = Math.max(last, confirmedAt(stop));
  return last;
}

function confirmedAt(stop: Scorecard["stops"][number]): number {
  return stop?.arrival.confirmedAt ?? 0;
}
