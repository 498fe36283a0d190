import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readConfig } from "../../src/app/settings/config.ts";
import { readEnvironment } from "../../src/app/settings/env-file.ts";
import { afterFile } from "../support/after-file.ts";
import { keyPair } from "../support/process.ts";

const { privateKey } = keyPair();
const LIVE = {
  VONAGE_APPLICATION_ID: "app",
  VONAGE_NUMBER: "+44 7700 900000",
  PUBLIC_URL: "https://game.example/",
  WEBHOOK_TOKEN: "t",
};

function fileOf(contents) {
  const folder = mkdtempSync(join(tmpdir(), "checkpoint-settings-"));
  afterFile(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "file");
  writeFileSync(path, contents);
  return path;
}

test("no settings, or empty ones, mean practice mode on loopback", () => {
  expect(readConfig({ PORT: "", VONAGE_NUMBER: " ", LANG: "fr_FR.UTF-8" })).toMatchObject({
    port: 3000,
    host: "127.0.0.1",
    account: undefined,
    vonageRate: 25,
    defaultCountry: "FR",
  });
});

test("every problem is listed at once", () => {
  const env = {
    PORT: "80a",
    DEFAULT_COUNTRY: "England",
    VONAGE_RATE: "0",
    VONAGE_NUMBER: "07700900000",
    DATABASE_URL: "mysql://u:hunter2@h/d",
  };
  const names = [
    ...Object.keys(env),
    "VONAGE_APPLICATION_ID is missing",
    "VONAGE_PRIVATE_KEY is missing",
    "PUBLIC_URL is needed",
    "WEBHOOK_TOKEN is needed",
  ];
  for (const name of names) expect(() => readConfig(env)).toThrow(name);
  expect(() => readConfig(env)).not.toThrow("hunter2");
});

test.each([
  ["a path", () => fileOf(privateKey)],
  ["PEM text", () => privateKey],
  ["PEM text with literal \\n", () => privateKey.replaceAll("\n", "\\n")],
  ["base64", () => Buffer.from(privateKey).toString("base64")],
])("the key may be %s", (_, value) => {
  expect(readConfig({ ...LIVE, VONAGE_PRIVATE_KEY: value() })).toMatchObject({
    publicUrl: "https://game.example",
    account: { privateKey, number: "+447700900000" },
  });
});

test.each([
  ["missing.key", "neither a file"],
  [privateKey.slice(0, 400), "whole, unencrypted private key"],
  [keyPair().publicKey, "whole, unencrypted private key"],
])("a key that cannot work is refused at the start, without being quoted (%#)", (value, cause) => {
  const start = () => readConfig({ ...LIVE, VONAGE_PRIVATE_KEY: value });
  expect(start).toThrow(cause);
  expect(start).not.toThrow("BEGIN");
});

test.each([
  ["plain", (text) => text],
  ["with a byte order mark and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["as UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["as UTF-16 with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
])(".env is read when saved %s, and the environment wins unless it is empty", (_, save) => {
  const path = fileOf(
    save(
      'PORT=4000\n\n# A comment\n  export HOST = localhost\nADMIN_PASSWORD="a # b"\nTRUST_PROXY=\nVONAGE_RATE=5',
    ),
  );
  expect(readEnvironment(path, { PORT: "", VONAGE_RATE: "9" })).toEqual({
    PORT: "4000",
    HOST: "localhost",
    ADMIN_PASSWORD: "a # b",
    VONAGE_RATE: "9",
  });
});

test.each([
  ["A=open#sesame", "open#sesame"],
  ["A=4000 # the port", "4000"],
  ["A= # none yet", undefined],
  ['A="C:\\new\\private.key" # "mine"', "C:\\new\\private.key"],
  ['A="say "when""', 'say "when"'],
  ["A=it's", "it's"],
  ["A=“two words”", "two words"],
  ["set a\t=\tx=y", "x=y"],
  ["A=first\nA=last\nA=", "last"],
  [`A=${privateKey}`, privateKey.trim()],
  [`A="${privateKey}"`, privateKey],
  [`A="${privateKey.replaceAll("\n", "\\n")}"`, privateKey.replaceAll("\n", "\\n")],
])("a value in .env is read as it was meant, and so is the next (%#)", (line, value) => {
  expect(readEnvironment(fileOf(`${line}\nB=2\n# C=3`), {})).toEqual({ A: value, B: "2" });
});

test("each line of .env that cannot be read is named, and none is quoted", () => {
  const lines = ["My settings", "PORT: 4000", 'A="hunter2', 'B="2"', "# Café", "C=crème", "D=4 # Café"];
  const path = fileOf(Buffer.from(lines.join("\n"), "latin1"));
  expect(() => readEnvironment(path, {})).toThrow(
    [
      `Mend these lines of ${path}:`,
      "Line 1 is not NAME=value. If it is a comment, start it with #.",
      "Line 2 is not NAME=value. If it is a comment, start it with #.",
      "Line 3 opens a quote for A. Close it at the end of the value.",
      "Line 6 is not in UTF-8. Save the file again in that encoding.",
    ].join("\n  - "),
  );
});

test(".env.example names every setting, and as it stands means practice mode", () => {
  const asked = new Set();
  readConfig(new Proxy({}, { get: (_, name) => void asked.add(name) }));
  const example = readFileSync(".env.example", "utf8");
  expect([...asked].filter((name) => !/^L(C_|ANG)/.test(name) && !example.includes(`${name}=`))).toEqual([]);
  expect(readConfig(readEnvironment(".env.example", {}))).toEqual(readConfig({}));
});
