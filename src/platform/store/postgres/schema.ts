import { escapeIdentifier as quote } from "pg";
import { z } from "zod";
import { TABLE_NAMES, TABLES, type TableName } from "../../../core/records/tables.ts";

interface Column {
  name: string;
  type: string;
  nullable: boolean;
}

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
