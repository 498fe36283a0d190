import { ok } from "neverthrow";
import { z } from "zod";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Row, TABLE_NAMES, TABLES, type TableName } from "../../core/records/tables.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { fold, tidy } from "../../core/rules/text.ts";
import { retireCode } from "../../messaging/codes/lifecycle.ts";
import { courseOf } from "../../platform/look-ups/course.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { releaseStaff } from "./release-staff.ts";

export interface Erased {
  game: Game;
  /** False if the rows are gone but the store could not yet be made to rewrite its files. */
  purged: boolean;
}

/** Found from the schemas, so that a table added later cannot be forgotten. */
const GAME_TABLES = TABLE_NAMES.filter((table) => hasField(table, "gameId"));
const PHONE_TABLES = GAME_TABLES.filter((table) => hasField(table, "phone"));

/** Leaves none of the players' names, numbers or texts. `typedName` must be the game's name. */
export async function eraseGame(
  services: Services,
  staff: Staff,
  gameId: string,
  typedName: string,
): Promise<Outcome<Erased>> {
  const erased = await organiseGame(services, staff, gameId, async ({ tx, game, now, record }) => {
    if (!isNamed(game, typedName))
      return refuse("name_mismatch", { field: "confirm", values: { name: game.name } });
    await removeGame(tx, gameId, now);
    record("game_erased", { gameId: null, detail: game.name });
    return ok(game);
  });
  return erased.asyncMap(async (game) => ({ game, purged: await purge(services) }));
}

export function isNamed(game: Game, typed: string): boolean {
  return fold(tidy(typed)) === fold(game.name);
}

async function removeGame(tx: Transaction, gameId: string, now: number): Promise<void> {
  const course = await courseOf(tx, gameId);
  await releaseStaff(
    tx,
    course.map(({ id }) => id),
  );
  for (const code of await tx.find("verifications", { gameId, state: "open" }))
    await retireCode(tx, code, now);
  const toCancel = await tx.find("verifications", { gameId, state: "retired" });

  const rows = await removeFrom(tx, GAME_TABLES, { gameId });
  const forgotten = await unusedNumbers(tx, rows);
  // What they texted before they were on the roster belongs to no game.
  const strays = await removeFrom(tx, PHONE_TABLES, { gameId: null, phone: [...forgotten] });
  tx.remove("games", gameId);

  // Vonage holds a number until its code is cancelled, which takes only the request's id.
  for (const code of toCancel)
    tx.put("verifications", { ...code, gameId: null, phone: forgotten.has(code.phone) ? "" : code.phone });
  const gone = new Set([...rows, ...strays].map(({ id }) => id));
  for (const entry of await tx.find("outbox", {}))
    if (entry.kind !== "cancel" && gone.has(entry.subjectId)) tx.remove("outbox", entry.id);
}

async function removeFrom(
  tx: Transaction,
  tables: readonly TableName[],
  where: { gameId: string } | { gameId: null; phone: string[] },
): Promise<Row<TableName>[]> {
  const removed: Row<TableName>[][] = [];
  for (const table of tables) {
    const rows = await tx.find(table, where);
    for (const { id } of rows) tx.remove(table, id);
    removed.push(rows);
  }
  return removed.flat();
}

/** The numbers in these rows that belong to no other game's player or contact and to none of the staff. */
async function unusedNumbers(tx: Transaction, rows: readonly Row<TableName>[]): Promise<Set<string>> {
  const numbers = new Set(rows.flatMap((row) => ("phone" in row && row.phone ? row.phone : [])));
  for (const table of ["players", "staff", "safetyContacts"] as const)
    for (const { phone } of await tx.find(table, { phone: [...numbers] })) numbers.delete(phone ?? "");
  return numbers;
}

async function purge({ store, log }: Services): Promise<boolean> {
  try {
    await store.purge();
    return true;
  } catch (err) {
    log.error({ err }, "A game was erased, but the store's files could not be rewritten");
    return false;
  }
}

function hasField(table: TableName, field: string): boolean {
  const { schema } = TABLES[table];
  return schema instanceof z.ZodObject && field in schema.shape;
}
