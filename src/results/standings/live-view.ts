import { SECOND } from "../../core/rules/time.ts";
import { bearsOnResults } from "../../platform/scoreboard/scoreboard.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import type { Topic } from "../../web/live-channel.ts";
import { SentParts } from "../../web/live-parts.ts";
import { qrCodeOf } from "../../web/qr-code.ts";
import type { Web } from "../../web/web.ts";
import { boardOf } from "./board-view.ts";
import { publicUrl, type View } from "./view.ts";

const TURN_MS = 10 * SECOND;

export function standingsTopic({ views, live, clock, site }: Web, boards: Scoreboards, view: View): Topic {
  const key = `standings:${JSON.stringify(view)}`;
  const sent = new SentParts();
  const turning = view.mode === "turning";
  let turn = { page: view.page, pages: 1, at: clock() };
  let invitation: { url?: string; qrCode?: string } = {};

  return {
    key,
    refreshMs: turning ? TURN_MS : undefined,
    concerns: (change) => change.gameId === view.gameId && bearsOnResults(change),
    async render(changes) {
      const ranking = await boards.of(view.gameId).ranking(view.by);
      if (!ranking || (view.publicKey !== null && ranking.game.publicKey !== view.publicKey)) {
        // Once these last words have gone out.
        setImmediate(() => live.end(key));
        return views.fragment("results/standings/closed", {});
      }
      // A timer can fire a little early.
      if (turning && clock() - turn.at > TURN_MS - SECOND)
        turn = { ...turn, page: (turn.page % turn.pages) + 1, at: clock() };
      const board = boardOf(ranking, { ...view, page: turn.page });
      turn.pages = board.list.pages;
      const url = view.mode === "page" ? undefined : publicUrl(site, ranking.game);
      if (url !== invitation.url) invitation = { url, qrCode: url && qrCodeOf(url) };
      const parts = ["summary", "table", "invitation"].map((part) =>
        views.fragment(`results/standings/${part}`, { ...board, ...invitation }),
      );
      return sent.news(parts, changes);
    },
  };
}
