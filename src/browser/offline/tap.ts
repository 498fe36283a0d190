import type { Desk } from "../desk-facts.js";
import type { Moment } from "./clock.js";

/** Who was seen. Someone who is not on this device's roster has only a bib, which is empty for a time alone. */
export type Who = { label: string } & ({ player: string; bib?: never } | { bib: string; player?: never });

/** By default, whichever delivery the player had last time. */
export interface How {
  delivery?: string;
  reason?: string;
  /** The visit on record that it is meant for. */
  arrival?: string;
  /** The kept time that it gives a player or a bib to. */
  replaces?: string;
  /** Makes it a new player, and no arrival. These are the fields of the form. */
  entrant?: Record<string, string>;
  /** Makes it a judged score, and no arrival. */
  points?: number;
  /** Makes it an incident, and no arrival. Its bib may be empty. */
  incident?: { kind: string; text: string };
}

export interface Tap extends Desk {
  /** Makes a replay count once. Sorts in the order of tapping. */
  key: string;
  who: Who;
  how: How;
  moment: Moment;
  /** It has been sent at least once, so the server may have it. */
  tried?: boolean;
  /** Taken back after it was tried. */
  undone?: boolean;
  /** Why the server will not have it. */
  refusal?: string;
}

/** Until the server has added a player, the device knows them by the key that it sends them with. */
export const WALK_UP = "new-";

export function isWalkUp(playerId: string | undefined): boolean {
  return playerId?.startsWith(WALK_UP) ?? false;
}

export function isWaiting(tap: Tap): boolean {
  return tap.refusal === undefined && !tap.undone;
}

export function isSamePlayer(
  a: Pick<Tap, "who" | "checkpointId">,
  b: Pick<Tap, "who" | "checkpointId">,
): boolean {
  return a.checkpointId === b.checkpointId && a.who.player === b.who.player && a.who.bib === b.who.bib;
}

export function kindOf({ how }: Pick<Tap, "how">): "arrival" | "score" | "incident" | "entrant" {
  if (how.entrant) return "entrant";
  if (how.incident) return "incident";
  return how.points === undefined ? "arrival" : "score";
}

export function isCall({ how }: Pick<Tap, "how">): boolean {
  return how.incident?.kind === "help";
}

export function labelOf({ who, how }: Pick<Tap, "who" | "how">): string {
  if (how.entrant) return `New player ${who.label}`;
  return how.points === undefined ? who.label : `${who.label}, score ${how.points}`;
}
