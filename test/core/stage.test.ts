import { expect, test } from "vitest";
import { isRehearsal, STAGE_OF, stageReason } from "../../src/core/rules/stage.ts";
import { DAY, HOUR, MINUTE } from "../../src/core/rules/time.ts";

// The time is 0.
const FRESH = {
  finished: false,
  practice: false,
  startsAt: null,
  playedAt: null,
  rehearsedAt: null,
  resetAt: null,
  out: 10,
  incidents: 0,
  finishMarked: true,
};
const PRACTISED = { practice: true, rehearsedAt: -MINUTE };

test.each([
  ["a new game", {}, "before not_started"],
  ["a minute before the start", { startsAt: MINUTE }, "before not_started"],
  ["at the start", { startsAt: 0 }, "during start_passed"],
  ["a start that passes with no players", { startsAt: -HOUR, out: 0 }, "before not_started"],
  ["a copy with last year's start", { startsAt: -365 * DAY }, "before not_started"],
  ["signing in", { startsAt: HOUR, playedAt: -MINUTE }, "during under_way"],
  ["a live game with no start time", { playedAt: -MINUTE }, "during under_way"],
  ["a rehearsal a week early", { ...PRACTISED, startsAt: 7 * DAY }, "before rehearsed"],
  ["a rehearsal with no start time", PRACTISED, "during rehearsing"],
  ["the same, two hours on", { ...PRACTISED, rehearsedAt: -2 * HOUR }, "before rehearsed"],
  ["the same, with everyone through", { ...PRACTISED, out: 0 }, "before rehearsed"],
  ["the same, after going live", { ...PRACTISED, practice: false }, "before rehearsed"],
  ["a rehearsal from its own start, now live", { startsAt: -HOUR, rehearsedAt: -MINUTE }, "before rehearsed"],
  [
    "a start after a rehearsal that nobody reset",
    { startsAt: -HOUR, rehearsedAt: -DAY },
    "during start_passed",
  ],
  ["a reset after the start", { startsAt: -HOUR, resetAt: -MINUTE }, "before not_started"],
  ["a start after a reset", { startsAt: -HOUR, resetAt: -2 * HOUR }, "during start_passed"],
  ["the first to join is home", { playedAt: -MINUTE, out: 0, joinOpen: true }, "during under_way"],
  ["a night's rest", { playedAt: -16 * HOUR }, "during under_way"],
  ["a game that nobody finished", { playedAt: -DAY }, "after gone_quiet"],
  ["everyone home", { playedAt: -MINUTE, out: 0 }, "after all_home"],
  ["everyone home, with an incident", { playedAt: -MINUTE, out: 0, incidents: 1 }, "during under_way"],
  [
    "everyone through, with no finish",
    { playedAt: -MINUTE, out: 0, finishMarked: false },
    "during under_way",
  ],
  ["finished with people out", { playedAt: -MINUTE, finished: true }, "after finished"],
])("%s", (_, signals, expected) => {
  const reason = stageReason({ ...FRESH, ...signals }, 0);
  expect(`${STAGE_OF[reason]} ${reason}`).toBe(expected);
});

test.each([
  // Made in practice, in practice now, the start, and whether an arrival at 0 is a rehearsal's.
  [true, true, null, true],
  [false, false, null, false],
  [false, true, null, false],
  [true, true, -HOUR, false],
  [true, false, -HOUR, true],
  [false, false, 6 * HOUR, false],
  [false, false, 6 * HOUR + 1, true],
])(
  "an arrival made in practice (%s), seen in practice (%s), with a start at %s",
  (made, practice, startsAt, is) => {
    expect(isRehearsal({ arrivedAt: 0, practice: made }, { startsAt, practice })).toBe(is);
  },
);
