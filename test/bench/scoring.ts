import { pino } from "pino";
import { newCheckpoint, newGame, newRoute } from "../../src/organise/games/defaults.ts";
import { newPlayer } from "../../src/platform/new-player.ts";
import { Scoreboard } from "../../src/platform/scoreboard/scoreboard.ts";
import { Scoreboards } from "../../src/platform/scoreboard/scoreboards.ts";
import { survey } from "../../src/platform/scoreboard/survey.ts";
import { inPages } from "../../src/platform/store/contents.ts";
import { openStore } from "../../src/platform/store/open.ts";
import { folder, later } from "./rig.ts";
import { confirmedArrival } from "./seed.ts";
import { each, inTurns, ms, report, timed } from "./timing.ts";

const [ROUTES, STOPS, CONTROLS] = [5, 30, 60];

/** An orienteering event. Each route has a butterfly, and one player in three makes a mistake. */
async function event(size: number, stopsMade = (_player: number) => Infinity) {
  const store = await openStore({ dataDir: await folder() }, pino({ level: "silent" }));
  later(() => store.close());
  const game = newGame({ name: "Bench", country: "US", startsAt: 0, revisitSeconds: 60 });
  const gameId = game.id;
  const course = Array.from({ length: CONTROLS + 1 }, (_, position) =>
    newCheckpoint({
      gameId,
      name: `${position}`,
      position,
      kind: position === CONTROLS ? "finish" : "control",
    }),
  );
  const stopsOf = (r: number) =>
    Array.from(
      { length: STOPS },
      (_, n) => course[n === STOPS - 1 ? CONTROLS : (r * 7 + (n === 13 || n === 16 ? 10 : n)) % CONTROLS],
    );
  const routes = Array.from({ length: ROUTES }, (_, r) =>
    newRoute({ gameId, name: `${r}`, checkpointIds: stopsOf(r).map(({ id }) => id) }),
  );
  const players = Array.from({ length: size }, (_, n) => {
    const entry = {
      routeId: routes[n % ROUTES].id,
      class: `Class ${n % 12}`,
      team: `Team ${Math.floor(n / 20)}`,
    };
    return newPlayer(gameId, { name: `Player ${n}`, phone: null, bib: `${n}`, locale: null, ...entry });
  });
  await store.transact(async (tx) => {
    tx.put("games", game);
    for (const checkpoint of course) tx.put("checkpoints", checkpoint);
    for (const route of routes) tx.put("routes", route);
  });
  for (const page of inPages([...players.entries()])) {
    await store.transact(async (tx) => {
      for (const [n, player] of page) {
        tx.put("players", player);
        const stops = stopsOf(n % ROUTES);
        if (n % 6 === 1) stops.splice(n % 20, 1);
        if (n % 6 === 2) stops.splice(n % 20, 0, stops[25]);
        for (const [leg, checkpoint] of stops.slice(0, stopsMade(n)).entries()) {
          const visitNumber = stops.slice(0, leg + 1).filter((stop) => stop === checkpoint).length;
          const at = (leg + 1) * (120_000 + ((n * 7919) % 90_000));
          tx.put("arrivals", { ...confirmedArrival(player, checkpoint, at), visitNumber });
        }
      }
    });
  }
  await store.purge();
  return { store, gameId, players, course };
}

export async function scoring() {
  const events = [await event(10_000), await event(1000)];
  // The smaller is scored ten times running, or its median would be a run with no garbage collection in it.
  const afresh =
    ({ store, gameId, players }) =>
    () =>
      each(10_000 / players.length, () => new Scoreboard(store, gameId).ranking("player"));
  const [large, small] = await inTurns(21, ...events.map(afresh));
  report("Scoring 5 routes of 30: 10,000 players, against 1,000", ms(large, small), large / small, {
    most: 12,
  });

  const [{ store, gameId, players, course }] = events;
  const board = new Scoreboards(store).of(gameId);
  const both = async () => [await board.ranking("player"), await board.ranking("team")];
  const before = await both();
  const arrival = { ...confirmedArrival(players[0], course[1], 1000), visitNumber: 9 };
  await store.transact(async (tx) => tx.put("arrivals", arrival));
  const took = await timed(both);
  for (const [n, { entrants }] of (await both()).entries()) {
    const known = new Set(before[n].entrants);
    const rescored = entrants.filter((entrant) => !known.has(entrant)).length;
    report(
      `  ${n ? "teams" : "players"} rescored after one arrival`,
      n ? "" : `${took.toFixed(1)} ms for both`,
      rescored,
      { most: 1, unit: "" },
    );
  }
}

/** Everyone is on the course, and spread along it, so that each needs a prediction. */
export async function stillOut() {
  const midway = (player: number) => 1 + (Math.floor(player / ROUTES) % (STOPS - 2));
  const events = [await event(10_000, midway), await event(1000, midway)];
  const boards = await Promise.all(
    events.map(({ store, gameId }) => new Scoreboard(store, gameId).results()),
  );
  // A copy of the results is new to the survey, which otherwise remembers its answer.
  const afresh = (results) => () => each(10_000 / results.cards.length, () => survey({ ...results }));
  const [large, small] = await inTurns(21, ...boards.map(afresh));
  report("Still out, everyone predicted: 10,000, against 1,000", ms(large, small), large / small, {
    most: 12,
  });

  const earlier = (results) => () => each(10_000 / results.cards.length, () => survey(results, 3_600_000));
  const [many, few] = await inTurns(21, ...boards.map(earlier));
  report("  the same, as of an earlier moment", ms(many, few), many / few, { most: 12 });
}
