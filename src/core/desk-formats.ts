// What the server and the desk's scripts say to each other. Both compile this file, so it imports nothing.

/** One player, with all that a desk needs to find, show and tap them with no connection. */
export interface RosterEntry {
  id: string;
  name: string;
  bib: string | null;
  team: string | null;
  /** The last four digits. */
  phoneEnd: string | null;
  /** The start of the SHA-256 of the key on their card, in hex. It tells a card, and cannot be turned back into one. */
  card: string;
  bibKey: string | null;
  teamKey: string | null;
  sortKey: string;
  searchText: string;
  /** The name of their route. */
  route: string | null;
  offRoute: boolean;
  /** They have been here, and are to come again. */
  dueAgain: boolean;
  /** Their latest visit. */
  arrivalId: string | null;
  lane: "expected" | "withdrawn" | "elsewhere" | "waiting" | "confirmed" | "attention";
  word: string;
  detail: string;
  /** Where they come among who is next. */
  order: number;
}

/** By player id. Null stands for one who has been removed. */
export type RosterChanges = Record<string, RosterEntry | null>;

/** What a device must know before it sends its taps. */
export interface Contact {
  now: number;
  csrf: string;
}
