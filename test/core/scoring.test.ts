import { describe, expect, test } from "vitest";
import { initialsOf, withoutPhones } from "../../src/core/rules/public-names.ts";
import { scorecard } from "../../src/core/rules/scoring.ts";
import { compareEntrants, entrantOf, ranked } from "../../src/core/rules/standings.ts";
import { whereabouts } from "../../src/core/rules/whereabouts.ts";
import { newCheckpoint, newGame } from "../../src/organise/games/defaults.ts";
import { newPlayer } from "../../src/platform/new-player.ts";
import { MINUTE, newArrival } from "../results/support.ts";

const PENDING = { status: "pending" };
const REJECTED = { ruling: "rejected" };
const OPTIONAL = { required: false };

function contestOf(rules = {}, checkpoints = [{}, {}, {}]) {
  const game = newGame({ name: "Race", country: "GB", startsAt: 0, ...rules });
  const course = checkpoints.map((details, position) =>
    newCheckpoint({ gameId: game.id, name: "ABC"[position], position, ...details }),
  );
  return { game, course, routes: [] };
}

/** Each visit is null, a minute, or a minute with the arrival's details. */
function cardOf(contest, visits, details = {}) {
  const player = {
    ...newPlayer(contest.game.id, { name: "Ada", bib: null, team: null, ...details }),
    ...details,
  };
  const arrivals = visits.flatMap((visit, n) => {
    const [minutes, extra] = [visit].flat();
    return visit === null ? [] : newArrival(player, contest.course[n], minutes * MINUTE, extra);
  });
  return scorecard(contest, player, arrivals.reverse());
}

describe("flags", () => {
  const hours = [{ opensAt: 10 * MINUTE, closesAt: 20 * MINUTE }];

  test.each([
    [9.999, ["early"], 0],
    [10, [], 1],
    [20, [], 1],
    [20.001, ["late"], 0],
    [[21, { ruling: "accepted" }], ["late"], 1],
    [[15, REJECTED], [], 0],
    [[15, PENDING], [], 0],
  ])("an arrival at minute %j has flags %j and scores %i", (visit, flags, points) => {
    const card = cardOf(contestOf({}, hours), [visit]);
    expect([card.visits[0].flags, card.score.points]).toEqual([flags, points]);
  });

  test.each([
    ["fixed", [30, 10, 20], [false, true, true]],
    ["fixed", [10, 10, 10], [false, false, false]],
    ["fixed", [[30, REJECTED], 10, 20], [false, false, false]],
    ["fixed", [[30, PENDING], 10, 20], [false, false, false]],
    ["any", [30, 10, 20], [false, false, false]],
  ])("in %s order, %j are out of order: %j", (order, visits, flagged) => {
    const stops = cardOf(contestOf({ order }), visits).visits.sort(
      (a, b) => a.checkpoint.position - b.checkpoint.position,
    );
    expect(stops.map(({ flags }) => flags.includes("out_of_order"))).toEqual(flagged);
  });
});

describe("scores", () => {
  test.each([
    ["from the start", 0, [10, 20, 30], 1800],
    ["without one, from the first arrival", null, [10, 20, 30], 1200],
    ["to the last arrival that scores", 0, [10, 20, [30, PENDING]], 1200],
    ["never backwards", 15 * MINUTE, [10, null, null], 0],
    ["not at all with no score", 0, [null, null, null], null],
  ])("time runs %s", (_, startsAt, visits, seconds) => {
    expect(cardOf(contestOf({ startsAt }), visits).score.elapsedSeconds).toBe(seconds);
  });

  test("a finisher has scored, even where nothing is required", () => {
    const contest = contestOf({}, [OPTIONAL, OPTIONAL]);
    expect(cardOf(contest, []).score.status).toBe("not_started");
    expect(cardOf(contest, [null, 5]).score.status).toBe("finished");
  });

  test("finishers come first, then points, then time, and ties share a rank", () => {
    const contest = contestOf({}, [{}, { ...OPTIONAL, points: 10 }, {}]);
    const visits = {
      none: [],
      rich: [1, 2],
      slow: [1, null, 9],
      a: [1, null, 5],
      b: [2, null, 5.01],
      all: [1, 2, 50],
    };
    const ordered = Object.entries(visits)
      .map(([name, each]) => entrantOf(contest, "player", [cardOf(contest, each, { name })]))
      .sort(compareEntrants);
    const lines = (standings) => standings.map(({ rank, name }) => `${rank} ${name}`);
    expect(lines(ranked(ordered))).toEqual(["1 all", "2 a", "2 b", "4 slow", "5 rich", "6 none"]);
    expect(lines(ranked(ordered, ordered.slice(2, 4)))).toEqual(["2 b", "4 slow"]);
  });

  test.each([
    ["all", [false, false], 1, 12],
    ["all", [false, true], 2, 20],
    ["all", [true, false], 1, 12],
    ["all", [true, true], 2, 20],
    ["any", [false, false], 2, 20],
    ["any", [true, false], 2, 20],
  ])(
    "under the rule %s, a team with withdrawals %j has %i points in %i minutes",
    (teamRule, out, points, minutes) => {
      const contest = contestOf({ teamRule });
      const members = [[10, 20], [12]].map((visits, n) =>
        cardOf(contest, visits, { team: "Owls", withdrawn: out[n] }),
      );
      expect(entrantOf(contest, "team", members)).toMatchObject({ points, elapsedSeconds: minutes * 60 });
    },
  );
});

