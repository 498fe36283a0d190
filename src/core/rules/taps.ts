import { err, ok } from "neverthrow";
import type { Arrival } from "../records/arrivals.ts";
import type { Way } from "../records/fields.ts";
import type { Game } from "../records/games.ts";
import {
  awaitsPress,
  CLOCK_TOLERANCE_MS,
  canSendAgain,
  isInFuture,
  isSameVisit,
  MOVED_ON_MS,
  NO_CODE,
  withLane,
} from "./arrivals.ts";
import { NO_POST_FACTS } from "./posts.ts";
import { type Outcome, refuse, tooLong } from "./refusal.ts";
import { tidy } from "./text.ts";

export const OFFLINE_REASON = "offline";

/** What a marshal says of a player whom they saw. */
export interface TapDetails {
  /** By default a press on a trusted phone, else whichever the player had last time, or a call for a landline. */
  delivery?: Way | "witnessed";
  /** Needed to witness. */
  reason?: string;
  /** When the player was seen, if not now. */
  arrivedAt?: number;
  /** It came in a marshal's text. */
  byText?: boolean;
  /** The arrival that the marshal means to send a code for again, or to witness. */
  arrivalId?: string;
}

export interface Seen extends Pick<Arrival, "arrivedAt" | "receivedAt" | "entry"> {
  /** Set if it is witnessed. */
  reason: string | null;
}

export function readTap(game: Game, tap: TapDetails, now: number): Outcome<Seen> {
  if (isInFuture(tap.arrivedAt ?? now, now)) return refuse("time_in_future", { field: "arrivedAt" });
  const arrivedAt = Math.min(tap.arrivedAt ?? now, now);
  // A tap made offline during the game still counts when it comes in after the end.
  if (game.finishedAt !== null && arrivedAt >= game.finishedAt) return refuse("game_finished");
  const entry = tap.byText ? "text" : now - arrivedAt > CLOCK_TOLERANCE_MS ? "backdated" : "live";
  const when = { arrivedAt, receivedAt: now, entry } as const;
  if (tap.delivery === "witnessed") return readReason(tap.reason).map((reason) => ({ ...when, reason }));
  const movedOn = entry === "backdated" && now - arrivedAt >= MOVED_ON_MS;
  return ok({ ...when, reason: movedOn ? OFFLINE_REASON : null });
}

export function readReason(typed = ""): Outcome<string> {
  const reason = tidy(typed);
  if (reason === "") return refuse("reason_missing", { field: "reason" });
  const problems = tooLong("reason", "A reason", reason, 200);
  return problems.length > 0 ? err(problems) : ok(reason);
}

/** Whether a tap that would ask the player to confirm this visit has nothing to add. */
export function isAskedAlready(before: Arrival, asked: TapDetails["delivery"], now: number): boolean {
  // A marshal who chooses a code need not wait for a press that they know will not come.
  if (awaitsPress(before, now) && asked !== undefined) return asked === "trusted";
  return !canSendAgain(before, now);
}

/** Whether to ask a trusted phone for a press. Unless the marshal chooses, a visit's second try is a code. */
export function prefersPress(
  before: Arrival | undefined,
  asked: TapDetails["delivery"],
  at: number,
): boolean {
  return asked === undefined ? !before || !isSameVisit(before, at) : asked === "trusted";
}

type Origin = Pick<
  Arrival,
  "id" | "gameId" | "checkpointId" | "playerId" | "delivery" | "staffId" | "practice" | "routeId"
>;

/** The arrival as a tap leaves it, with no code yet. */
export function arrivalAfter(before: Arrival | undefined, seen: Seen, origin: Origin): Arrival {
  // A witness vouches for the visit that is on record, unless they saw the player earlier still.
  const keepsTime =
    before &&
    (seen.reason === null ? isSameVisit(before, seen.arrivedAt) : seen.arrivedAt >= before.arrivedAt);
  const { arrivedAt, receivedAt, entry, ruling } = keepsTime ? before : { ...seen, ruling: null };
  const unconfirmed = {
    status: "sending",
    confirmedAt: null,
    via: null,
    reason: null,
    browser: null,
    ...NO_POST_FACTS,
  } as const;
  const { repeats = [], visitNumber = 1, superseded = false } = before ?? {};
  const kept = { arrivedAt, receivedAt, entry, ruling, repeats, visitNumber, superseded };
  return withLane({ ...NO_CODE, ...origin, ...unconfirmed, ...kept });
}
