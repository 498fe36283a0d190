import anyAscii from "any-ascii";
import { bareLetters } from "./search.ts";
import { fold } from "./text.ts";

/** The customs for writing a letter that the keyboard lacks, besides dropping its accent. */
const CUSTOMS = [
  // Passports.
  "ä:ae ö:oe ü:ue ø:oe å:aa ő:oe ű:ue đ:dj ð:dh ŋ:ng ə:a ñ:nn ου:ou αυ:av ευ:ev χ:ch й:i ю:iu я:ia ё:e",
  // By sound.
  "š:sh č:ch ć:ch ž:zh ş:sh ș:sh ç:ch ț:ts ţ:ts ğ:gh ñ:ny ð:th ß:sz æ:a ου:ou χ:h φ:f ий:y ый:y ия:ia ё:yo кс:x х:h",
  // As central Europe writes Cyrillic, and as Koreans write their commonest family names.
  "й:j ю:ju ия:ia я:ja ё:jo 김:kim 이:lee 박:park 최:choi 정:jung 강:kang 조:cho 윤:yoon",
  // Ukrainian.
  "ий:yi и:y г:h є:ie ї:i й:i я:ia ю:iu",
].map(respeller);

/** For a roster that was itself typed without the letter. */
const WRITTEN_OUT = /([aou])e|(a)a/g;

function respeller(pairs: string): (text: string) => string {
  const customs = new Map(pairs.split(" ").map((pair) => [pair.split(":")[0], pair.split(":")[1]]));
  const letters = new RegExp([...customs.keys()].join("|"), "g");
  return (text) => text.replace(letters, (found) => customs.get(found) ?? found);
}

/** Every way in which people may type a name: in its own script, and in plain Latin letters. */
export function spellingsOf(name: string): string[] {
  const own = bareLetters(name);
  const spellings = [own, own.replace(WRITTEN_OUT, "$1$2")];
  // For a search that is nothing but punctuation.
  if (/[\p{P}\p{S}]/u.test(name)) spellings.push(fold(name));
  if (/[^ -~]/.test(name)) {
    // A Greek stress mark would hide a pair of letters.
    const small = name
      .toLowerCase()
      .normalize("NFC")
      .replace(/\p{Script=Greek}/gu, fold);
    const respelt = [small, ...CUSTOMS.map((respell) => respell(small))];
    spellings.push(...respelt.map((each) => bareLetters(anyAscii(each.replace(/\p{So}/gu, "")))));
  }
  return [...new Set(spellings)];
}
