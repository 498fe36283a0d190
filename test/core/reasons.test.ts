import { readdirSync } from "node:fs";
import { expect, test } from "vitest";

test("no reason is worded in two files, where the later would silently win", async () => {
  const folder = new URL("../../src/core/wording/reasons/", import.meta.url);
  const files = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).href)));
  const tables = files.flatMap((file) => Object.entries(file).filter(([name]) => name.endsWith("Reasons")));
  const reasons = tables.flatMap(([, table]) => Object.keys(table));
  expect(reasons).toContain("too_many_codes");
  expect(reasons.filter((reason, n) => reasons.indexOf(reason) !== n)).toEqual([]);
});
