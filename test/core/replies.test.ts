import fc from "fast-check";
import { expect, test } from "vitest";
import { findCode, hideCodes } from "../../src/core/rules/replies.ts";

const SEEDED = { seed: 2026, numRuns: 500 };

test.each([
  "482913",
  " 482913.\n",
  "482 913",
  "48 29 13",
  "4 8 2 9 1 3",
  "482-913",
  "482_913",
  "482/913",
  "482·913",
  "482\n913",
  "48\r\n29\r\n13",
  "bib 42\n48 29 13",
  "482 913\n1234",
  "482\u00a0913",
  "\u200e482913\u200f",
  "code482913",
  "OK 482913",
  "no 482 913",
  "so 482913",
  "ta 482913",
  "thanks 482913",
  "bib 42, code 482913",
  "42 482913",
  "Team 7 here at 14:05 with 482 913 thanks",
  "482913 call me on 07700 900123",
  "+44 7700 900123 says 482913",
  "Checkpoint code: 482913. Valid for 10 minutes.",
  'Liked "Your Checkpoint code is 482913. It expires in 10 minutes"',
  "https://game.example/verify/447700900123?k=a123456b 482913",
  "order 111222, code 482913",
  "482913 482913",
  "٤٨٢٩١٣",
  "۴۸۲۹۱۳",
  "४८२९१३",
  "４８２９１３",
  "4️⃣8️⃣2️⃣9️⃣1️⃣3️⃣",
])("the code is found, and hidden from staff, in %j", (text) => {
  expect(findCode(text)).toBe("482913");
  expect(hideCodes(text).replace(/\D/g, "")).not.toContain("482913");
});

test.each([
  "",
  "hello",
  "48291",
  "4829137",
  "07700 900123",
  "+447700900123",
  "back on 21.12.26",
  "at 14:05:33",
  "111222 or 333444",
  "bibs 101, 102 are hurt",
])("there is nothing to try in %j", (text) => {
  expect(findCode(text)).toBeUndefined();
});

test.each([
  "lost at 53.349812, -1.812345",
  "53.3498,-1.8123",
  "53.349812°N 1.812345°W",
  "N 53.349812 W 1.812345",
  "53,349812 8,812345",
  "hurt my ankle, SK 123 456",
  "NY215072",
  "we are at tq 301 804",
  "grid ref 123 456",
  "Grid reference: SO 012216",
  "https://maps.example.org/?q=53.349812,-1.812345",
  "back on 21/12/26",
])("%j is no code, and staff read it whole", (text) => {
  expect(findCode(text)).toBeUndefined();
  expect(hideCodes(text)).toBe(text);
});

test("a code beside a position is found and hidden, and the position stays", () => {
  const text = "482913 we are at SK 123 456 (53.349812, -1.812345)";
  expect(findCode(text)).toBe("482913");
  expect(hideCodes(text)).toBe("•••••• we are at SK 123 456 (53.349812, -1.812345)");
});

const code = fc.stringMatching(/^[0-9]{6}$/);
const written = fc
  .tuple(code, fc.constantFrom(0x30, 0x660, 0x6f0, 0x966, 0xff10), fc.constantFrom("", " ", "-", "_", "/"))
  .map(([digits, zero, gap]) => {
    const script = [...digits].map((digit) => String.fromCodePoint(zero + Number(digit)));
    return [digits, script.slice(0, 3).join("") + gap + script.slice(3).join("")];
  });
const chatter = fc
  .array(fc.constantFrom("hi", "bib 42 and", "at 9:15 we", "thanks!", "team 7:", "👍", "é"), { maxLength: 4 })
  .map((words) => words.join(" "));

test("any code is found, in any script and among any chatter, and is hidden from staff", () => {
  fc.assert(
    fc.property(written, chatter, chatter, ([digits, typed], before, after) => {
      const text = `${before} ${typed} ${after}`;
      expect(findCode(text)).toBe(digits);
      expect(hideCodes(text)).toMatch(/•••.?•••/);
    }),
    SEEDED,
  );
});

test("any text at all gives six digits or nothing", () => {
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^[0-9 .:+a-]{0,30}$/)), (text) => {
      expect(findCode(text) ?? "000000").toMatch(/^[0-9]{6}$/);
    }),
    SEEDED,
  );
});
