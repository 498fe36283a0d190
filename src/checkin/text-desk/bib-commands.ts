import type { Result } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import type { TextDesk } from "../../core/records/text-desk.ts";
import { CLOCK_TOLERANCE_MS, isWaiting } from "../../core/rules/arrivals.ts";
import { type BibDoubt, type BibList, possibleBibKeys, readBibList } from "../../core/rules/bib-lists.ts";
import { isOffRoute } from "../../core/rules/itinerary.ts";
import { cutToBib } from "../../core/rules/players.ts";
import { openVisit } from "../../core/rules/prior-visit.ts";
import type { Refusal } from "../../core/rules/refusal.ts";
import { hideCodes } from "../../core/rules/replies.ts";
import { bibKey } from "../../core/rules/search.ts";
import { OFFLINE_REASON } from "../../core/rules/taps.ts";
import { explain } from "../../core/wording/reasons.ts";
import { routeOf } from "../../platform/look-ups/course.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import type { StaffWork } from "../../platform/work.ts";
import type { Tapped } from "../arrivals/record-seen.ts";
import { recordTap, type Tap } from "../arrivals/tap.ts";
import { recordUndo } from "../arrivals/undo.ts";
import { keepUnknownBib } from "../unknown-bibs/keep.ts";
import { discard } from "../unknown-bibs/match.ts";
import type { Section } from "./answers.ts";
import { awaitOutcome, stopAwaiting } from "./outcomes.ts";

export type BibCommand = TextDesk["held"][number];

/** A marshal at a checkpoint, inside the transaction that acts on their text. */
export type Shift = StaffWork & Desk;

/** What became of one bib, as the heading that it is listed under. */
type Heading = Pick<Section, "label" | "advice">;

const SEEN_REASON = "Reported by text";

export async function findBibs(
  reader: Reader,
  gameIds: readonly string[],
  list: string,
): Promise<Result<BibList<Player>, BibDoubt>> {
  const keys = possibleBibKeys(list);
  const roster: Player[] = [];
  for (const gameId of gameIds) roster.push(...(await reader.find("players", { gameId, bibKey: keys })));
  return readBibList(list, roster);
}

/** Acts on each player, and says what became of them. */
export async function actOnBibs(
  shift: Shift,
  { verb, sentAt }: BibCommand,
  { found, unknown }: BibList<Player>,
): Promise<Section[]> {
  const sections: Section[] = [];
  for (const player of found) {
    const heading =
      verb === "undo" ? await undoOne(shift, player, sentAt) : await tapOne(shift, player, verb, sentAt);
    sections.push({ ...heading, items: [player] });
    if (verb !== "undo" && isOffRoute(await routeOf(shift.tx, player), shift.checkpoint.id))
      sections.push({ label: "Off their route", items: [player] });
  }
  // What looks like a code is never stored.
  for (const bib of unknown.map((typed) => cutToBib(hideCodes(typed)))) {
    const heading =
      verb === "undo" ? await discardOne(shift, bib, sentAt) : await keepOne(shift, bib, verb, sentAt);
    sections.push({ ...heading, items: [bib] });
  }
  return sections;
}

async function keepOne(shift: Shift, bib: string, verb: "tap" | "seen", sentAt: number): Promise<Heading> {
  const how = verb === "seen" && ({ delivery: "witnessed", reason: SEEN_REASON } as const);
  const kept = await keepUnknownBib(shift, shift, { ...how, bib, arrivedAt: sentAt, byText: true });
  return kept.isOk()
    ? { label: "Bib not found", advice: "Kept for an organiser to match." }
    : refused(kept.error);
}

async function discardOne(shift: Shift, bib: string, sentAt: number): Promise<Heading> {
  const where = { checkpointId: shift.checkpoint.id, open: true, bibKey: bibKey(bib) };
  const kept = await shift.tx.find("unknownBibs", where, { orderBy: "arrivedAt" });
  const unknown = kept.findLast(({ arrivedAt }) => arrivedAt <= sentAt + CLOCK_TOLERANCE_MS);
  if (!unknown) return { label: "Bib not found" };
  discard(shift, { ...shift, unknown });
  return { label: "Undone" };
}

async function tapOne(shift: Shift, player: Player, verb: "tap" | "seen", sentAt: number): Promise<Heading> {
  const late = verb === "tap" && (await awaitsCodeFurtherOn(shift, player, sentAt));
  const how: Pick<Tap, "delivery" | "reason"> =
    verb === "seen" || late
      ? { delivery: "witnessed", reason: late ? OFFLINE_REASON : SEEN_REASON }
      : { delivery: "sms" };
  const where = { checkpointId: shift.checkpoint.id, playerId: player.id };
  const arrivalId = verb === "seen" ? await awaitingWitness(shift, player, sentAt) : undefined;
  const tapped = await recordTap(shift, { ...how, ...where, arrivalId, arrivedAt: sentAt, byText: true });
  if (tapped.isErr()) return refused(tapped.error);
  const { arrival } = tapped.value;
  if (isWaiting(arrival)) await awaitOutcome(shift, arrival);
  else stopAwaiting(shift, arrival);
  return headingFor(tapped.value, late);
}

/** SEEN is what a marshal is told to send when a code fails, so it vouches for that visit while they are still here. */
async function awaitingWitness(
  { tx, checkpoint }: Shift,
  player: Player,
  sentAt: number,
): Promise<string | undefined> {
  return openVisit(await tx.find("arrivals", { playerId: player.id }), checkpoint.id, sentAt)?.id;
}

/** A phone has one code at a time, so a code for this older sighting would cancel the one that they need. */
async function awaitsCodeFurtherOn(
  { tx, checkpoint }: Shift,
  player: Player,
  sentAt: number,
): Promise<boolean> {
  const entries = player.phone === null ? [] : await tx.find("players", { phone: player.phone });
  const arrivals = await tx.find("arrivals", { playerId: entries.map(({ id }) => id) });
  // A text's time is in whole seconds, by another clock.
  const later = arrivals.filter(({ arrivedAt }) => arrivedAt > sentAt + CLOCK_TOLERANCE_MS);
  return later.some(
    (arrival) =>
      arrival.checkpointId !== checkpoint.id && arrival.verificationId !== null && isWaiting(arrival),
  );
}

function headingFor({ effect, arrival, seenAgain }: Tapped, late: boolean): Heading {
  const visit = arrival.visitNumber > 1 ? ` (visit ${arrival.visitNumber})` : "";
  if (effect === "sending") return { label: `Sending a code${visit} to` };
  if (effect === "confirmed") return { label: (late ? "Moved on, so witnessed" : "Witnessed") + visit };
  if (effect === "cannot_send")
    return { label: "Recorded, but can get no code", advice: "Send SEEN and the bib." };
  if (arrival.status !== "confirmed") return { label: "Already has a code" };
  return { label: "Already in", advice: seenAgain ? "Kept as a sighting." : undefined };
}

async function undoOne(shift: Shift, player: Player, sentAt: number): Promise<Heading> {
  const arrival = await findOne(shift.tx, "arrivals", {
    checkpointId: shift.checkpoint.id,
    playerId: player.id,
    superseded: false,
  });
  if (!arrival) return { label: "Nothing to undo" };
  if (arrival.arrivedAt > sentAt + CLOCK_TOLERANCE_MS) return { label: "Arrived after your text, so kept" };
  const undone = await recordUndo(shift, arrival.id);
  return undone.isOk() ? { label: "Undone" } : refused(undone.error);
}

function refused(refusals: readonly Refusal[]): Heading {
  return { label: "Refused", advice: refusals.map(explain).join(" ") };
}
