import type { Arrival } from "../../core/records/arrivals.ts";
import type { Delivery } from "../../core/records/fields.ts";
import type { Game, Player } from "../../core/records/games.ts";
import { type Mark, usualDelivery } from "../../core/rules/numbers.ts";
import { clockTime, MINUTE } from "../../core/rules/time.ts";
import { explain } from "../../core/wording/reasons.ts";
import { contactsOf } from "../../messaging/numbers/known.ts";
import type { Services } from "../../platform/services.ts";
import { type Due, isExpected } from "./due.ts";
import { arrivalsByPlayer } from "./list.ts";
import { describeWait } from "./waiting-view.ts";

export type Lane = Arrival["lane"] | "expected" | "withdrawn" | "elsewhere";

/** One player as the desk shows them. */
export interface DeskRow {
  player: Player;
  /** The name of their route. */
  route: string | null;
  offRoute: boolean;
  /** Their latest visit. */
  arrival?: Arrival;
  /** They have been here, and are to come again. */
  dueAgain: boolean;
  /** The game tells one visit from another, so they can be checked in anew. */
  revisits: boolean;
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

export async function rowsFor(services: Services, due: Due, players: readonly Player[]): Promise<DeskRow[]> {
  const { game, checkpoint } = due;
  const reader = services.store;
  const arrivals = await arrivalsByPlayer(reader, checkpoint.id, players);
  const teamsHere = players.flatMap(({ id, teamKey }) =>
    teamKey !== null && arrivals.has(id) ? teamKey : [],
  );
  const members =
    teamsHere.length > 0 ? await reader.find("players", { gameId: game.id, teamKey: teamsHere }) : [];
  const arrived = await arrivalsByPlayer(reader, checkpoint.id, members);
  const absent = members.filter((member) => isExpected(due, member, arrived.get(member.id)));
  return (await contactsOf(services, players)).map(({ player, mark }) => {
    const arrival = arrivals.get(player.id);
    const isBehind = ({ id, teamKey }: Player): boolean =>
      teamKey === player.teamKey && (arrived.get(id)?.visitNumber ?? 0) < (arrival?.visitNumber ?? 0);
    const visits = due.visits.get(player.routeId) ?? 0;
    const row = {
      player,
      route: due.routes.find(({ id }) => id === player.routeId)?.name ?? null,
      offRoute: visits === 0,
      dueAgain: arrival !== undefined && isExpected(due, player, arrival),
      revisits: game.revisitSeconds !== null,
      mark,
      missing: arrival ? absent.filter(isBehind).map(({ name }) => name) : [],
      delivery: usualDelivery(player, mark),
    };
    if (!arrival)
      return { ...row, detail: "", ...(player.withdrawn ? WITHDRAWN : row.offRoute ? ELSEWHERE : EXPECTED) };
    const { word, detail } = describe(arrival, game.timeZone);
    return {
      ...row,
      arrival,
      lane: arrival.lane,
      word,
      detail: whichVisit(arrival, visits) + detail + seenAgain(arrival, game),
    };
  });
}

const EXPECTED = { lane: "expected", word: "Expected" } as const;
const WITHDRAWN = { lane: "withdrawn", word: "Withdrawn" } as const;
const ELSEWHERE = { lane: "elsewhere", word: "Not on their route" } as const;

function whichVisit({ visitNumber }: Arrival, due: number): string {
  if (due === 0) return "Off their route. ";
  if (due === 1 && visitNumber === 1) return "";
  return visitNumber <= due && due < Infinity ? `Visit ${visitNumber} of ${due}. ` : `Visit ${visitNumber}. `;
}

function seenAgain({ arrivedAt, repeats }: Arrival, { timeZone }: Game): string {
  const last = repeats.at(-1)?.arrivedAt ?? 0;
  return last - arrivedAt >= MINUTE ? ` · Seen again ${clockTime(last, timeZone)}` : "";
}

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
