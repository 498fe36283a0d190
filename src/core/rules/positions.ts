import { ok } from "neverthrow";
import { type Outcome, type Refusal, refuse } from "./refusal.ts";
import { plainDigits, tidy } from "./text.ts";

/** WGS 84, in degrees. */
export interface Position {
  latitude: number;
  longitude: number;
}

/** A position as a device gives it. */
export interface Fix extends Position {
  accuracyMetres?: number | null;
}

/** A position as records keep it. */
export type Coordinates = { [K in keyof Position]: number | null };
export const NOWHERE: Coordinates = { latitude: null, longitude: null };

export function positionOf({ latitude, longitude }: Coordinates): Position | undefined {
  return latitude === null || longitude === null ? undefined : { latitude, longitude };
}

/** To about a metre, as every map's search box takes it. Empty for none. */
export function formatPosition({ latitude, longitude }: Coordinates): string {
  return latitude === null || longitude === null ? "" : `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`;
}

export function coordinateProblems({ latitude, longitude }: Coordinates): Refusal[] {
  if ((latitude === null) !== (longitude === null))
    return [{ reason: "position_half_given", field: latitude === null ? "latitude" : "longitude" }];
  const outside = (field: keyof Position, value: number | null, most: number): Refusal[] =>
    Math.abs(value ?? 0) <= most ? [] : [{ reason: "position_out_of_range", field, values: { field, most } }];
  return [...outside("latitude", latitude, 90), ...outside("longitude", longitude, 180)];
}

/** With a letter after it, its sign may be the other one. */
const DEGREES = String.raw`(-?\d{1,3}(?:\.\d+)?)(?![\d°NSEWO]|\.\d|%C2)`;
/** A pin comes before the middle of the view, which most of these links also hold. */
const LINKS = [
  `^.*!3d${DEGREES}!4d${DEGREES}`,
  `[?&]mlat=${DEGREES}&mlon=${DEGREES}`,
  `[?&](?:q|query|coordinate|destination)=(?:loc:)?${DEGREES},[ +]?${DEGREES}`,
  `[?&](?:ll|cp|center)=${DEGREES}[,~]${DEGREES}`,
  `[?&]lat=${DEGREES}&(?:lon|lng)=${DEGREES}`,
  `(?:^geo:|/@|/(?:search|place)/)${DEGREES},[ +]?${DEGREES}`,
  String.raw`#map=[\d.]+/${DEGREES}/${DEGREES}`,
].map((source) => new RegExp(source, "i"));

const ANGLE = String.raw`(?<sign>[+-]?) ?(?<d>\d{1,3}(?:\.\d+)?) ?°?(?:(?<=[° ]) ?(?<m>\d\d?(?:\.\d+)?) ?'?(?:(?<=[' ]) ?(?<s>\d\d?(?:\.\d+)?) ?"?)?)?`;
const HALF = new RegExp(`^(?<before>[NSEW]?) ?${ANGLE} ?(?<after>[NSEW]?)$`);
const LONGEST_TYPED = 80;

/** Reads a position as people type or paste it: degrees, with or without minutes and seconds, or a map's link. */
export function readPosition(typed: string, field: string): Outcome<Coordinates> {
  const text = tidy(typed);
  if (text === "") return ok(NOWHERE);
  const values = { typed: text.slice(0, LONGEST_TYPED) };
  const isLink = /^geo:|https?:\/\//i.test(text);
  const position = isLink ? positionInLink(text) : positionInWords(text);
  if (!position) {
    const ambiguous = !isLink && /\d\W*O\W*$|(?<!\p{L})O\W*\d/iu.test(text);
    return refuse(ambiguous ? "position_ambiguous" : "position_unreadable", { field, values });
  }
  const problems = coordinateProblems(position);
  return problems[0] ? refuse(problems[0].reason, { ...problems[0], field }) : ok(position);
}

const SIDE =
  "(?<![a-z])(?:[NSEWO]|north|south|east|west|nord|s[uü]d|sur|norte|est|este|ost|ouest|oeste)(?![a-z])";
const DECIMAL = String.raw`-?\d{1,3}\.\d{3,}°?`;
/** It takes in any side of the world that is named, so that one which cannot be read gives no position, not a wrong one. */
const PAIR_IN_TEXT = new RegExp(
  String.raw`(?:(?<!['’])${SIDE} ?)?(?<![\d.,-])${DECIMAL}(?: ?${SIDE})?[,; ] ?(?:${SIDE} ?)?${DECIMAL}(?: ?${SIDE})?`,
  "i",
);

