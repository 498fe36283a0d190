import type { Arrival } from "../../core/records/arrivals.ts";
import type { Staff } from "../../core/records/staff.ts";
import { isWaiting } from "../../core/rules/arrivals.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { SECOND } from "../../core/rules/time.ts";
import { queueText } from "../../messaging/texts/outgoing.ts";
import { enqueue, type Job } from "../../platform/outbox/outbox.ts";
import type { Services } from "../../platform/services.ts";
import { inTransaction, type StaffWork, type Work } from "../../platform/work.ts";
import { type Visit, visitOf } from "../arrivals/visit.ts";
import { compose, shorten } from "./answers.ts";

export const BATCH_EVERY_MS = 30 * SECOND;
/** So many bibs fit one answer. The rest go in the next batch. */
const MOST_IN_A_BATCH = 25;

function awaitedId(staff: Staff, arrival: Arrival): string {
  return `${staff.id}:${arrival.id}`;
}

/** Promises to tell the marshal how an arrival ends. One job serves all that they are waiting for. */
export async function awaitOutcome({ tx, now, staff }: StaffWork, arrival: Arrival): Promise<void> {
  const staffId = staff.id;
  if ((await tx.count("outbox", { kind: "outcomes", subjectId: staffId })) === 0)
    enqueue(tx, "outcomes", staffId, now + BATCH_EVERY_MS);
  tx.put("awaitedArrivals", {
    id: awaitedId(staff, arrival),
    gameId: arrival.gameId,
    staffId,
    arrivalId: arrival.id,
  });
}

export function stopAwaiting({ tx, staff }: StaffWork, arrival: Arrival): void {
  tx.remove("awaitedArrivals", awaitedId(staff, arrival));
}

/** The outbox job that tells a marshal who has confirmed and who has not, until nobody is left waiting. */
export function tellOutcomes(services: Services, job: Job): Promise<void> {
  return inTransaction(services, async (work) => {
    const { tx } = work;
    const staff = await tx.get("staff", job.subjectId);
    const ended: Visit[] = [];
    let waiting = false;
    for (const { id, arrivalId } of await tx.find("awaitedArrivals", { staffId: job.subjectId })) {
      const visit = await visitOf(tx, await tx.get("arrivals", arrivalId));
      if (visit && staff && mayWork(staff, visit.checkpoint.id)) {
        if (isWaiting(visit.arrival) || ended.length === MOST_IN_A_BATCH) {
          waiting = true;
          continue;
        }
        ended.push(visit);
      }
      tx.remove("awaitedArrivals", id);
    }
    if (staff?.phone) await tell(work, staff.phone, ended);
    if (waiting) job.retry(tx, BATCH_EVERY_MS);
    else job.finish(tx);
  });
}

async function tell(work: Work, phone: string, ended: readonly Visit[]): Promise<void> {
  const checkpoints = new Map(ended.map(({ checkpoint }) => [checkpoint.id, checkpoint]));
  for (const { id, name, gameId } of checkpoints.values()) {
    const here = ended.filter(({ checkpoint }) => checkpoint.id === id);
    const inLane = (lane: Arrival["lane"]): Visit["player"][] =>
      here.filter(({ arrival }) => arrival.lane === lane).map(({ player }) => player);
    const body = compose(`${shorten(name)}.`, [
      { label: "Confirmed", items: inLane("confirmed") },
      {
        label: "Not confirmed",
        items: inLane("attention"),
        advice: "Send the bib again, or SEEN and the bib.",
      },
    ]);
    await queueText(work, { phone, body, kind: "staff", gameId });
  }
}
