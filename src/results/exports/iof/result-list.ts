import type { Checkpoint, Game } from "../../../core/records/games.ts";
import { OPEN_LAPS } from "../../../core/rules/itinerary.ts";
import type { Score, Scorecard, Status } from "../../../core/rules/scoring.ts";
import { type Entrant, type RankedBy, ranked, type Standing } from "../../../core/rules/standings.ts";
import { element, type Xml, type XmlChild } from "../../../core/rules/xml.ts";
import { inTurns } from "../../../platform/in-turns.ts";
import type { Ranking } from "../../../platform/scoreboard/scoreboard.ts";
import { type TimeWriter, timeWriter } from "../times.ts";
import { iofClasses } from "./classes.ts";
import { bibOf, iofDocument, optional, organisation, whoIs, words } from "./parts.ts";
import { finishedAt, splitTimes } from "./split-times.ts";

const IOF_STATUSES: Readonly<Record<Status, string>> = {
  finished: "OK",
  nc: "NotCompeting",
  out: "Active",
  missed_checkpoint: "MissingPunch",
  over_time: "OverTime",
  dnf: "DidNotFinish",
  not_started: "Inactive",
  dsq: "Disqualified",
  dns: "DidNotStart",
};

/** Final results have nobody who is still running, or yet to start. */
const ONCE_OVER: Readonly<Partial<Record<Status, Status>>> = { out: "dnf", not_started: "dns" };

/** What all the results in one class are written against. */
interface Field {
  game: Game;
  time: TimeWriter;
  winner: Entrant | undefined;
  onPoints: boolean;
}

export async function resultList({ game, entrants }: Ranking, now: number, by: RankedBy): Promise<string> {
  const time = timeWriter(game.timeZone);
  const write = by === "team" ? teamResult : personResult;
  const classes: Xml[] = [];
  for (const { heading, entrants: rivals } of iofClasses(entrants)) {
    const field: Field = { game, time, winner: rivals[0], onPoints: rivals.some(playsForPoints) };
    const results: XmlChild[] = [];
    await inTurns(ranked(rivals), (standing) => results.push(write(standing, field)));
    classes.push(element("ClassResult", {}, heading, results));
  }
  const status = game.finishedAt === null ? "Snapshot" : "Complete";
  return iofDocument({ name: "ResultList", status }, game, now, classes);
}

/** A plain race gives a point for each stop, which another program would take for a score event's. */
function playsForPoints({ itinerary: { lap, penaltyPerMinute }, adjusted }: Entrant): boolean {
  const isPrize = ({ required, points }: Checkpoint): boolean => points > (required ? 1 : 0);
  return adjusted.points !== 0 || Boolean(penaltyPerMinute) || lap.some(isPrize);
}

function personResult(standing: Standing, field: Field): XmlChild {
  return standing.members.map((card) =>
    element(
      "PersonResult",
      {},
      whoIs(card.player),
      element(
        "Result",
        {},
        clockOf(card, field),
        placingOf(standing, field),
        outcomeOf(card.score, field),
        splitTimes(card),
      ),
    ),
  );
}

/** The standard knows teams as relays, so the members run one leg side by side, and each carries the team's result. */
function teamResult(team: Standing, field: Field): XmlChild {
  const members = team.members.toSorted((a, b) => (a.player.sortKey < b.player.sortKey ? -1 : 1));
  const clubs = new Set(members.flatMap(({ player }) => player.club ?? []));
  const overall = element(
    "OverallResult",
    {},
    (team.home || team.complete) && optional("Time", team.elapsedSeconds),
    placingOf(team, field),
    outcomeOf(team, field),
  );
  const results = members.map((card, n) =>
    element(
      "TeamMemberResult",
      {},
      whoIs(card.player),
      element(
        "Result",
        {},
        optional("Leg", 1),
        members.length > 1 && optional("LegOrder", n + 1),
        clockOf(card, field),
        outcomeOf(card.score, field),
        overall,
        splitTimes(card),
      ),
    ),
  );
  return element("TeamResult", {}, words("Name", team.name), [...clubs].map(organisation), results);
}

function clockOf(card: Scorecard, { time }: Field): XmlChild {
  const finish = finishedAt(card);
  return [
    bibOf(card.player),
    optional("StartTime", time(card.score.startedAt)),
    finish !== undefined && [
      optional("FinishTime", time(finish)),
      optional("Time", card.score.elapsedSeconds),
    ],
  ];
}

/** Time behind means something only between those with the same points and laps. */
function placingOf({ place, points, laps, elapsedSeconds }: Standing, { winner }: Field): XmlChild {
  if (place === null) return null;
  const best = winner?.points === points && winner.laps === laps ? winner.elapsedSeconds : null;
  const behind = best === null || elapsedSeconds === null ? null : elapsedSeconds - best;
  return [optional("TimeBehind", behind), optional("Position", place)];
}

function outcomeOf({ status, points, penalty, laps }: Score, { game, winner, onPoints }: Field): XmlChild {
  const score = (type: string, value: number): Xml => element("Score", { type }, value);
  return [
    element("Status", {}, IOF_STATUSES[game.finishedAt === null ? status : (ONCE_OVER[status] ?? status)]),
    onPoints && [score("Score", points), penalty > 0 && score("Penalty", penalty)],
    winner?.itinerary.laps === OPEN_LAPS && score("Laps", laps),
  ];
}
