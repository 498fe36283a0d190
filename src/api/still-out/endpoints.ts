import { ok } from "neverthrow";
import { refuse } from "../../core/rules/refusal.ts";
import { mostPressingFirst } from "../../core/rules/whereabouts.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { survey } from "../../platform/scoreboard/survey.ts";
import { legsOf } from "../../safety/still-out/legs.ts";
import { gameStaff } from "../../web/access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { pageById } from "../paging.ts";
import { momentQuery, showWhereabouts, stillOutList, stillOutQuery, summaryAnswer } from "./schemas.ts";

const ALL = "/api/games/:game/still-out";

export function stillOutEndpoints(api: Endpoints, { store, clock }: Web, boards: Scoreboards): void {
  api.get(
    ALL,
    {
      id: "listStillOut",
      summary: "List those who are neither home nor withdrawn",
      description:
        "Pages go by order of entry, so that nobody slips between two. Within a page the most pressing come first.",
      access: gameStaff,
      input: stillOutQuery,
      answer: stillOutList,
    },
    async ({ game }, { at, ...query }) => {
      const results = await boards.of(game.id).results();
      if (!results) return refuse("game_unknown");
      const now = at ?? clock();
      const { out } = await survey(results, at);
      const { items, next } = await pageById(query, async ({ after = "", limit }) =>
        out
          .map((person) => ({ id: person.card.player.id, person }))
          .filter(({ id }) => id > after)
          .sort((a, b) => (a.id < b.id ? -1 : 1))
          .slice(0, limit),
      );
      const people = mostPressingFirst(
        items.map(({ person }) => person),
        now,
      );
      return ok({ items: people.map((person) => showWhereabouts(person, game.timeZone, now)), next });
    },
  );

  api.get(
    `${ALL}/summary`,
    {
      id: "readStillOutSummary",
      summary: "Count who is where, and say which checkpoints can close",
      access: gameStaff,
      input: momentQuery,
      answer: summaryAnswer,
    },
    async ({ game }, { at }) => {
      const results = await boards.of(game.id).results();
      if (!results) return refuse("game_unknown");
      const now = at ?? clock();
      const found = await survey(results, at);
      const checkpoints = (await legsOf(store, results, found, now)).flatMap(
        ({ from, out, overdue, awaited, canClose }) =>
          from ? { checkpoint: from.id, lastSeen: out, overdue, awaited, canClose } : [],
      );
      const { out, home, withdrawn, finishMarked } = found;
      return ok({ out: out.length, home, withdrawn: withdrawn.length, finishMarked, checkpoints });
    },
  );
}
