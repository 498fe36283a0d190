import { escapeIdentifier as quote } from "pg";
import { TABLE_NAMES, TABLES, type TableName } from "../../../src/core/records/tables.ts";
import { columnsOf } from "../../../src/platform/store/postgres/schema.ts";

/** Only where the parent is always kept. Activity, texts and the like outlive their subjects. */
const REFERENCES: { [T in TableName]?: Record<string, TableName> } = {
  sessions: { staffId: "staff" },
  checkpoints: { gameId: "games" },
  routes: { gameId: "games" },
  tracks: { gameId: "games", routeId: "routes" },
  players: { gameId: "games", routeId: "routes" },
  adjustments: { gameId: "games", playerId: "players" },
  incidents: { gameId: "games" },
  incidentEntries: { incidentId: "incidents" },
  unknownBibs: { checkpointId: "checkpoints" },
  corrections: { gameId: "games" },
  trusts: { gameId: "games" },
  claims: { gameId: "games" },
  safetyContacts: { gameId: "games" },
  arrivals: { gameId: "games", checkpointId: "checkpoints", playerId: "players" },
};

/** A transaction may pass through any state, as it may on lowdb. */
const AT_COMMIT = "DEFERRABLE INITIALLY DEFERRED";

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
