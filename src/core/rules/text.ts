// Joiners stay: some scripts and emoji are spelt with them.
const INVISIBLE = /(?![\u200c\u200d])[\p{Cf}\p{Cc}\p{Cs}]/gu;
const DIGIT = /\p{Nd}/u;
const WITHOUT_DECOMPOSITION: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
};

/** One line of text as a person meant it: no stray spaces, control characters or direction marks. */
export function tidy(text: string): string {
  return text.replace(/\s/g, " ").replace(INVISIBLE, "").replace(/ +/g, " ").trim().normalize("NFC");
}

/** As `tidy`, for what may have several lines. */
export function tidyLines(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map(tidy)
    .join("\n")
    .trim();
}

/** For comparing and searching, whatever the case or accents. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replace(/[ßæœøłđðþı]/g, (letter) => WITHOUT_DECOMPOSITION[letter] ?? letter);
}

/** Turns any script's digits, and full-width signs, into ASCII, and drops invisible marks. */
export function plainDigits(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[\p{Cf}\p{Variation_Selector}\p{Me}]/gu, "")
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => {
      // Unicode lays every set of digits out from zero to nine, sometimes several sets in a row.
      const point = digit.codePointAt(0) ?? 0;
      let zero = point;
      while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
      return String((point - zero) % 10);
    });
}

/** Null if nothing is typed. What is not one becomes NaN, which the rules refuse as they do a number out of range. */
export function wholeNumberIn(typed = ""): number | null {
  const text = plainDigits(tidy(typed)).replace(/^[−–]/, "-");
  if (text === "") return null;
  return /^[+-]?\d+$/.test(text) ? Number(text) : Number.NaN;
}
