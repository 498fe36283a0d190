export type Encoding = "GSM-7" | "UCS-2";

export interface Segments {
  /** How many texts it is sent, and billed, as. */
  segments: number;
  /** As the network counts them: `€` is two in GSM-7, and most emoji are two in UCS-2. */
  characters: number;
  encoding: Encoding;
}

// The default alphabet of 3GPP TS 23.038, and its extension table, whose characters follow an escape.
const BASIC = new Set(
  "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà",
);
const EXTENSION = new Set("\f^{}\\[~]|€");

/** Each part of a long text gives up some room to the header that joins it to the others. */
const ROOM: Readonly<Record<Encoding, { alone: number; part: number }>> = {
  "GSM-7": { alone: 160, part: 153 },
  "UCS-2": { alone: 70, part: 67 },
};

export function countSegments(text: string): Segments {
  const encoding = outsideGsm(text).length === 0 ? "GSM-7" : "UCS-2";
  const widths = [...text].map((each) => (encoding === "GSM-7" && EXTENSION.has(each) ? 2 : each.length));
  const characters = widths.reduce((sum, width) => sum + width, 0);
  const { alone, part } = ROOM[encoding];
  return {
    segments: characters <= alone ? Math.min(characters, 1) : parts(widths, part),
    characters,
    encoding,
  };
}

/** The characters, each once, that force a whole text into UCS-2. */
export function outsideGsm(text: string): string[] {
  return [...new Set(text)].filter((each) => !BASIC.has(each) && !EXTENSION.has(each));
}

/** A double-width character is never split, so a part can end one short. */
function parts(widths: readonly number[], room: number): number {
  let count = 1;
  let used = 0;
  for (const width of widths) {
    if (used + width > room) {
      count++;
      used = 0;
    }
    used += width;
  }
  return count;
}
