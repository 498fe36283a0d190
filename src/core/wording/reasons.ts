import { fill, type Values } from "./fill.ts";
import { apiReasons } from "./reasons/api.ts";
import { checkinReasons } from "./reasons/checkin.ts";
import { correctionReasons } from "./reasons/corrections.ts";
import { courseFileReasons } from "./reasons/course-files.ts";
import { fileReasons } from "./reasons/files.ts";
import { gameReasons } from "./reasons/games.ts";
import { generalReasons } from "./reasons/general.ts";
import { messagingReasons } from "./reasons/messaging.ts";
import { playerReasons } from "./reasons/players.ts";
import { postReasons } from "./reasons/posts.ts";
import { reachReasons } from "./reasons/reach.ts";
import { resultReasons } from "./reasons/results.ts";
import { rosterReasons } from "./reasons/roster.ts";
import { routeReasons } from "./reasons/routes.ts";
import { safetyReasons } from "./reasons/safety.ts";
import { staffReasons } from "./reasons/staff.ts";
import { textDeskReasons } from "./reasons/text-desk.ts";
import { undeliveredReasons } from "./reasons/undelivered.ts";
import { vonageReasons } from "./reasons/vonage.ts";

/** Every reason for a refusal, with its HTTP status and its wording for staff. The keys are the API's codes. */
const REASONS = {
  ...generalReasons,
  ...apiReasons,
  ...gameReasons,
  ...routeReasons,
  ...playerReasons,
  ...fileReasons,
  ...courseFileReasons,
  ...rosterReasons,
  ...checkinReasons,
  ...postReasons,
  ...correctionReasons,
  ...resultReasons,
  ...safetyReasons,
  ...reachReasons,
  ...messagingReasons,
  ...vonageReasons,
  ...undeliveredReasons,
  ...staffReasons,
  ...textDeskReasons,
} satisfies Record<string, readonly [status: number, wording: string]>;

export type Reason = keyof typeof REASONS;

export function isReason(name: string): name is Reason {
  return Object.hasOwn(REASONS, name);
}

export function statusOf(reason: Reason): number {
  return REASONS[reason][0];
}

/** Takes any string, because stored rows keep their reasons as text. */
export function explain({ reason, values }: { reason: string; values?: Values }): string {
  return isReason(reason) ? fill(REASONS[reason][1], values) : reason;
}
