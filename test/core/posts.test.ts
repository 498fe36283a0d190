import { expect, test } from "vitest";
import { isRightAnswer, readPostWords } from "../../src/core/rules/posts.ts";

test.each([
  ["KBMTXZ", ""],
  [" kbmtxz. ", ""],
  ["“Kbm-txz”", ""],
  ["k b m t x z!!", ""],
  ["ＫＢＭＴＸＺ １０６６", "1066"],
  ["\u200eKBMTXZ\nThe old oak", "The old oak"],
  ["kbmtxz,été", "été"],
  ["The word: KBMTXZ oak", "oak"],
  ["KBMTXZoak", "oak"],
  ["KBMTXZ 🦉", "🦉"],
])("%j is the word, and the answer %j", (text, answer) => {
  expect(readPostWords(text)[0]).toEqual({ word: "KBMTXZ", answer });
});

test.each(["", "KBMTX", "123456", "STATUS", "we are at KBMTXZ", "KBM1TXZ", "- ".repeat(50_000)])(
  "text %# holds no word",
  (text) => {
    expect(readPostWords(text)).toEqual([]);
  },
);

test.each([
  ["St. Mary's", "st marys", true],
  ["Straße", "STRASSE", true],
  ["Crème brûlée", "cremebrulee!", true],
  ["1,066", "1066", true],
  ["Москва", "москва", true],
  ["Napoleon", "Napoleon 👍🏽", true],
  ["🦉", "🐟", false],
  ["?", "?", true],
  ["?", "!", false],
  ["oak", "oak or elm", false],
  ["oak", "", false],
])("the answer %j takes %j: %s", (answer, given, right) => {
  expect(isRightAnswer({ answers: [answer] }, given)).toBe(right);
});
