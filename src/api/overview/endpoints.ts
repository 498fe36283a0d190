import { ok } from "neverthrow";
import { refuse } from "../../core/rules/refusal.ts";
import { isoTime } from "../../core/rules/time.ts";
import { after } from "../../organise/overview/after.ts";
import { before } from "../../organise/overview/before.ts";
import { rateOf, situationOf } from "../../organise/overview/situation.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { gameOrganiser } from "../../web/access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { overviewAnswer, showStep } from "./schemas.ts";

export function overviewEndpoints(api: Endpoints, web: Web, boards: Scoreboards): void {
  api.get(
    "/api/games/:game/overview",
    {
      id: "readOverview",
      summary: "Say what stage a game is at, how it stands, and what is left to do",
      description:
        "It answers for all three stages, and so reads the whole roster. To follow a game closely, ask for the still-out summary.",
      access: gameOrganiser,
      input: nothing,
      answer: overviewAnswer,
    },
    async ({ game }) => {
      const results = await boards.of(game.id).results();
      if (!results) return refuse("game_unknown");
      const situation = await situationOf(web, results);
      const { stage, reason, counts, silent } = situation;
      const { checklist, expected } = await before(web, results, situation);
      const { wrapUp } = await after(web.store, results, situation);
      const { periods = [], earlier = 0, later = 0 } = rateOf(situation, game.timeZone) ?? {};
      const { code: codes, text: texts, lookup: lookUps, total } = expected;
      const when = (at: number): string => isoTime(at, game.timeZone);
      return ok({
        stage,
        reason,
        checklist: checklist.map(showStep),
        expected: { codes, texts, lookUps, total, cap: game.cap },
        counts,
        silentCheckpoints: silent.map(({ id }) => id),
        arrivals: {
          periods: periods.map((each) => ({ ...each, from: when(each.from), until: when(each.until) })),
          earlier,
          later,
        },
        wrapUp: wrapUp.map(showStep),
      });
    },
  );
}
