import type { Game } from "../../core/records/games.ts";
import { andThen, refuse } from "../../core/rules/refusal.ts";
import { dayAndTime } from "../../core/rules/time.ts";
import { chooseDesk, currentDesk } from "../../platform/look-ups/current-desk.ts";
import { gameOrganiser, organiser } from "../../web/access.ts";
import { paged } from "../../web/paging.ts";
import { type Notice, seeOther, stepDone } from "../../web/redirect.ts";
import { field, ownPath, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { countryChoices, zoneChoices } from "./choices-view.ts";
import { contentsOf } from "./contents.ts";
import { newGame } from "./defaults.ts";
import { PRESETS } from "./presets.ts";
import { createGame, updateGame } from "./save-game.ts";
import { gameForm, readGameForm } from "./settings-form.ts";

/** The list of games, and each one's settings. */
export function gamePages(router: Router, web: Web): void {
  const { store, views, site } = web;
  const blankGame = (): Game => newGame({ name: "", country: site.defaultCountry });

  router.get("/games", organiser, async (ctx) => {
    const list = await paged(ctx, async (slice) => {
      const games = await store.find("games", {}, { ...slice, descending: true });
      return Promise.all(games.map(async (game) => ({ game, contents: await contentsOf(store, game.id) })));
    });
    const preset = PRESETS.find(({ id }) => id === query(ctx, "preset"));
    const form = formFor({ ...blankGame(), ...preset?.settings });
    await views.page(ctx, "organise/games/list", { list, presets: PRESETS, preset, ...form });
  });

  router.post("/games", organiser, async (ctx, { staff }) => {
    const blank = blankGame();
    const { form, settings } = readGameForm(ctx, blank);
    const created = await andThen(settings, (valid) => createGame(web, staff, valid));
    if (created.isErr())
      return views.page(ctx, "organise/games/new", { ...formFor(blank), form }, created.error);
    seeOther(ctx, `/games/${created.value.id}/overview`, `Created ${created.value.name}.`);
  });

  router.get("/games/:game", gameOrganiser, (ctx, { game }) =>
    views.page(ctx, "organise/games/settings", formFor(game)),
  );

  router.post("/games/:game", gameOrganiser, async (ctx, { staff, game }) => {
    const { form, settings } = readGameForm(ctx, game);
    const keepClockTimes = form.keepClockTimes !== "";
    const saved = await andThen(settings, (valid) =>
      updateGame(web, staff, game.id, valid, { keepClockTimes }),
    );
    if (saved.isErr())
      return views.page(ctx, "organise/games/settings", { ...formFor(game), form }, saved.error);
    seeOther(ctx, `/games/${game.id}`, savedNotice(game, saved.value, keepClockTimes));
  });

  router.post("/games/:game/current", gameOrganiser, async (ctx, visitor) => {
    const { game, course } = visitor;
    const [first] = course;
    if (!first) return refuse("course_empty");
    if ((await currentDesk(store, visitor))?.game.id !== game.id) await chooseDesk(store, visitor, first.id);
    const next = ownPath(field(ctx, "next")) ?? `/games/${game.id}/overview`;
    return seeOther(ctx, next, `${game.name} is now your current game.`);
  });
}

function formFor(game: Game): object {
  return { form: gameForm(game), zones: zoneChoices(game.timeZone), countries: countryChoices() };
}

function savedNotice(before: Game, { timeZone, startsAt }: Game, keptClockTimes: boolean): Notice {
  if (timeZone === before.timeZone) return stepDone("Saved the settings.");
  const hours = keptClockTimes
    ? "Opening hours have moved, so as to read as before."
    : "Opening hours are the same moments as before, so check how they now read.";
  const start = startsAt === null ? "" : ` The start is ${dayAndTime(startsAt, timeZone)}.`;
  return stepDone(`Saved. Times are now shown in ${timeZone}.${start} ${hours}`, "warning");
}
