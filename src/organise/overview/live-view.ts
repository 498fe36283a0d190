import { SECOND } from "../../core/rules/time.ts";
import { bearsOnResults } from "../../platform/scoreboard/scoreboard.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import type { Topic } from "../../web/live-channel.ts";
import { SentParts } from "../../web/live-parts.ts";
import type { Web } from "../../web/web.ts";
import { situationOf } from "./situation.ts";
import { stageData } from "./view.ts";

/** The page for during the game. It says when the stage moves on, but stays, since it may be on a projector. */
export function overviewTopic(web: Web, boards: Scoreboards, gameId: string): Topic {
  const key = `overview:${gameId}`;
  const sent = new SentParts();
  return {
    key,
    // People become overdue, and desks silent, when nothing happens.
    refreshMs: 15 * SECOND,
    concerns: (change) =>
      change.gameId === gameId &&
      (bearsOnResults(change) || change.table === "deskContacts" || change.table === "incidents"),
    async render(changes) {
      const results = await boards.of(gameId).results();
      if (!results) {
        web.live.end(key);
        return "";
      }
      const data = await stageData(web, results, await situationOf(web, results), "during");
      const parts = ["stages", "reason", "counts", "chart"].map((part) =>
        web.views.fragment(`organise/overview/${part}`, data),
      );
      return sent.news(parts, changes);
    },
  };
}
