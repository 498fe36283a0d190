import { ok } from "neverthrow";
import type { Trust } from "../../core/records/phones.ts";
import { awaitsPress } from "../../core/rules/arrivals.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Services } from "../../platform/services.ts";
import { inTransaction } from "../../platform/work.ts";
import { confirmTogether, justConfirmed } from "../arrivals/confirm.ts";
import { latestOf, type Visit, visitOf } from "../arrivals/visit.ts";
import { playersOf } from "./trust.ts";

/**
 * Confirms the latest tap that waits for a press from this browser, whose trusts in one number are `held`.
 * A page names its checkpoint, so that pressing twice never confirms a tap somewhere else.
 */
export function confirmByPress(
  services: Services,
  held: readonly Trust[],
  checkpointId?: string,
): Promise<Outcome<Visit>> {
  return inTransaction(services, async (work) => {
    const { tx, now } = work;
    const trusts = await tx.find("trusts", { id: held.map(({ id }) => id) });
    const playerId = (await playersOf(tx, trusts)).map(({ id }) => id);
    const arrivals = await tx.find("arrivals", { playerId, checkpointId });
    const waiting = latestOf(arrivals.filter((arrival) => awaitsPress(arrival, now)));
    const visit = await visitOf(tx, waiting ?? latestOf(arrivals));
    const trust = trusts.find(({ gameId }) => gameId === visit?.game.id);
    if (visit && trust && waiting && visit.game.trustPhones)
      return ok(await confirmTogether(work, visit, { via: "trusted", browser: trust.browser }));
    return visit && justConfirmed(visit.arrival, now) ? ok(visit) : refuse("none_waiting");
  });
}
