import type { Player } from "../../core/records/games.ts";
import type { Row, TableName } from "../../core/records/tables.ts";
import { groupBy } from "../../core/rules/groups.ts";
import type { Transaction, Where } from "../../platform/store/store.ts";

type Answers = { [T in TableName]?: (where: Where<Row<T>>) => Row<T>[] | undefined };

/**
 * The same transaction, with these players' arrivals read in one query: on a large roster, a query for
 * each would hold up the desks for minutes. Each player's must be asked for before any of them is written.
 */
export async function withArrivalsAtHand(tx: Transaction, players: readonly Player[]): Promise<Transaction> {
  const ids = new Set(players.map(({ id }) => id));
  const arrivals = groupBy(await tx.find("arrivals", { playerId: [...ids] }), ({ playerId }) => playerId);
  const answers: Answers = {
    // Each answer is given once, since what is read is then written.
    arrivals: ({ playerId, ...more }) =>
      typeof playerId === "string" && Object.keys(more).length === 0 && ids.delete(playerId)
        ? (arrivals.get(playerId) ?? [])
        : undefined,
  };
  return {
    ...tx,
    find: async (table, where, query) =>
      (query ? undefined : answers[table]?.(where)) ?? tx.find(table, where, query),
  };
}
