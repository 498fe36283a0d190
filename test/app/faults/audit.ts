import { setTimeout as sleep } from "node:timers/promises";
import { readStore } from "../../../src/platform/store/open.ts";
import type { GameDay } from "./game-day.ts";

/** Longer than a send is ever retried. */
const SETTLE_WITHIN_MS = 150_000;

async function storedTables(day: GameDay) {
  const tables = { arrivals: [], activity: [], replies: [], verifications: [] };
  for await (const { table, rows } of readStore(day.cluster.location)) tables[table]?.push(...rows);
  return tables;
}

/** Every way in which what is stored differs from what people did and were told. */
export async function audit(day: GameDay, settleWithinMs = SETTLE_WITHIN_MS) {
  let stored = await storedTables(day);
  const unsettled = () => [
    ...stored.arrivals.filter(({ status }) => status === "sending"),
    ...stored.replies.filter(({ state }) => state === "unread"),
  ];
  for (const started = Date.now(); unsettled().length > 0 && Date.now() - started < settleWithinMs; ) {
    await sleep(1000);
    stored = await storedTables(day);
  }
  const findings = [...day.cluster.crashes, ...day.surprises, ...unsettled().map(({ id }) => `stuck: ${id}`)];
  for (const visit of day.visits)
    findings.push(
      ...auditVisit(visit, stored).map((finding) => `${finding}: ${evidence(day, visit, stored)}`),
    );
  if (stored.arrivals.length > day.visits.length) findings.push("there are arrivals that nobody tapped");
  return findings;
}

/** A run cannot be repeated to the millisecond, so a finding carries the player's whole story. */
function evidence(day: GameDay, visit, stored) {
  const { id, phone } = visit.player;
  const theirs = (rows) => rows.filter((row) => row.playerId === id || row.phone === phone);
  return JSON.stringify({
    visit,
    ...Object.fromEntries(Object.entries(stored).map(([table, rows]) => [table, theirs(rows)])),
    onPhone: day.cluster.simulator.thread(phone),
  });
}

function auditVisit(visit, { arrivals, activity, replies }) {
  const here = ({ playerId, checkpointId }) =>
    playerId === visit.player.id && checkpointId === visit.checkpoint;
  const [arrival, ...doubles] = arrivals.filter(here);
  if (arrival?.id !== visit.tap.id || doubles.length > 0) return ["a tap is not there exactly once"];
  const deeds = activity.filter(here).map(({ action }) => action);
  const confirmed = arrival.status === "confirmed";
  const proven = arrival.via === "witnessed" ? visit.askedToWitness : visit.gaveRightCode;
  return [
    arrival.arrivedAt !== Date.parse(visit.tap.arrivedAt) && "a tap's time has moved",
    deeds.filter((deed) => deed === "tapped" || deed === "sent_again").length !== 1 &&
      "a tap did not count once",
    deeds.filter((deed) => deed === "confirmed" || deed === "witnessed").length !== Number(confirmed) &&
      "a confirmation did not count once",
    visit.toldConfirmed && !confirmed && "a confirmation is lost",
    confirmed && !proven && "confirmed without the right code or a witness",
    visit.textId &&
      replies.filter(({ messageId }) => messageId === visit.textId).length !== 1 &&
      "a text is not there exactly once",
  ].filter(Boolean);
}

/** The standings by name, worked out from the arrivals with none of the app's rules. */
export function expectedStandings(day: GameDay, arrivals) {
  const rows = day.players.map(({ id, name }) => {
    const own = arrivals.filter(({ player }) => player === id);
    const scoring = own.filter(({ status }) => status === "confirmed");
    const times = scoring.map(({ arrivedAt }) => Date.parse(arrivedAt));
    const points = day.course
      .filter((stop) => scoring.some(({ checkpoint }) => checkpoint === stop.id))
      .reduce((sum, stop) => sum + stop.points, 0);
    const elapsedSeconds =
      scoring.length > 0 ? Math.floor((Math.max(...times) - Date.parse(day.game.startsAt)) / 1000) : null;
    return { name, points, finished: scoring.length === day.course.length, elapsedSeconds };
  });
  const beats = (a, b) =>
    (b.finished - a.finished || b.points - a.points || a.elapsedSeconds - b.elapsedSeconds) < 0;
  return Object.fromEntries(
    rows.map((row) => [row.name, { ...row, rank: 1 + rows.filter((other) => beats(other, row)).length }]),
  );
}
