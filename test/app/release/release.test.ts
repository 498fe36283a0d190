import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readConfig } from "../../../src/app/settings/config.ts";
import { startApp } from "../../support/app.ts";
import { keyPair } from "../../support/process.ts";
import { breakingChanges } from "./api-changes.ts";
import { addressesOf, endOf, exportColumns, released } from "./surface.ts";

test("a program written against the released API still works", async () => {
  const { body: today } = await (await startApp()).visitor().json("GET", "/api/openapi.json");
  expect(breakingChanges(released("openapi"), today)).toEqual([]);
});

test("every released address is still served", async () => {
  // What a parameter is called is no part of an address.
  const shape = (address: string) => address.replace(/:\w+/g, ":");
  const served = addressesOf(await startApp()).map(shape);
  expect(released("addresses").filter((address) => !served.includes(shape(address)))).toEqual([]);
});

test.each(Object.entries(released("commands")))(
  "`%s` is still understood",
  { tags: ["process"] },
  async (line, end) => {
    expect(await endOf(line)).toEqual(end);
  },
);

test("every released column is still in its place, with any new ones after it", async () => {
  const today = await exportColumns();
  for (const [name, columns] of Object.entries(released("exports")))
    expect(today[name].slice(0, columns.length), name).toEqual(columns);
});

describe("released settings", () => {
  const settings = Object.entries(released("settings")).map(([name, values]) => [
    name,
    values.map((value) => value.replace("<PEM>", keyPair().privateKey)),
  ]);
  const everything = Object.fromEntries(settings.map(([name, [first]]) => [name, first]));

  function configWith(name: string, value: string | undefined) {
    try {
      return readConfig({ ...everything, [name]: value });
    } catch (error) {
      return error;
    }
  }

  test.each(settings)("%s still takes its values, has an effect, and is in .env.example", (name, values) => {
    for (const value of values) expect(configWith(name, value)).not.toBeInstanceOf(Error);
    expect(configWith(name, undefined)).not.toEqual(readConfig(everything));
    expect(readFileSync(".env.example", "utf8")).toContain(`\n${name}=`);
  });
});
