import { recordActivity } from "../activity/record.ts";
import type { Services } from "../services.ts";
import type { Staff } from "../store/records/staff.ts";
import type { Transaction } from "../store/store.ts";
import type { Action } from "../wording/actions.ts";

/** Records something done to an account, which belongs to no one game. */
export function note(
  tx: Transaction,
  { clock }: Pick<Services, "clock">,
  actor: Pick<Staff, "username">,
  action: Action,
  detail?: string,
): void {
  recordActivity(tx, { action, actor: actor.username, at: clock(), gameId: null, detail });
}
