import type { Row, TableName } from "../../core/records/tables.ts";

/** Each field equals the value given, or any one of a list of values. */
export type Where<R> = { [K in keyof R]?: R[K] | readonly R[K][] };

/** Which rows of a long list. */
export interface Slice {
  offset: number;
  limit: number;
}

export interface Query<R> extends Partial<Slice> {
  /** By default the id, which is the order of creation. The id also breaks ties, and nulls come first. */
  orderBy?: keyof R & string;
  descending?: boolean;
  /** Only rows that come after this id. For the default order alone. */
  after?: string;
  /** Only rows whose field contains every one of these strings. */
  contains?: { field: keyof R & string; all: readonly string[] };
}

/** Rows are shared with other readers: copy one to change it. */
export interface Reader {
  get<T extends TableName>(table: T, id: string): Promise<Row<T> | undefined>;
  find<T extends TableName>(table: T, where: Where<Row<T>>, query?: Query<Row<T>>): Promise<Row<T>[]>;
  count<T extends TableName>(table: T, where: Where<Row<T>>): Promise<number>;
}

/** Reads see the transaction's own writes. A row must fit its schema. Unique indexes are checked on commit. */
export interface Transaction extends Reader {
  put<T extends TableName>(table: T, row: Row<T>): void;
  remove(table: TableName, id: string): void;
}

/** A row that was written or removed, and what it belongs to. */
export interface Change {
  table: TableName;
  id: string;
  gameId?: string;
  checkpointId?: string;
  playerId?: string;
}

/** `unknown` stands for too many changes to list, or for a gap in which some may have been missed. */
export type Changes = readonly Change[] | "unknown";

/** Some rows of one table. */
export interface Page {
  table: TableName;
  rows: readonly Row<TableName>[];
}

export interface Store extends Reader {
  /**
   * Runs `work` as if alone, and resolves once its writes are durable. If it throws, nothing is written.
   * It may be run more than once, so it must have no other effect and must never wait on the network.
   */
  transact<R>(work: (tx: Transaction) => Promise<R>): Promise<R>;
  /** Runs `work` while no process runs other work under the same key. Transactions carry on meanwhile. */
  exclusive<R>(key: string, work: () => Promise<R>): Promise<R>;
  /** Reports durable changes made by any process. Returns the way to stop listening. */
  subscribe(listener: (changes: Changes) => void): () => void;
  /** Resolves once listeners have heard of all that any process had committed when it was called. */
  caughtUp(): Promise<void>;
  /** Every row as of one moment, table by table, while transactions carry on. */
  snapshot(): AsyncIterable<Page>;
  /** Leaves no trace of removed rows in the store's files. */
  purge(): Promise<void>;
  close(): Promise<void>;
}

/** The store cannot be reached or written just now. */
export class StoreUnavailable extends Error {}

/** A transaction broke a unique index, which the use case should have checked first. */
export class UniqueViolation extends Error {}

export async function findOne<T extends TableName>(
  reader: Reader,
  table: T,
  where: Where<Row<T>>,
  query?: Query<Row<T>>,
): Promise<Row<T> | undefined> {
  const [row] = await reader.find(table, where, { ...query, limit: 1 });
  return row;
}

export async function removeAll<T extends TableName>(
  tx: Transaction,
  table: T,
  where: Where<Row<T>>,
): Promise<void> {
  for (const row of await tx.find(table, where)) tx.remove(table, row.id);
}
