// An event in a few words, for the tests of the rules. S is a start, F a finish, and a lower-case letter is optional.

import { groupBy } from "../../src/core/rules/groups.ts";
import { scorecard } from "../../src/core/rules/scoring.ts";
import { compareEntrants, entrantId, entrantOf, ranked } from "../../src/core/rules/standings.ts";
import { newCheckpoint, newGame, newRoute } from "../../src/organise/games/defaults.ts";
import { newPlayer } from "../../src/platform/new-player.ts";
import { MINUTE, newArrival } from "../results/support.ts";

const KINDS = { S: "start", F: "finish" };
const MARKS = { "?": { status: "pending" }, "!": { ruling: "accepted" }, "~": { ruling: "rejected" } };

/** One route, such as "SAXBXF", on a course that also has Z. It starts at minute 0 and allows repeat visits. */
export function eventOf(stops: string, rules = {}, details = {}) {
  const game = newGame({ name: "Event", country: "GB", startsAt: 0, revisitSeconds: 60, ...rules });
  const course = [...new Set(`${stops}Z`)].map((name, position) => {
    const usual = { kind: KINDS[name] ?? "control", required: name === name.toUpperCase() };
    return newCheckpoint({ gameId: game.id, name, position, ...usual, ...details[name] });
  });
  const at = (name: string) => course.find((checkpoint) => checkpoint.name === name);
  const route = newRoute({
    gameId: game.id,
    name: "Route",
    checkpointIds: [...stops].map((name) => at(name).id),
  });
  const contest = { game, course, routes: [route] };
  const nameOf = (id: string) => course.find((checkpoint) => checkpoint.id === id).name;

  /** Punches are such as "A10 B20.5 F30", in minutes. After one, ? is unconfirmed, ! accepted and ~ rejected. */
  function run(punches: string, { adjustments = [], ...entry } = {}) {
    const fields = { name: "Ada", bib: null, team: null, routeId: route.id, ...entry };
    const player = { ...newPlayer(game.id, fields), ...entry };
    const arrivals = [...punches.matchAll(/(\w)(-?[\d.]+)([?!~]?)/g)].map(([, name, minutes, mark]) =>
      newArrival(player, at(name), Math.round(minutes * MINUTE), MARKS[mark]),
    );
    const given = adjustments.map((each) => ({ points: 0, seconds: 0, checkpointId: null, ...each }));
    return scorecard(contest, player, arrivals, given);
  }

  /** A score in the same few words. */
  function told({ status, points, laps, penalty, elapsedSeconds, missed, splits }) {
    const counted = splits.flatMap((split) =>
      split ? nameOf(split.checkpointId) + split.arrivedAt / MINUTE : [],
    );
    const minutes = elapsedSeconds === null ? null : elapsedSeconds / 60;
    return {
      status,
      points,
      laps,
      penalty,
      minutes,
      missed: missed.map(nameOf).join(""),
      counted: counted.join(" "),
    };
  }

  function standings(cards, by = "player") {
    const groups = [...groupBy(cards, ({ player }) => entrantId(player, by)).values()];
    return ranked(groups.map((members) => entrantOf(contest, by, members)).sort(compareEntrants));
  }

  return {
    contest,
    route,
    at,
    run,
    told,
    standings,
    result: (punches, entry) => told(run(punches, entry).score),
  };
}

/** What is said against each arrival that has anything said against it. */
export function remarksIn({ visits }) {
  return visits.flatMap(({ checkpoint, arrival, flags, extra }) =>
    [...flags, extra ?? []]
      .flat()
      .map((remark) => `${checkpoint.name}${arrival.arrivedAt / MINUTE} ${remark}`),
  );
}
