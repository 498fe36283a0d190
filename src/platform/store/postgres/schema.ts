import { escapeIdentifier as quote } from "pg";
import { z } from "zod";
import { TABLE_NAMES, TABLES, type TableName } from "../../../core/records/tables.ts";

interface Column {
  name: string;
  type: string;
  nullable: boolean;
}

/** Only where the parent is always kept. Activity, texts and the like outlive their subjects. */
const REFERENCES: { [T in TableName]?: Record<string, TableName> } = {
  sessions: { staffId: "staff" },
  checkpoints: { gameId: "games" },
  players: { gameId: "games" },
  arrivals: { gameId: "games", checkpointId: "checkpoints", playerId: "players" },
};

/** A transaction may pass through any state, as it may on lowdb. */
const AT_COMMIT = "DEFERRABLE INITIALLY DEFERRED";

function columnFor(name: string, schema: unknown, nullable = false): Column {
  if (schema instanceof z.ZodDefault) return columnFor(name, schema.unwrap(), nullable);
  if (schema instanceof z.ZodNullable || schema instanceof z.ZodOptional)
    return columnFor(name, schema.unwrap(), true);
  return { name, type: typeFor(schema), nullable };
}

function typeFor(schema: unknown): string {
  if (schema instanceof z.ZodBoolean) return "boolean";
  if (schema instanceof z.ZodNumber) return schema.format?.includes("int") ? "bigint" : "double precision";
  // "C" sorts by code point, as lowdb does, whatever the database's locale.
  if (schema instanceof z.core.$ZodString || schema instanceof z.ZodEnum) return 'text COLLATE "C"';
  return "jsonb";
}

const COLUMNS = new Map(
  TABLE_NAMES.map((table) => {
    const { schema } = TABLES[table];
    if (!(schema instanceof z.ZodObject)) throw new Error(`The schema of ${table} must be an object.`);
    return [table, Object.entries(schema.shape).map(([name, field]) => columnFor(name, field))];
  }),
);

export function columnsOf(table: TableName): readonly Column[] {
  return COLUMNS.get(table) ?? [];
}

export function columnList(table: TableName): string {
  return columnsOf(table)
    .map(({ name }) => quote(name))
    .join(", ");
}

function createTable(table: TableName): string[] {
  const parts = columnsOf(table).map(
    ({ name, type, nullable }) => `${quote(name)} ${type}${nullable ? "" : " NOT NULL"}`,
  );
  parts.push('PRIMARY KEY ("id")');
  const indexes: string[] = [];
  for (const { on, orderBy, unique } of TABLES[table].indexes) {
    const fixed = on.map((field) => quote(field));
    const order = orderBy ? [`${quote(orderBy)} NULLS FIRST`, '"id"'] : ['"id"'];
    if (unique) parts.push(`UNIQUE (${fixed.join(", ")}) ${AT_COMMIT}`);
    if (!unique || orderBy)
      indexes.push(`CREATE INDEX ON ${quote(table)} (${[...fixed, ...order].join(", ")});`);
  }
  return [`CREATE TABLE ${quote(table)} (\n  ${parts.join(",\n  ")}\n);`, ...indexes];
}

function addForeignKeys(table: TableName): string[] {
  return Object.entries(REFERENCES[table] ?? {}).map(
    ([field, parent]) =>
      `ALTER TABLE ${quote(table)} ADD FOREIGN KEY (${quote(field)}) REFERENCES ${quote(parent)} ${AT_COMMIT};`,
  );
}

/** The tables as they are defined today, which is where the migrations must lead. */
export function schemaSql(): string {
  return [...TABLE_NAMES.flatMap(createTable), ...TABLE_NAMES.flatMap(addForeignKeys)].join("\n");
}
