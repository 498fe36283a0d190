import { plainDigits, tidy } from "../../../core/rules/text.ts";
import { looksLikeName, looksLikePhone } from "../cells/looks.ts";
import { isMark } from "../cells/status.ts";

export interface ListItem {
  name: string;
  phone: string;
  bib: string;
  rest: string;
  /** Whether `rest` is a field of its own, and not a remark that runs on from the number. */
  isRestApart?: boolean;
}

/** What parts the fields of a line. A hyphen needs a space beside it, since names have them too. */
export const DIVIDER = / ?(?:[–—―‒−•·|]|-{2,}) ?| [\p{Pd}/] ?|\p{Pd} /u;

const DATE = String.raw`\d{1,4}[./-]\d{1,2}[./-]\d{1,4}`;
const TIME = String.raw`\d{1,2}:\d\d(?::\d\d)?(?: ?[ap]\.? ?m\.?)?`;
const STAMP = `(?:${DATE},? (?:à )?${TIME}|${TIME}(?:, ${DATE})?)`;
/** How chat apps start a message that is copied or exported. */
const MESSAGE = new RegExp(String.raw`^(?:\[${STAMP}\] ?|${STAMP} - )(?:~? ?([^:]{1,60}): ?)?(.*)$`, "i");
const BULLET = /^(?:\(\d{1,3}\)(?= ?\p{L})|\d{1,3}(?:\)|[.:](?!\d)| ?- ?(?=\p{L}))|[-*•·▪◦>–—@]+(?!\d)) ?/u;
const BIB =
  /(?:#|\b(?:bib|dossard|dorsal|startnummer|startnr)\b[ .:#]*)([a-z]?\d{1,5})\b|^(\d{1,4})[ ,;]+(?=\p{L})/iu;
const DIVIDED = `(?:${DIVIDER.source})`;
const WHOLE_NUMBER = String.raw`(?=[+0(])(?:[+ .()]{0,3}\d){10}`;
/** It does not begin in the field before a whole number, as in "Team 7 - 07700 900101". */
const DIGIT_RUN = new RegExp(
  String.raw`(?!\d{1,5}${DIVIDED}${WHOLE_NUMBER})(?<!\d)(?:\d[.,]\d+[Ee]\+?\d+|\(?(?:\+ ?)?\(?\d(?:(?:[ ./\p{Pd}]|\) ?| ?\(| [-/] (?=\d{3}))?\d){5,})`,
  "gu",
);
/** A short field after a whole number, which would otherwise be read as more of its digits. */
const BIB_BY_NUMBER = new RegExp(
  String.raw`(?<=${WHOLE_NUMBER}[\d ]{0,5}${DIVIDED})(\d{1,4})(?=$|${DIVIDED}\p{L})`,
  "u",
);
const OPENS_WITH_DIVIDER = new RegExp(`^${DIVIDED}`, "u");
const NO_NUMBER = /[ ,(]\(?(?:no (?:phone|number|mobile)(?: yet)?|tbc|n\/a)\)?$/i;
const EMAIL = /<?[^\s@,;]{1,64}@[^\s@,;]+/g;
const NUMBER_WORDS =
  "phone|mobile?|mob|cell|t[eé]l|t[eé]l[eé]phone|telefon|tel[eé]fono|handy|portable|m[oó]vil|whatsapp|number";
const BEFORE_NUMBER = new RegExp(
  String.raw`(?:^|[ ,;(])(?:(?:my )?(?:(?:${NUMBER_WORDS})\b[ .:]*){1,2}(?:is ?)?|[mt] ?: ?)$`,
  "iu",
);
const BEFORE_NAME =
  /^(?:(?:name|nom|nombre) ?: ?|(?:(?:hi|hey|hello)\b[ ,!]*)?(?:i['’]m|i am|it['’]s|this is|my name is|ich bin|je suis|soy|(?:please )?add) )/i;
const EDGES = /^[ ,;:|=/*_~>)\p{Pd}]+|[ ,;:|=/*_~<(\p{Pd}]+$/gu;
const PICTURES =
  /\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\ufe0f|\u200d(?!\p{L})|→/gu;
const ANOTHER_NUMBER =
  /^(?:or|ou|oder|o|and|home|work|landline|fixe|festnetz|fijo|(?:mum|mom|dad|ice)\b.*|emergency.*|notfall.*)?$/i;
const TRAILING_ASIDE = /^(.+?) ?\(([^()]+)\)$/;

export function holdsPhone(line: string): boolean {
  return phonesIn(plainDigits(line.slice(0, 1000))).length > 0;
}

/** The people on one line of a free-form list. There is always one, though it may have no number. */
export function itemsIn(line: string): ListItem[] {
  const plain = tidy(
    line
      .replace(/\d\ufe0f?\u20e3/g, "")
      .replace(PICTURES, " ")
      .replace(/[\p{Nd}＋]/gu, plainDigits),
  );
  const [, sender = "", message = plain] = MESSAGE.exec(plain) ?? [];
  const text = message.replace(BULLET, "").replace(EMAIL, " ").replace(NO_NUMBER, "");
  const bibPattern = BIB.test(text) ? BIB : BIB_BY_NUMBER;
  const bib = bibPattern.exec(text);
  const items = peopleIn(text.replace(bibPattern, " ")).map(withMarkApart);
  return items.map((item, n) => ({
    ...item,
    name: nameOrSender(item, sender),
    phone: item.phone || (looksLikePhone(sender) && looksLikeName(item.name) ? sender : ""),
    bib: (n === 0 && (bib?.[1] ?? bib?.[2])) || "",
  }));
}

export function isMessage(line: string): boolean {
  return MESSAGE.test(tidy(line));
}

/** "(cancelled)" is no part of a name. */
function withMarkApart(item: ListItem): ListItem {
  const [, name, aside = ""] = TRAILING_ASIDE.exec(item.name.slice(0, 200)) ?? [];
  return name && isMark(aside) ? { ...item, name, rest: aside } : item;
}

/** Someone who answers "mine is 07700 900101" means themselves. */
function nameOrSender({ name, phone }: ListItem, sender: string): string {
  const isOwn = name === "" || /^(me|mine|my|moi|ich|meine|yo|here)\b|^in!*$| me in\b/i.test(name);
  return phone !== "" && isOwn && sender !== "" && !looksLikePhone(sender) ? sender : name;
}

function phonesIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(DIGIT_RUN)].filter(
    ([run]) => !new RegExp(`^\\(? ?${DATE}(?: \\d{1,2})?$`).test(run) || looksLikePhone(run),
  );
}

function peopleIn(text: string): ListItem[] {
  const phones = phonesIn(text);
  const ends = [0, ...phones.map((phone) => phone.index + phone[0].length)];
  const gaps = ends.map((end, n) => wordsOf(text.slice(end, phones[n]?.index)));
  if (phones.length === 0) return [{ name: gaps[0] ?? "", phone: "", bib: "", rest: "" }];

  const namesFirst = gaps[0] !== "";
  const people: ListItem[] = [];
  for (const [n, [run]] of phones.entries()) {
    const phone = run.trim().replace(/^\((?!.*\))/, "");
    const before = gaps[n] ?? "";
    const last = people.at(-1);
    const name = (namesFirst ? before : (gaps[n + 1] ?? "")).replace(/^(?:and|&|et|und|y) /, "");
    if (!last || !ANOTHER_NUMBER.test(before.replace(/^\(/, "")))
      people.push({ name, phone, bib: "", rest: "" });
    else if (/^(or|ou|oder|o)?$/i.test(before)) last.phone += ` / ${phone}`;
    if (last && !namesFirst && last.name === "") last.name = name;
  }
  const last = people.at(-1);
  if (last && namesFirst) {
    last.rest = (gaps.at(-1) ?? "").replace(/^\((.*)\)$/, "$1");
    last.isRestApart = OPENS_WITH_DIVIDER.test(text.slice(ends.at(-1)));
  }
  return people;
}

function wordsOf(text: string): string {
  return tidy(text)
    .replace(BEFORE_NUMBER, "")
    .replace(EDGES, "")
    .replace(BEFORE_NAME, "")
    .replace(/^"([^"]*)"?$/, "$1");
}
