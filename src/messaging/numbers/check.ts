import { ok } from "neverthrow";
import type { NumberCheck } from "../../core/records/numbers.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Reason } from "../../core/wording/reasons.ts";
import { newId } from "../../platform/ids.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import { countBatched, saveBatches } from "../../platform/outbox/batches.ts";
import { enqueue } from "../../platform/outbox/outbox.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Reader, removeAll, type Transaction } from "../../platform/store/store.ts";
import { roomUnderCap } from "../cost/cap.ts";
import { activeContacts } from "./known.ts";

export interface CheckProgress extends NumberCheck {
  done: number;
}

/** Looks up the numbers that have no result yet, if they are no more than the organiser `agreed` to pay for. */
export async function startNumberCheck(
  services: Services,
  staff: Staff,
  gameId: string,
  agreed: number,
): Promise<Outcome<void>> {
  const { site } = services;
  const contacts = await activeContacts(services, gameId);
  const players = contacts.flatMap(({ player, unchecked }) => (unchecked ? player : []));
  const needed = players.length;
  return organiseGame(services, staff, gameId, async ({ tx, game, now, record }) => {
    const last = await findOne(tx, "numberChecks", { gameId });
    if (needed === 0 || last?.running) return ok(undefined);
    if (needed > agreed) return refuse("number_check_changed", { values: { needed, agreed } });
    const room = await roomUnderCap(tx, site, game);
    if (needed > room) return refuse("number_check_over_cap", { values: { needed, room } });

    await removeAll(tx, "numberChecks", { gameId });
    await removeAll(tx, "lookUps", { gameId, state: "failed" });
    const check = {
      id: newId(),
      gameId,
      total: needed,
      running: true,
      problem: null,
      practice: site.practice,
    };
    tx.put("numberChecks", check);
    saveBatches(tx, check, players);
    enqueue(tx, "lookup_batch", check.id, now);
    return ok(record("numbers_checked", { detail: `Look-ups: ${needed}` }));
  });
}

export function callOffNumberCheck(services: Services, staff: Staff, gameId: string): Promise<Outcome<void>> {
  return organiseGame(services, staff, gameId, async ({ tx, record }) => {
    const check = await findOne(tx, "numberChecks", { gameId, running: true });
    if (!check) return ok(undefined);
    await endEarly(tx, check, "called_off");
    return ok(record("number_check_called_off"));
  });
}

export async function endEarly(tx: Transaction, check: NumberCheck, problem: Reason): Promise<void> {
  tx.put("numberChecks", { ...check, running: false, problem });
  await removeAll(tx, "batches", { subjectId: check.id });
  await removeAll(tx, "lookUps", { gameId: check.gameId, state: "queued" });
}

export async function countUnasked(reader: Reader, { id, gameId }: NumberCheck): Promise<number> {
  return (
    (await countBatched(reader, { subjectId: id })) +
    (await reader.count("lookUps", { gameId, state: "queued" }))
  );
}

export async function latestCheck(
  { store, site }: Services,
  gameId: string,
): Promise<CheckProgress | undefined> {
  const check = await findOne(store, "numberChecks", { gameId, practice: site.practice });
  return check && { ...check, done: Math.max(0, check.total - (await countUnasked(store, check))) };
}
