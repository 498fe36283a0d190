const facts = document.getElementById("desk-facts")?.dataset;

/** The checkpoint that this page is about. */
export const DESK = {
  gameId: facts?.game ?? "",
  checkpointId: facts?.checkpoint ?? "",
  place: facts?.place ?? "",
  timeZone: facts?.timeZone ?? "UTC",
};
export type Desk = typeof DESK;
