import { expect } from "vitest";
import { updateGame } from "../../../src/organise/games/save-game.ts";
import { startApp } from "../../support/app.ts";

/** An app whose game is in London, with the address of the game's pages as `base`. */
export async function startGame(options = {}, settings = {}) {
  const app = await startApp(options);
  const changes = { timeZone: "Europe/London", ...settings };
  const game = (await updateGame(app.services, app.adminStaff, app.game.id, changes))._unsafeUnwrap();
  const base = `/games/${game.id}`;
  return {
    ...app,
    game,
    base,
    open: (path = "") => app.admin.get(base + path),
    stored: () => app.store.get("games", game.id),
    course: (gameId = game.id) => app.store.find("checkpoints", { gameId }, { orderBy: "position" }),
    witness: (player, at = app.checkpoint) =>
      app.admin.post(`/desk/${at.id}/players/${player.id}/witness`, { reason: "No signal" }),
  };
}

export function problemsOn(page) {
  return page
    .$(".notice.bad a")
    .toArray()
    .map((link) => link.attribs.href);
}

/** Vonage cancels no code younger than half a minute, and then takes a while to free the number. */
export async function untilCodesAreCancelled(app) {
  app.advance(31_000);
  await expect.poll(() => app.store.count("verifications", { state: "retired" })).toBe(0);
  app.advance(31_000);
}
