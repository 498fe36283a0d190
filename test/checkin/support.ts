import { clockTime } from "../../src/core/rules/time.ts";
import { type App, startApp } from "../support/app.ts";

/** The app, with these settings on its game. */
export async function startGame(settings = {}, options = {}) {
  const app = await startApp(options);
  await app.put("games", { ...app.game, ...settings });
  return app;
}

export const callsTo = (app: App, name: string) => app.simulator.calls.filter(({ call }) => call === name);

export const exactly = (app: App, instant: number) => clockTime(instant, app.game.timeZone, true);

export const kindsOn = (app: App, player) =>
  app.simulator.thread(player.phone).flatMap(({ kind }) => (kind === "code" || kind === "call" ? kind : []));

/** How long the arrival's code has left, to the nearest ten seconds. */
export async function secondsLeft(app: App, player) {
  return Math.round(((await app.arrivalOf(player)).expiresAt - app.now()) / 10_000) * 10;
}
