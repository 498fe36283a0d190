import type { Game } from "../core/records/games.ts";
import type { Staff } from "../core/records/staff.ts";
import type { Action } from "../core/wording/actions.ts";
import { type Deed, recordActivity } from "./record-activity.ts";
import type { Services, Site } from "./services.ts";
import type { Transaction } from "./store/store.ts";

/** What the steps of one transaction share. It has no gateway, so no step can wait on the network. */
export interface Work {
  tx: Transaction;
  now: number;
  site: Site;
}

export interface NamedWork extends Work {
  /** Adds to the activity record, in their name. */
  record(action: Action, about?: Partial<Pick<Deed, "gameId" | "player" | "checkpoint" | "detail">>): void;
}

export interface StaffWork extends NamedWork {
  staff: Staff;
}

export function inTransaction<T>(
  { store, clock, site }: Services,
  steps: (work: Work) => Promise<T>,
): Promise<T> {
  return store.transact((tx) => steps({ tx, now: clock(), site }));
}

export function asStaff<T>(
  services: Services,
  staff: Staff,
  steps: (work: StaffWork) => Promise<T>,
): Promise<T> {
  return inTransaction(services, (work) => steps(doneBy(work, staff)));
}

/** What names no player, checkpoint or game is recorded for the whole installation. */
export function doneBy(work: Work, staff: Staff, game?: Game): StaffWork {
  return { ...inNameOf(work, staff.username, game), staff };
}

export function inNameOf(work: Work, actor: string, game?: Game): NamedWork {
  const record: NamedWork["record"] = (action, about = {}) => {
    const gameId = (about.player ?? about.checkpoint)?.gameId ?? game?.id ?? null;
    recordActivity(work.tx, { action, actor, at: work.now, gameId, ...about });
  };
  return { ...work, record };
}
