import { pino } from "pino";
import { install } from "../../src/app/startup/install.ts";
import { arrival } from "../../src/core/records/arrivals.ts";
import { newCheckpoint } from "../../src/organise/games/defaults.ts";
import { newId } from "../../src/platform/ids.ts";
import { newPlayer } from "../../src/platform/new-player.ts";
import { recordActivity } from "../../src/platform/record-activity.ts";
import { openStore } from "../../src/platform/store/open.ts";
import { fictionPhone } from "../support/fiction.ts";

export const CHECKPOINTS = 10;
const AT_ONCE = 100;

export interface Size {
  /** Players who have been round the whole course. */
  finished: number;
  /** Players who have yet to start. */
  fresh: number;
  trustPhones?: boolean;
}

/** Fills a store with one game, with the same records as playing it would leave. */
export async function seed(location, { finished, fresh, trustPhones = false }: Size) {
  const store = await openStore(location, pino({ level: "silent" }));
  await install(store, "US");
  const [game] = await store.find("games", {});
  const course = await store.find("checkpoints", {});
  while (course.length < CHECKPOINTS)
    course.push(newCheckpoint({ gameId: game.id, name: `Stop ${course.length}`, position: course.length }));
  await store.transact(async (tx) => course.map((checkpoint) => tx.put("checkpoints", checkpoint)));
  await store.transact(async (tx) => tx.put("games", { ...game, trustPhones }));
  const players = Array.from({ length: finished + fresh }, (_, n) =>
    newPlayer(game.id, {
      name: `Player ${n} of the bench`,
      phone: fictionPhone(n),
      bib: `${n + 1}`,
      team: `Team ${n >> 2}`,
      locale: null,
    }),
  );
  const began = Date.now() - 20_000_000;
  for (let first = 0; first < players.length; first += AT_ONCE) {
    await store.transact(async (tx) => {
      for (let n = first; n < Math.min(first + AT_ONCE, players.length); n++) {
        tx.put("players", players[n]);
        if (n < finished)
          for (const [leg, checkpoint] of course.entries())
            arrive(tx, players[n], checkpoint, began + leg * (600_000 + n * 97));
      }
    });
  }
  await store.close();
  return { game, course, fresh: players.slice(finished) };
}

export function confirmedArrival(player, checkpoint, at) {
  const { gameId } = player;
  const times = { arrivedAt: at, receivedAt: at, confirmedAt: at + 9000 };
  const state = {
    status: "confirmed",
    lane: "confirmed",
    delivery: "web",
    via: "web",
    entry: "live",
    practice: false,
  };
  const where = { gameId, checkpointId: checkpoint.id, playerId: player.id };
  return arrival.parse({ id: newId(), ...where, browser: player.linkKey, ...times, ...state });
}

function arrive(tx, player, checkpoint, at) {
  const { gameId } = player;
  tx.put("arrivals", confirmedArrival(player, checkpoint, at));
  recordActivity(tx, { action: "tapped", actor: "admin", at, gameId, player, checkpoint });
  recordActivity(tx, {
    action: "confirmed",
    actor: player.name,
    at: at + 9000,
    gameId,
    player,
    checkpoint,
    detail: "web",
  });
}
