import { err, ok, type Result } from "neverthrow";
import { parsePhone } from "../../../core/rules/phones.ts";
import type { Refusal } from "../../../core/rules/refusal.ts";
import { plainDigits } from "../../../core/rules/text.ts";
import { choosePhone } from "./phone-cell.ts";

export interface Contact {
  name: string;
  phone: Result<string | null, Refusal>;
}

const NUMBER =
  /(?:\b(?:tel|t[eé]l|phone|mob|mobile|handy|on)\b[ .:]*)?(\d[.,]\d+E\+?\d+|\(?\+?\(?\d[\d ().\p{Pd}/]{3,}\d)/giu;
const EXTENSION = /^ext\W*\d/i;
const EDGES = /^[ ,;:/|)\p{Pd}]+|[ ,;:/|(\p{Pd}]+$/gu;

/** Somebody to call, whether their name and number have a cell each or share one. */
export function readContact(names: readonly string[], phones: readonly string[], country: string): Contact {
  const whole = names.join(" ");
  const [own = ""] = phones;
  const numbers = numbersIn(own || whole);
  const name = nameIn(whole) || (numbers.length > 0 ? nameIn(own) : "");
  if (numbers.length === 0)
    return { name, phone: own ? parsePhone(own, country).map(({ phone }) => phone) : ok(null) };
  // Without their labels, since "Mum" rules a number out as a player's.
  const tries = numbers.map((number) => choosePhone([number], country));
  const found = tries.find((each) => each.isOk()) ?? tries[0] ?? ok(undefined);
  return { name, phone: found.isOk() ? ok(found.value?.phone ?? null) : err(found.error) };
}

function numbersIn(cell: string): string[] {
  return [...plainDigits(cell).matchAll(NUMBER)].slice(0, 3).map(([, number = ""]) => number);
}

/** What stands before the first number, or else after it. */
function nameIn(cell: string): string {
  const [before = "", , after = ""] = cell.split(NUMBER);
  const name = [before, after]
    .map((part) => part.replace(EDGES, ""))
    .find((part) => /\p{L}{2}|\p{Lo}/u.test(part) && !EXTENSION.test(part));
  return name?.replace(/^\((.*)\)$/, "$1") ?? "";
}
