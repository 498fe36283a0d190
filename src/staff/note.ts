import type { Staff } from "../core/records/staff.ts";
import type { Action } from "../core/wording/actions.ts";
import { recordActivity } from "../platform/activity/record.ts";
import type { Services } from "../platform/services.ts";
import type { Transaction } from "../platform/store/store.ts";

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
