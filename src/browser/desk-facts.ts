const facts = document.getElementById("desk-facts")?.dataset;

/** The checkpoint that this page is about. */
export const DESK = {
  gameId: facts?.game ?? "",
  checkpointId: facts?.checkpoint ?? "",
  place: facts?.place ?? "",
  timeZone: facts?.timeZone ?? "UTC",
};
export type Desk = typeof DESK;

/** How far apart two taps must be to be two visits. Null if the game allows one visit. */
export const REVISIT_MS = facts?.revisitSeconds ? Number(facts.revisitSeconds) * 1000 : null;