/** The position in a text that is about something else. Only what could be nothing but a position counts. */
export function findPosition(text: string): Position | undefined {
  const plain = text.replace(/[\p{Pd}−]/gu, "-");
  const [pair] = PAIR_IN_TEXT.exec(plain) ?? [];
  const position = positionInLink(plain) ?? (pair === undefined ? undefined : positionInWords(pair));
  return position && coordinateProblems(position).length === 0 ? position : undefined;
}

function positionInLink(link: string): Position | undefined {
  // The one is a search by name, and the other a view of a journey.
  if (/^geo:0,0\?q=[^\d-]|\/maps\/dir\/[^?]/i.test(link)) return undefined;
  const plain = link.replace(/%2C/gi, ",").replace(/%7E/gi, "~").replace(/%20/g, " ");
  const [, latitude, longitude] = LINKS.map((form) => form.exec(plain)).find(Boolean) ?? [];
  return latitude && longitude ? { latitude: Number(latitude), longitude: Number(longitude) } : undefined;
}

/** Tries every place at which the text could be cut in two. It must have one reading, and only one. */
function positionInWords(typed: string): Position | undefined {
  if (typed.length > LONGEST_TYPED) return undefined;
  const text = inPlainSigns(typed);
  // A dash that stands alone may be a minus or not, and the rest may be one half alone.
  if (
    /\d\S* - |^-?\d+,\d+$/.test(text) ||
    (text.split("°").length === 2 && !/[NS].*[EW]|[EW].*[NS]/.test(text))
  )
    return undefined;
  const readings = new Map<string, Position>();
  for (let cut = 1; cut < text.length; cut++) {
    const [left, right] = [text.slice(0, cut), text.slice(cut)];
    if (/[\d.]$/.test(left) && /^[\d.]/.test(right)) continue;
    const position = pairOf(readHalf(left.replace(/[,;/ ]+$/, "")), readHalf(right.trim()));
    if (position) readings.set(formatPosition(position), position);
  }
  return readings.size === 1 ? [...readings.values()][0] : undefined;
}

function inPlainSigns(typed: string): string {
  const text = plainDigits(typed.replace(/[º˚]/g, "°").replace(/[´`‘’′]/g, "'"))
    .toUpperCase()
    // Normalising has made two primes of a double one.
    .replace(/''|[“”]|′′/g, '"')
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[()[\]]/g, "")
    .replace(/\bLAT(?:ITUDE)?\b[:= ]*(.*?)\b(?:LON|LONG|LNG|LONGITUDE)\b[:= ]*/, "$1")
    .replace(/\b(NORTH|SOUTH|EAST|WEST)\b/g, (word) => word.charAt(0))
    .trim();
  // With no point anywhere, commas are decimal, unless there is only the one that parts two whole numbers.
  if (text.includes(".") || /^[^,]*,[^,;]*$/.test(text)) return text;
  return text.replace(/(\d),(\d+)(,?)/g, "$1.$2$3");
}

interface Half {
  degrees: number;
  letter: string;
}

function readHalf(text: string): Half | undefined {
  const { before = "", after = "", sign, d, m, s } = HALF.exec(text)?.groups ?? {};
  const letter = before + after;
  const parts = [d, m, s].filter((part) => part !== undefined);
  const sound =
    parts.slice(0, -1).every((part) => !part.includes(".")) &&
    parts.slice(1).every((part) => Number(part) < 60);
  // Bare numbers in a row could be cut anywhere, so minutes need a sign or a letter beside them.
  const marked = m === undefined || letter !== "" || text.includes("°");
  if (d === undefined || !sound || !marked || letter.length > 1) return undefined;
  if (sign === "-" && /[NE]/.test(letter)) return undefined;
  const size = parts.reduce((sum, part, n) => sum + Number(part) / 60 ** n, 0);
  return { degrees: sign === "-" || /[SW]/.test(letter) ? -size : size, letter };
}

function pairOf(first: Half | undefined, second: Half | undefined): Position | undefined {
  if (!first || !second) return undefined;
  const letters = first.letter + second.letter;
  if (/^([NS][EW])?$/.test(letters)) return { latitude: first.degrees, longitude: second.degrees };
  return /^[EW][NS]$/.test(letters) ? { latitude: second.degrees, longitude: first.degrees } : undefined;
}

export const EARTH_RADIUS_METRES = 6_371_009;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Along a great circle. */
export function metresBetween(a: Position, b: Position): number {
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const across = Math.cos(radians(a.latitude)) * Math.cos(radians(b.latitude));
  const chord = haversine(b.latitude - a.latitude) + across * haversine(b.longitude - a.longitude);
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(Math.min(1, chord)));
}
