import type { Text } from "../../core/records/messages.ts";
import { withLane } from "../../core/rules/arrivals.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { fingerprint, newId } from "../../platform/ids.ts";
import { enqueue, GIVE_UP_AFTER_MS, type Job } from "../../platform/outbox/outbox.ts";
import type { Services } from "../../platform/services.ts";
import { spend } from "../../platform/store/limits.ts";
import { findOne, type Transaction } from "../../platform/store/store.ts";
import { isWorthRetrying } from "../../platform/vonage/gateway.ts";
import type { TextReport } from "../../platform/vonage/webhook-payloads.ts";
import { inTransaction, type Work } from "../../platform/work.ts";
import { roomUnderCap } from "../cost/cap.ts";
import { chargeText } from "../cost/charges.ts";
import { barOn } from "../numbers/known.ts";

/** About two minutes' worth, counted in attempts because a long queue may hold up the first. */
const MOST_ATTEMPTS = 30;
/** A call for help is still worth passing on long after a code would have been given up. */
const SAFETY_PATIENCE_MS = 30 * MINUTE;
/** For each number, of texts that Vonage takes and then drops as too many at once. */
const RESEND_LIMIT = { most: 5, windowMs: 10 * MINUTE };
export const LONGEST_TEXT = 1000;

export type TextOrder = Pick<Text, "phone" | "body" | "kind"> &
  Partial<Pick<Text, "gameId" | "playerId" | "subjectId" | "delivery">>;

export async function queueText({ tx, now, site }: Work, order: TextOrder): Promise<Text> {
  const { kind } = order;
  // An intro was allowed for along with its code; announcements, safety and texts to staff ignore the cap.
  const game = kind === "answer" && order.gameId ? await tx.get("games", order.gameId) : undefined;
  const capped = game !== undefined && (await roomUnderCap(tx, site, game)) < 1;
  const text: Text = {
    id: newId(),
    phone: order.phone,
    body: order.body.slice(0, LONGEST_TEXT),
    kind,
    gameId: order.gameId ?? null,
    playerId: order.playerId ?? null,
    subjectId: order.subjectId ?? null,
    delivery: order.delivery ?? null,
    status: capped ? "failed" : "queued",
    problem: capped ? "cap_reached" : null,
    messageId: null,
    createdAt: now,
    practice: site.practice,
  };
  tx.put("texts", text);
  if (!capped) enqueue(tx, kind === "announcement" || kind === "safety" ? kind : "text", text.id, now);
  return text;
}

/** The outbox job that sends a text. If an answer is lost it sends again: twice is better than never. */
export async function sendText({ store, gateway, clock, site }: Services, job: Job): Promise<void> {
  const record = (change: Partial<Text>, again = false): Promise<void> =>
    store.transact(async (tx) => {
      const current = await tx.get("texts", job.subjectId);
      if (current && change.messageId) chargeText(tx, current, change.messageId);
      // A status webhook may have overtaken the answer.
      if (current?.status === "queued") await saveText(tx, { ...current, ...change });
      if (again) job.retry(tx);
      else job.finish(tx);
    });

  const text = await store.get("texts", job.subjectId);
  if (text?.status !== "queued") return record({});
  if (text.practice !== site.practice) return record({ status: "failed", problem: "mode_changed" });
  const bar = await barOn(store, site, text.phone);
  if (bar) return record({ status: "failed", problem: bar });
  const answer = await gateway.sendText({ phone: text.phone, body: text.body, clientRef: text.id });
  if (answer.isOk()) return record({ status: "sent", problem: null, messageId: answer.value.messageId });
  const patienceMs = text.kind === "safety" ? SAFETY_PATIENCE_MS : GIVE_UP_AFTER_MS;
  const inTime =
    text.kind === "announcement" ? job.attempt < MOST_ATTEMPTS : clock() - text.createdAt < patienceMs;
  const again = inTime && isWorthRetrying(answer.error);
  return record({ status: again ? "queued" : "failed", problem: answer.error.reason }, again);
}

export async function recordTextStatus(services: Services, report: TextReport): Promise<void> {
  const { status, messageId, clientRef, problem } = report;
  if (status === "submitted") return;
  await inTransaction(services, async (work) => {
    const { tx } = work;
    const text =
      (clientRef ? await tx.get("texts", clientRef) : undefined) ??
      (await findOne(tx, "texts", { messageId }));
    // Vonage took this one too, though its answer may never have reached us.
    if (text && text.messageId !== messageId) chargeText(tx, text, messageId);
    if (!text || text.status === "delivered" || text.status === status) return;
    if (problem === "text_throttled" && (await mayResend(work, text))) {
      // Under a new id, so that a repeat of this report finds nothing.
      tx.remove("texts", text.id);
      tx.remove("charges", messageId);
      await queueText(work, text);
    } else await saveText(tx, { ...text, status, messageId, problem });
  });
}

async function mayResend({ tx, now, site }: Work, text: Text): Promise<boolean> {
  if (text.practice !== site.practice) return false;
  if (text.subjectId !== null && (await tx.get("announcements", text.subjectId))?.calledOff) return false;
  return spend(tx, { ...RESEND_LIMIT, key: `resend:${fingerprint(site.secret, text.phone)}` }, now);
}

/** Stores a text, and shows on the desk if the one that explains a code has gone astray. */
async function saveText(tx: Transaction, text: Text): Promise<void> {
  tx.put("texts", text);
  if (text.kind !== "intro" || text.subjectId === null || text.status === "queued") return;
  const arrival = await tx.get("arrivals", text.subjectId);
  if (!arrival || arrival.status === "confirmed" || arrival.textProblem === text.problem) return;
  const newest = await findOne(
    tx,
    "texts",
    { phone: text.phone, subjectId: text.subjectId },
    { descending: true },
  );
  if (newest?.id === text.id) tx.put("arrivals", withLane({ ...arrival, textProblem: text.problem }));
}
