import type { Contest } from "../../core/rules/itinerary.ts";
import { languageFor } from "../../core/wording/languages.ts";
import type { Services } from "../../platform/services.ts";
import { startList } from "../starts/view.ts";
import { cardsFor, takesFewCodes } from "./cards-view.ts";
import { type Part, planPack, staffedAmong } from "./plan-pack.ts";
import { sheetFor } from "./sheet-view.ts";
import { posterFor, signsFor } from "./signs-view.ts";

/** What each part's own page would give its template. */
export async function packFor({ store, site }: Services, contest: Contest): Promise<object> {
  const { game, course, routes } = contest;
  const parts = await planPack(store, contest);
  const has = (part: Part["name"]): boolean => parts.some(({ name, fits }) => name === part && fits);
  const players =
    has("cards") || has("sheets")
      ? await store.find("players", { gameId: game.id }, { orderBy: "sortKey" })
      : [];
  return {
    parts,
    withoutBib: players.filter(({ bib }) => bib === null).length,
    cards: has("cards") ? await cardsFor(site, contest, players) : [],
    fewCodes: takesFewCodes(contest),
    sheets: has("sheets") ? staffedAmong(course).map((desk) => sheetFor(contest, desk, players)) : [],
    signs: await signsFor(site, course),
    sections: has("starts") ? [["", await startList(store, contest)]] : [],
    routes,
    poster: posterFor(site, game),
    ...languageFor(game.locale),
  };
}
