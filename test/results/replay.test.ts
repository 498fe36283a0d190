import fc from "fast-check";
import { expect, test } from "vitest";
import { Scoreboard } from "../../src/platform/scoreboard/scoreboard.ts";
import { Scoreboards } from "../../src/platform/scoreboard/scoreboards.ts";
import { startApi } from "../api/client.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { runs } from "../support/quick.ts";
import { startEvent } from "./live-event.ts";

/** A quarter of a minute apart, so that many are within the minute that makes two taps one visit. */
const punch = fc
  .tuple(fc.constantFrom(..."AAABF"), fc.integer({ min: 1, max: 20 }))
  .map(([name, quarters]) => `${name}${quarters / 4}`);
const twoOrders = fc
  .array(punch, { minLength: 4, maxLength: 9 })
  .chain((punches) =>
    fc.tuple(fc.constant(punches), fc.shuffledSubarray(punches, { minLength: punches.length })),
  );

test.each(STORE_KINDS)("on %s, neither visits nor results depend on the order of entry", async (kind) => {
  const event = await startEvent({ kind, course: "ABF", routes: { Loop: "ABAF" }, game: { laps: 2 } });
  const property = fc.asyncProperty(twoOrders, async (orders) => {
    const told = [];
    for (const punches of orders) {
      const player = await event.enter("Ada", "Loop", { phone: null }, punches.join(" "));
      const [{ players, ...row }] = await event.rows("?splits=true");
      told.push([await event.visitsOf(player), row]);
      await event.api.delete(`${event.base}/players/${player.id}`);
    }
    expect(told[1]).toEqual(told[0]);
  });
  await fc.assert(property, { seed: 13, numRuns: runs(kind === "lowdb" ? 40 : 8) });
});

const pick = fc.nat(99);
const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ does: fc.constant("punch"), pick, punch }) },
  fc.record({ does: fc.constantFrom("undo", "adjust", "unadjust", "route"), pick }),
  fc.record({
    does: fc.constant("player"),
    pick,
    change: fc.constantFrom(
      { class: "Cubs" },
      { team: "Owls" },
      { team: null },
      { status: "dsq" },
      { withdrawn: true },
      { route: null },
    ),
  }),
  fc.record({
    does: fc.constantFrom("game", "terms"),
    change: fc.constantFrom(
      { laps: 0 },
      { laps: 2 },
      { order: "any" },
      { timeLimitMinutes: 1, penaltyPerMinute: 1 },
      { overTimeMinutes: 0 },
    ),
  }),
);

async function take(event, players, { does, pick = 0, punch, change }) {
  const { api, base, route } = event;
  const player = players[pick % players.length];
  const removeOneOf = async (list) => {
    const items = await api.items(`${base}/${list}`);
    if (items.length > 0) await api.delete(`${base}/${list}/${items[pick % items.length].id}`);
  };
  const deeds = {
    punch: () => event.punch(player, punch),
    undo: () => removeOneOf("arrivals"),
    adjust: () =>
      api.create(`${base}/adjustments`, {
        player: player.id,
        points: pick - 50,
        seconds: pick,
        reason: "Why",
      }),
    unadjust: () => removeOneOf("adjustments"),
    route: () => api.patch(`${base}/players/${player.id}`, { route: route[pick % 2 ? "Long" : "Short"].id }),
    player: () => api.patch(`${base}/players/${player.id}`, change),
    game: () => api.patch(base, change),
    terms: () => api.patch(`${base}/routes/${route.Long.id}`, change),
  };
  await deeds[does]();
}

test.each(STORE_KINDS)(
  "on %s, the live scoreboard equals one scored afresh after every step",
  async (kind) => {
    const app = await startApi({ kind });
    const boards = new Scoreboards(app.store);
    const property = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 25 }), async (steps) => {
      const event = await startEvent({ app, course: "ABF", routes: { Long: "ABAF", Short: "AF" } });
      const players = [];
      for (const [on, team] of [
        ["Long", "Owls"],
        ["Long", "Owls"],
        ["Short", "Owls"],
        ["Short", null],
      ])
        players.push(await event.enter(`On ${on}`, on, { team }));
      for (const each of steps) {
        await take(event, players, each);
        for (const by of ["player", "team"]) {
          const afresh = await new Scoreboard(app.store, event.game.id).ranking(by);
          expect(comparable(await boards.of(event.game.id).ranking(by))).toEqual(comparable(afresh));
        }
      }
    });
    await fc.assert(property, { seed: 13, numRuns: runs(kind === "lowdb" ? 10 : 2), endOnFailure: true });
  },
);

/** A team's members are in no particular order. */
function comparable({ entrants }) {
  return entrants.map(({ members, itinerary, ...rest }) => ({
    ...rest,
    members: members.map(({ player }) => player.id).sort(),
  }));
}

test("one arrival rescores one player, and one team", async () => {
  const event = await startEvent({ routes: { Long: "SABF", Short: "SAF" }, game: { revisitSeconds: 60 } });
  const ada = await event.enter("Ada", "Long", { team: "Owls" }, "S0");
  await event.enter("Bo", "Long", { team: "Owls" }, "S0 A5");
  await event.enter("Cy", "Long", { team: "Voles" }, "S0 A6");
  await event.enter("Di", "Short", {}, "S0 A7");
  const board = new Scoreboards(event.store).of(event.game.id);
  const everyone = async () => [
    ...(await board.ranking("player")).entrants,
    ...(await board.ranking("team")).entrants,
  ];
  const before = await everyone();
  await event.punch(ada, "A4");
  expect((await everyone()).filter((each) => !before.includes(each)).map(({ name }) => name)).toEqual([
    "Ada",
    "Owls",
  ]);
});
