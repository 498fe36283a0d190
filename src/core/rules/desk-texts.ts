import { fold, plainDigits, tidy } from "./text.ts";

/** What a marshal's text asks for. `list` is the part that should name bibs. */
export type DeskCommand =
  | { verb: "tap" | "seen" | "undo"; list: string }
  | { verb: "at"; place: string }
  | { verb: "who" }
  | { verb: "help" };

/** The first word, unless it runs on as a bib such as AT-12 does. */
const VERB = /^(at|seen|undo)(?:$|[\s:,.]+|(?=#)|(?<!at)(?=\d))(.*)$/is;

export function readDeskText(body: string): DeskCommand {
  const text = plainDigits(body).trim();
  const onlyWord = fold(text).replace(/[\s\p{P}]/gu, "");
  if (onlyWord === "who" && !text.includes("#")) return { verb: "who" };
  if (onlyWord === "help" || text === "?") return { verb: "help" };
  const [, word = "", rest = ""] = VERB.exec(text) ?? [];
  const verb = word.toLowerCase();
  if (verb === "at") return { verb, place: tidy(rest) };
  return verb === "seen" || verb === "undo" ? { verb, list: rest } : { verb: "tap", list: text };
}

export interface Place {
  name: string;
  gameName: string;
}

/** The places that the words could mean: by whole name if any fits, else by the beginnings of words. */
export function placesCalled<P extends Place>(typed: string, places: readonly P[]): P[] {
  const terms = wordsOf(typed);
  if (terms.length === 0) return [];
  const isExactly = (name: string): boolean => wordsOf(name).join("") === terms.join("");
  // A number must be whole, or 1 would also mean 10.
  const begins = (name: string): boolean =>
    terms.every((term) =>
      wordsOf(name).some((word) => (/\d/.test(term) ? word === term : word.startsWith(term))),
    );
  const readings = [
    places.filter(({ name }) => isExactly(name)),
    places.filter(({ name, gameName }) => isExactly(`${name} ${gameName}`)),
    places.filter(({ name }) => begins(name)),
    places.filter(({ name, gameName }) => begins(`${name} ${gameName}`) && !begins(gameName)),
  ];
  return readings.find((found) => found.length > 0) ?? [];
}

function wordsOf(text: string): string[] {
  const words = fold(plainDigits(text)).match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  return words.map((word) => word.replace(/^0+(?=\d)/, ""));
}
