import { cardHolder } from "../../checkin/player/access.ts";
import { chooseLanguage } from "../../checkin/player/language-view.ts";
import { postedFix } from "../../checkin/player/position-form.ts";
import type { Player } from "../../core/records/games.ts";
import type { Incident } from "../../core/records/incidents.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { findOne } from "../../platform/store/store.ts";
import { inTransaction, type Work } from "../../platform/work.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { addWords, callForHelp, unclosedCallOf, type Words } from "./calls.ts";
import { tryDigits, wordsOf } from "./digits.ts";

/** A player's call for help on the web. It is raised at the first press, and the position follows, so nothing holds it up. */
export function ownCallPages(router: Router, web: Web): void {
  const { store, views } = web;

  function takes(
    path: string,
    act: (work: Work, player: Player, words: Words) => Promise<Incident | undefined>,
  ): void {
    router.post(path, cardHolder, async (ctx, { id, phone, linkKey }) => {
      const said = { phone, body: field(ctx, "text") };
      const incident = await inTransaction(web, async (work) => {
        const player = await work.tx.get("players", id);
        const words = await wordsOf(work.tx, said);
        return player && act(work, player, { ...words, position: postedFix(ctx) ?? words.position });
      });
      if (incident) await tryDigits(web, said, [incident]);
      seeOther(ctx, `/card/${linkKey}/help`);
    });
  }

  takes("/card/:key/help", callForHelp);

  // Unlike more words, a position is no reason to sound an acknowledged call again.
  takes("/card/:key/help/position", async (work, player, { position }) => {
    const incident = await unclosedCallOf(work.tx, player);
    return incident && position && addWords(work, incident, player.name, { text: "", position });
  });

  router.get("/card/:key/help", cardHolder, async (ctx, player) => {
    const game = await store.get("games", player.gameId);
    if (!game) return refuse("not_found");
    const incident = await findOne(store, "incidents", { callerId: player.id }, { descending: true });
    const live = incident && incident.status !== "closed";
    const entries = live ? await store.find("incidentEntries", { incidentId: incident.id }) : [];
    const theirs =
      live && player.phone !== null
        ? await store.find("texts", { phone: player.phone, subjectId: incident.id })
        : [];
    const own = entries.filter(({ actor }) => actor === player.name);
    ctx.type = "html";
    ctx.body = views.fragment("safety/incidents/own", {
      player,
      game,
      incident,
      live,
      // An answer to a marshal, or to the player whom they called about, is not theirs to read.
      answers: entries.filter(
        ({ action, textId }) => action === "answered" && theirs.some(({ id }) => id === textId),
      ),
      sent: own.findLast(({ action, detail }) => action !== "located" && detail !== null),
      located: own.some(({ action }) => action === "located"),
      ...chooseLanguage(ctx, player.locale, game.locale),
    });
    return undefined;
  });
}
