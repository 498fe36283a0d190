import type { Arrival } from "../../core/records/arrivals.ts";
import type { Delivery } from "../../core/records/fields.ts";
import type { Player } from "../../core/records/games.ts";
import { type Mark, usualDelivery } from "../../core/rules/numbers.ts";
import { clockTime } from "../../core/rules/time.ts";
import { explain } from "../../core/wording/reasons.ts";
import { contactsOf } from "../../messaging/numbers/known.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";
import { arrivalsByPlayer } from "./list.ts";
import { describeWait } from "./waiting-view.ts";

export type Lane = Arrival["lane"] | "expected" | "withdrawn";

/** One player as the desk shows them. */
export interface DeskRow {
  player: Player;
  arrival?: Arrival;
  lane: Lane;
  mark?: Mark;
  /** What the main button sends. */
  delivery: Delivery;
  /** The state in a word or two. */
  word: string;
  detail: string;
  /** Once a team has begun to arrive, those who have not. */
  missing: string[];
}

export async function rowsFor(
  services: Services,
  { game, checkpoint }: Desk,
  players: readonly Player[],
): Promise<DeskRow[]> {
  const reader = services.store;
  const arrivals = await arrivalsByPlayer(reader, checkpoint.id, players);
  const teamsHere = players.flatMap(({ id, teamKey }) =>
    teamKey !== null && arrivals.has(id) ? teamKey : [],
  );
  const members =
    teamsHere.length > 0 ? await reader.find("players", { gameId: game.id, teamKey: teamsHere }) : [];
  const arrived = await arrivalsByPlayer(reader, checkpoint.id, members);
  const absent = members.filter(({ id, withdrawn }) => !withdrawn && !arrived.has(id));
  return (await contactsOf(services, players)).map(({ player, mark }) => {
    const arrival = arrivals.get(player.id);
    const missing = arrival
      ? absent.filter(({ teamKey }) => teamKey === player.teamKey).map(({ name }) => name)
      : [];
    const row = { player, mark, missing, delivery: usualDelivery(player, mark) };
    if (arrival) return { ...row, arrival, lane: arrival.lane, ...describe(arrival, game.timeZone) };
    return { ...row, detail: "", ...(player.withdrawn ? WITHDRAWN : EXPECTED) };
  });
}

const EXPECTED = { lane: "expected", word: "Expected" } as const;
const WITHDRAWN = { lane: "withdrawn", word: "Withdrawn" } as const;

const HOW = { web: "on the web", sms: "by text", silent: "by silent check" };

function describe(arrival: Arrival, timeZone: string): Pick<DeskRow, "word" | "detail"> {
  const { status, via, problem, textProblem, busyUntil } = arrival;
  const arrived = clockTime(arrival.arrivedAt, timeZone);
  if (via !== null) {
    const detail = `${arrived}${via === "witnessed" ? `, ${arrival.reason}` : ` ${HOW[via]}`}${arrival.practice ? " (practice)" : ""}`;
    const rejected = arrival.ruling === "rejected" ? ". Rejected by an organiser" : "";
    return { word: via === "witnessed" ? "Witnessed" : "Confirmed", detail: detail + rejected };
  }
  const cause = problem ?? textProblem;
  const busy =
    problem !== "previous_code" && busyUntil !== null
      ? `Busy until ${clockTime(busyUntil, timeZone, problem !== "number_busy")}. `
      : "";
  const why = busy + (cause === null ? "" : explain({ reason: cause }));
  if (status === "sending")
    return { word: problem === null ? "Sending" : "Still trying", detail: why || `Arrived ${arrived}` };
  if (status !== "pending") return { word: status === "expired" ? "Expired" : "Failed", detail: why };
  if (textProblem !== null) return { word: "Text undelivered", detail: why };
  return describeWait(arrival, timeZone);
}
