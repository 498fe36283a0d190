import { cardHolder } from "../../checkin/player/access.ts";
import { chooseLanguage } from "../../checkin/player/language-view.ts";
import type { Player } from "../../core/records/games.ts";
import type { Incident } from "../../core/records/incidents.ts";
import { coordinateProblems } from "../../core/rules/positions.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { wholeNumberIn } from "../../core/rules/text.ts";
import { findOne } from "../../platform/store/store.ts";
import { inTransaction, type Work } from "../../platform/work.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { addWords, callForHelp, unclosedCallOf, type Words } from "./calls.ts";
import { tryDigits, wordsOf } from "./digits.ts";

const MOST_METRES = 1_000_000;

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
        return player && act(work, player, { ...words, position: postedPosition(ctx) ?? words.position });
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

/** A position that makes no sense is left out, and the call goes on without it. */
function postedPosition(ctx: Context): Words["position"] {
  const degrees = (name: string): number => Number.parseFloat(field(ctx, name));
  const given = { latitude: degrees("latitude"), longitude: degrees("longitude") };
  if (coordinateProblems(given).length > 0) return undefined;
  const metres = wholeNumberIn(field(ctx, "accuracy")) ?? 0;
  return { ...given, accuracyMetres: metres > 0 && metres < MOST_METRES ? metres : null };
}
