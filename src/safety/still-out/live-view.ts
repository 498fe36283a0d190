import { SECOND } from "../../core/rules/time.ts";
import { bearsOnResults } from "../../platform/scoreboard/scoreboard.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import type { Topic } from "../../web/live-channel.ts";
import { SentParts } from "../../web/live-parts.ts";
import type { Web } from "../../web/web.ts";
import { pageData, type View } from "./view.ts";

export function stillOutTopic(web: Web, boards: Scoreboards, view: View): Topic {
  const key = `still-out:${JSON.stringify(view)}`;
  const sent = new SentParts();
  return {
    key,
    // People become overdue when nothing happens.
    refreshMs: 15 * SECOND,
    concerns: (change) =>
      change.gameId === view.gameId &&
      (bearsOnResults(change) || change.table === "deskContacts" || change.table === "incidents"),
    async render(changes) {
      const results = await boards.of(view.gameId).results();
      if (!results) {
        web.live.end(key);
        return "";
      }
      const data = await pageData(web, results, view);
      const parts = ["still-out/counts", "incidents/unclosed", "still-out/legs", "still-out/people"].map(
        (part) => web.views.fragment(`safety/${part}`, data),
      );
      return sent.news(parts, changes);
    },
  };
}
