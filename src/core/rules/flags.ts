import type { Arrival } from "../records/arrivals.ts";
import type { Checkpoint } from "../records/games.ts";

/** What keeps an arrival from scoring until an organiser accepts it. */
export const FLAGS = ["early", "late", "out_of_order", "far", "wrong_answer"] as const;
export type Flag = (typeof FLAGS)[number];

/** Why an arrival earns nothing whatever an organiser says. */
export const EXTRAS = ["off_route", "repeat", "after_finish", "unfinished_lap"] as const;
export type Extra = (typeof EXTRAS)[number];

/** What was observed, and what it means. */
export interface Judged {
  arrival: Arrival;
  checkpoint: Checkpoint;
  flags: Flag[];
  extra: Extra | null;
  /** The place in the itinerary that it answers. Null if it does not score. */
  place: number | null;
}

/** Only such an arrival bears on others, so that a tap on the wrong name costs that player nothing. */
export function stands({ status, ruling }: Arrival): boolean {
  return status === "confirmed" && ruling !== "rejected";
}

/** Whether the phone itself said that it was somewhere else, and no organiser has said otherwise. */
export function isFromAfar({ arrival, flags }: Judged): boolean {
  return flags.includes("far") && arrival.ruling !== "accepted";
}

/** Whether it can start a clock, end a lap or put another visit out of order. */
export function tookPlace(visit: Judged): boolean {
  return stands(visit.arrival) && !isFromAfar(visit);
}

/** Whether nothing about the arrival itself keeps it from scoring. */
export function isSound({ arrival, flags }: Judged): boolean {
  return stands(arrival) && (flags.length === 0 || arrival.ruling === "accepted");
}

/** Whether it is for an organiser to say if it counts. */
export function isInDoubt(visit: Judged): boolean {
  return visit.extra === null && !isSound(visit);
}
