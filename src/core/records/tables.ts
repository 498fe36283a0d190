import type { z } from "zod";
import { arrivalTables } from "./arrivals.ts";
import { correctionTables } from "./corrections.ts";
import { gameTables } from "./games.ts";
import { incidentTables } from "./incidents.ts";
import { messageTables } from "./messages.ts";
import { numberTables } from "./numbers.ts";
import { phoneTables } from "./phones.ts";
import { staffTables } from "./staff.ts";
import { systemTables } from "./system.ts";
import type { Table } from "./table.ts";
import { textDeskTables } from "./text-desk.ts";
import { verificationTables } from "./verifications.ts";

export const FORMAT_VERSION = 2;

const definitions = {
  ...systemTables,
  ...staffTables,
  ...gameTables,
  ...arrivalTables,
  ...verificationTables,
  ...messageTables,
  ...numberTables,
  ...textDeskTables,
  ...incidentTables,
  ...correctionTables,
  ...phoneTables,
};

export type TableName = keyof typeof definitions;
type Rows = { [T in TableName]: z.infer<(typeof definitions)[T]["schema"]> };
export type Row<T extends TableName> = Rows[T];

export const TABLES: { [T in TableName]: Table<Row<T>> } = definitions;

export function isTableName(name: unknown): name is TableName {
  return typeof name === "string" && Object.hasOwn(TABLES, name);
}

export const TABLE_NAMES: readonly TableName[] = Object.keys(TABLES).filter(isTableName);
