import { TABLES } from "../../../src/core/records/tables.ts";

/** The plainest value that a field takes, so that these tests keep working as records gain fields. */
function plainest(schema) {
  if (schema.def.type === "object") return fill(schema, {});
  const candidates = [undefined, null, false, 0, 1, [], {}, "x", schema.options?.[0]];
  return schema.parse(candidates.find((value) => schema.safeParse(value).success));
}

function fill(schema, fields) {
  const entries = Object.entries(schema.shape).map(([name, field]) => [
    name,
    name in fields ? fields[name] : plainest(field),
  ]);
  return Object.fromEntries(entries);
}

const templates = new Map();

export function row(table, fields) {
  if (!templates.has(table)) templates.set(table, fill(TABLES[table].schema, {}));
  return { ...templates.get(table), ...fields };
}

export const game = (id, fields = {}) => row("games", { id, name: `Game ${id}`, ...fields });
export const checkpoint = (id, fields = {}) => row("checkpoints", { id, gameId: "g", ...fields });
export const player = (id, fields = {}) =>
  row("players", { id, gameId: "g", linkKey: `key-${id}`, ...fields });
export const arrival = (id, fields = {}) =>
  row("arrivals", { id, gameId: "g", checkpointId: "c", ...fields });
export const setting = (id, value = "") => ({ id, value });
