import { expect, onTestFinished } from "vitest";
import { newGame } from "../../src/organise/games/defaults.ts";
import { newPlayer } from "../../src/platform/new-player.ts";
import { type App, startApp } from "../support/app.ts";
import { fictionPhone } from "../support/fiction.ts";
import { simulatedAccount } from "../support/process.ts";

export const LANDLINE = "+442079460001";
export const PREMIUM = "+449098790001";
/** Reserved for fiction, in an area code that is not in service. */
export const INVALID = "+441632960001";

export const pageOf = (app: App, name: string, game = app.game) => app.admin.get(`/games/${game.id}/${name}`);
export const callsOf = ({ simulator }, kind: string) => simulator.calls.filter(({ call }) => call === kind);
export const addGame = (app: App) => app.put("games", newGame({ name: "Another game", country: "GB" }));

export async function addCrowd(app: App, size: number) {
  const players = Array.from({ length: size }, (_, n) =>
    newPlayer(app.game.id, {
      name: `Runner ${n}`,
      phone: fictionPhone(n),
      bib: null,
      team: null,
      locale: null,
    }),
  );
  await app.store.transact(async (tx) => {
    for (const player of players) tx.put("players", player);
  });
  return players;
}

export async function preview(app: App, typed = {}) {
  return (await pageOf(app, "announcements")).submit("Preview", {
    body: "Storm coming, return to base",
    ...typed,
  });
}

export async function checkNumbers(app: App, game = app.game) {
  await (await pageOf(app, "numbers", game)).submit("Check ");
  await expect.poll(() => app.store.count("numberChecks", { running: true })).toBe(0);
  return pageOf(app, "numbers", game);
}

export async function setCap(app: App, cap: string) {
  return (await pageOf(app, "cost")).submit("Save the cap", { cap });
}

/** The same store again, in live mode against a simulator of its own. */
export async function goLive(practice: App) {
  await practice.stop();
  const { simulator, env } = await simulatedAccount(() => live.url);
  onTestFinished(() => simulator.close());
  const live = await startApp({ location: practice.location, env });
  return { ...live, simulator };
}