describe("whereabouts", () => {
  const legs = [{ maxMinutes: 5 }, { maxMinutes: 30 }, { maxMinutes: 60, closesAt: 70 * MINUTE }];
  const withdrawn = { withdrawn: true, withdrawnAt: 15 * MINUTE };

  test.each([
    ["fixed", [], {}, "never_seen", 5],
    ["fixed", [[4, PENDING]], {}, "on_course", 34],
    ["fixed", [4, 20], {}, "on_course", 70],
    ["fixed", [4, null, [9, { status: "expired", ...REJECTED }]], {}, "on_course", 34],
    ["fixed", [4, 20, [40, PENDING]], {}, "ended_short", null],
    ["fixed", [4, 20, [40, REJECTED]], {}, "ended_short", null],
    ["fixed", [4, 20, 71], {}, "ended_short", null],
    ["fixed", [4, 20], withdrawn, "seen_since_withdrawing", 70],
    ["any", [null, null, 10], {}, "on_course", 40],
  ])(
    "in %s order, after %j, someone %j is %s and due at minute %j",
    (order, visits, player, concern, due) => {
      const contest = contestOf({ order }, legs);
      const found = whereabouts(cardOf(contest, visits, player));
      expect(found).toMatchObject({ concern, dueAt: due && due * MINUTE });
    },
  );

  test("only finishing or withdrawing accounts for someone", () => {
    const contest = contestOf({}, legs);
    expect(whereabouts(cardOf(contest, [4, 20, 40]))).toBeUndefined();
    expect(whereabouts(cardOf(contest, [4], withdrawn))).toBeUndefined();
  });

  test("one optional checkpoint makes a finisher, who is still out", () => {
    const contest = contestOf({ order: "any" }, [OPTIONAL, OPTIONAL, OPTIONAL]);
    expect(whereabouts(cardOf(contest, [4])).concern).toBe("finished_elsewhere");
    expect(whereabouts(cardOf(contest, [4, null, 9]))).toBeUndefined();
  });
});

describe("public names", () => {
  test.each([
    ["07700 900123", "•••"],
    ["Ada (+44 7700-900.123)", "Ada •••)"],
    ["Ada ０７７００９００１２３", "Ada •••"],
    ["٠٧٧٠٠٩٠٠١٢٣", "•••"],
    ["(202) 555-0143 Bob", "••• Bob"],
    ["555-0143", "•••"],
    ["Troop 1234", "Troop 1234"],
    ["Night Hike 2026-03-29", "Night Hike 2026-03-29"],
    ["League 2025/2026", "League 2025/2026"],
  ])("%s is shown as %s", (name, shown) => expect(withoutPhones(name)).toBe(shown));

  test.each([
    ["Ada King-Noel", "A. K. N."],
    ["émile o’Brien", "É. O."],
    ["李小龍", "李."],
    ["07700 900123", "•••"],
  ])("the initials of %s are %s", (name, shown) => expect(initialsOf(name)).toBe(shown));
});
