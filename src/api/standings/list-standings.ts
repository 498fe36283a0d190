import { fromThrowable, ok } from "neverthrow";
import { z } from "zod";
import { groupKey } from "../../core/rules/players.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { type Scorecard, STATUSES, scorecard } from "../../core/rules/scoring.ts";
import { partitionPoint } from "../../core/rules/sorted.ts";
import {
  compareEntrants,
  type Entrant,
  type RankedBy,
  ranked,
  type Standing,
  within,
} from "../../core/rules/standings.ts";
import { inTurns } from "../../platform/in-turns.ts";
import { inOrder } from "../../platform/scoreboard/load.ts";
import type { Ranking, Scoreboard } from "../../platform/scoreboard/scoreboard.ts";
import { oneOf, text } from "../fields.ts";
import { A_CURSOR, cursor, type List, limit } from "../paging.ts";

export const standingsQuery = z.object({
  by: oneOf(["player", "team"])
    .default("player")
    .describe("Among teams, a player who has none competes alone."),
  route: text.optional().describe("Only this route, by its id."),
  class: text.optional().describe("Only this class. Ranks are still those of the whole route."),
  splits: oneOf(["true", "false"]).optional(),
  limit,
  after: cursor.optional(),
});

/** Where the last row stood, and the latest confirmation that the first page counted. */
const bookmark = z.object({
  by: z.string(),
  asOf: z.int(),
  routeId: z.string().nullable(),
  status: z.enum(STATUSES),
  points: z.int(),
  laps: z.int(),
  furthest: z.int(),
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
  { by, route, class: className = "", limit, after }: z.output<typeof standingsQuery>,
): Promise<Outcome<List<Standing>>> {
  const mark = after === undefined ? undefined : decode(after).unwrapOr(undefined);
  if (after !== undefined && mark?.by !== by)
    return refuse("field_invalid", { field: "after", values: { field: "after", expected: A_CURSOR } });
  const ranking = await board.ranking(by);
  if (!ranking) return refuse("game_unknown");
  if (route && !ranking.routes.some(({ id }) => id === route))
    return refuse("route_unknown", { field: "route" });
  const everyone = mark ? await asTheyWere(ranking, by, mark.asOf) : ranking.entrants;
  const ordered = within(everyone, {
    routeId: route || undefined,
    classKey: groupKey(className) || undefined,
  });
  const start = mark ? partitionPoint(ordered, (each) => compareEntrants(each, mark) <= 0) : 0;
  const items = ranked(everyone, ordered.slice(start, start + limit));
  if (start + limit >= ordered.length) return ok({ items, next: null });
  const asOf = mark?.asOf ?? everyone.reduce((last, each) => Math.max(last, lastConfirmation(each)), 0);
  const next = bookmark.parse({ ...items.at(-1), by, asOf });
  return ok({ items, next: Buffer.from(JSON.stringify(next)).toString("base64url") });
}

/** Rescores only those who have been confirmed since. */
async function asTheyWere(ranking: Ranking, by: RankedBy, asOf: number): Promise<Entrant[]> {
  const moved = new Set(ranking.entrants.filter((each) => lastConfirmation(each) > asOf));
  const earlier: Scorecard[] = [];
  await inTurns(
    [...moved].flatMap(({ members }) => members),
    ({ player, visits, adjustments }) => {
      const arrivals = visits.flatMap(({ arrival }) => ((arrival.confirmedAt ?? 0) <= asOf ? arrival : []));
      earlier.push(scorecard(ranking, player, arrivals, adjustments));
    },
  );
  const unmoved = ranking.entrants.filter((each) => !moved.has(each));
  return unmoved.concat(await inOrder(ranking, by, earlier)).sort(compareEntrants);
}

function lastConfirmation({ members }: Entrant): number {
  let last = 0;
  for (const { visits } of members)
    for (const { arrival } of visits) last = Math.max(last, arrival.confirmedAt ?? 0);
  return last;
}
