import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tap } from "../../src/checkin/arrivals/tap.ts";
import { newGame } from "../../src/organise/games/defaults.ts";
import { startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { runs } from "../support/quick.ts";
import { counts, expectedStandings } from "./oracle.ts";
import { MINUTE, standingsIn } from "./support.ts";

const minute = fc.integer({ min: 0, max: 8 });
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const KINDS = [
  "witness",
  "witness",
  "witness",
  "confirm",
  "tap",
  "undo",
  "correct",
  "accept",
  "reject",
  "withdraw",
  "team",
];
const games = fc.record({
  order: fc.constantFrom("fixed", "any"),
  teamRule: fc.constantFrom("all", "any"),
  start: sometimes(fc.integer({ min: 0, max: 2 })),
  course: fc.array(
    fc.record({
      points: fc.nat(3),
      required: fc.boolean(),
      opens: sometimes(fc.nat(2)),
      closes: sometimes(fc.constant(6)),
    }),
    { minLength: 2, maxLength: 3 },
  ),
  teams: fc.array(fc.constantFrom("Red", "Red", "Blue", null), { minLength: 3, maxLength: 4 }),
  steps: fc.array(fc.record({ kind: fc.constantFrom(...KINDS), pick: fc.nat(999), minute }), {
    minLength: 18,
    maxLength: 18,
  }),
});

async function setUp(app, plan) {
  const zero = Math.floor(app.now() / MINUTE) * MINUTE - 20 * MINUTE;
  const at = (minutes) => (minutes === null ? null : zero + minutes * MINUTE);
  const rules = { order: plan.order, teamRule: plan.teamRule, startsAt: at(plan.start) };
  const game = await app.put("games", newGame({ name: "Random", country: "GB", timeZone: "UTC", ...rules }));
  const model = { ...rules, at, game, base: `/games/${game.id}`, course: [], players: [] };
  for (const { opens, closes, ...rest } of plan.course)
    model.course.push(
      await app.addCheckpoint({ gameId: game.id, opensAt: at(opens), closesAt: at(closes), ...rest }),
    );
  for (const team of plan.teams)
    model.players.push({ ...(await app.addPlayer({ team }, game.id)), visits: [] });
  return model;
}

/** Does a step through the app, and notes in the model what it should have done. */
async function play(app, model, { kind, pick, minute }) {
  const { admin, services, adminStaff } = app;
  const slots = model.players.flatMap((player) =>
    model.course.map((checkpoint, place) => ({ player, checkpoint, place })),
  );
  const arrives = ["witness", "confirm", "tap"].includes(kind);
  const fitting = slots.filter(({ player, place }) => arrives === !player.visits[place]);
  if (fitting.length === 0) return;
  const { player, checkpoint, place } = fitting[pick % fitting.length];
  const visit = player.visits[place];
  const time = model.at(minute);
  const review = `${model.base}/review/${visit?.id}`;

  if (arrives) {
    const witness = {
      checkpointId: checkpoint.id,
      playerId: player.id,
      delivery: "witnessed",
      reason: "Seen",
      arrivedAt: time,
    };
    if (kind === "witness") await tap(services, adminStaff, witness);
    else {
      // Long enough for the phone's last code to have run out.
      app.advance(11 * MINUTE);
      const code = await app.tap(player, { at: checkpoint });
      if (kind === "confirm") await app.enter(await app.linked(player), player, code);
    }
    const { id, arrivedAt } = await app.arrivalOf(player, checkpoint);
    player.visits[place] = {
      id,
      time: kind === "witness" ? time : arrivedAt,
      confirmed: kind !== "tap",
      ruling: null,
    };
  } else if (kind === "undo") {
    await admin.post(`/desk/${checkpoint.id}/arrivals/${visit.id}/undo`);
    player.visits[place] = undefined;
  } else if (kind === "correct" && time !== visit.time) {
    await admin.post(`${review}/time`, {
      arrivedAt: new Date(time).toISOString().slice(0, 19),
      reason: "Slow watch",
    });
    Object.assign(visit, { time, ruling: visit.ruling === "rejected" ? "rejected" : null });
  } else if (kind === "accept" || kind === "reject") {
    await admin.post(`${review}/${kind}`);
    Object.assign(visit, { ruling: `${kind}ed`, confirmed: visit.confirmed || kind === "accept" });
  } else if (kind === "withdraw") {
    await admin.post(`${model.base}/players/${player.id}/${player.withdrawn ? "reinstate" : "withdraw"}`);
    player.withdrawn = !player.withdrawn;
  } else if (kind === "team") {
    player.team = player.team === "Blue" ? "Red" : "Blue";
    const { name, phone, bib, team } = player;
    await admin.post(`${model.base}/players/${player.id}`, { name, phone, bib, team });
  }
}

function expectSame(shown, expected, pick) {
  const sorted = (rows) => rows.toSorted((a, b) => a.name.localeCompare(b.name));
  expect(shown.map(({ rank }) => rank)).toEqual(expected.map(({ rank }) => rank).sort());
  expect(sorted(shown)).toEqual(
    sorted(expected).map(({ rank, name, points, finished, ...rest }) => ({
      rank,
      name,
      points,
      finished,
      ...pick(rest),
    })),
  );
}

async function expectAgreement({ admin }, model) {
  const text = async (path) => (await admin.fetch(model.base + path)).text();
  const csv = async (name) => parse(await text(`/export/${name}.csv`), { bom: true, columns: true });
  for (const by of ["player", "team"]) {
    const expected = expectedStandings(model, by);
    // The page gives no rank to those who are out of the running.
    const onThePage = expected.map((each) =>
      ["finished", "out"].includes(each.status) ? each : { ...each, rank: Number.NaN },
    );
    expectSame(standingsIn(await text(`/standings?by=${by}`)), onThePage, ({ seconds }) => ({
      time: seconds === null ? "–" : new Date(seconds * 1000).toISOString().slice(11, 19).replace(/^0/, ""),
    }));
    const exported = (await csv(by === "team" ? "teams" : "results")).map((row) => ({
      rank: Number(row.Rank),
      name: row.Name ?? row.Team,
      points: Number(row.Points),
      finished: row.Finished === "yes",
      rest: [row["Elapsed seconds"], row.Missed, row.Status],
    }));
    expectSame(exported, expected, ({ seconds, missed, status }) => ({
      rest: [String(seconds ?? ""), missed.map(({ name }) => name).join(", "), status],
    }));
    const { body } = await admin.json("GET", `/api${model.base}/standings?by=${by}`);
    const served = body.items.map(({ rank, name, points, finished, elapsedSeconds, missed }) => ({
      rank,
      name,
      points,
      finished,
      elapsedSeconds,
      missed,
    }));
    expectSame(served, expected, ({ seconds, missed }) => ({
      elapsedSeconds: seconds,
      missed: missed.map(({ id }) => id),
    }));
  }

  const arrivals = await csv("arrivals");
  for (const [place, checkpoint] of model.course.entries()) {
    const desk = await admin.get(`/?checkpoint=${checkpoint.id}`);
    for (const player of model.players) {
      const visit = player.visits[place];
      const line = arrivals.find((row) => row.Name === player.name && row.Checkpoint === checkpoint.name);
      expect(desk.$(`#row-${player.id}`).attr("data-lane") === "confirmed").toBe(visit?.confirmed ?? false);
      if (visit?.confirmed)
        expect(desk.text(`#row-${player.id}`)).toContain(new Date(visit.time).toISOString().slice(11, 16));
      expect(line && [Date.parse(line.Arrived), line.Counts]).toEqual(
        visit && [visit.time - (visit.time % 1000), counts(model, player, place) ? "yes" : "no"],
      );
    }
  }

  const stillOut = await text("/still-out");
  const results = expectedStandings(model, "player");
  for (const [n, { id, withdrawn }] of model.players.entries())
    if (!withdrawn && !results[n].finished) expect(stillOut).toContain(`id="out-${id}"`);
}

test.each(STORE_KINDS.map((kind) => [kind, kind === "lowdb" ? 6 : 1]))(
  "on %s, desk, standings, export and API agree with the rules after every step",
  async (kind, numRuns) => {
    const app = await startApp({ kind });
    const property = fc.asyncProperty(games, async (plan) => {
      const model = await setUp(app, plan);
      for (const step of plan.steps) {
        await play(app, model, step);
        await expectAgreement(app, model);
      }
    });
    await fc.assert(property, { seed: numRuns, numRuns: runs(numRuns), endOnFailure: true });
  },
);
