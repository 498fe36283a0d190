import { fold } from "../../../core/rules/text.ts";
import type { SheetRow } from "../../files/sheet.ts";

/** In English, French, German and Spanish. Each is tried on the whole heading, less anything in brackets. */
const HEADINGS = {
  name: /^((check ?point|control|cp|waypoint|station) )?name$|^(nom|nombre|bezeichnung|title)( d\w+ \w+)?$/,
  // A column of these may hold only numbers, with the names beside it.
  label:
    /^(check ?points?|cps?|controls?|(control )?code|waypoints?|stations?|stops?|posts?|posten|kontroll\w+|postes?|balises?|(point|punto) de controle?|balizas?)$/,
  kind: /^(kind|type|typ|art|tipo)$/,
  points: /^(points?|pts|score|value|punkte|wert|valeur|puntos|valor)$/,
  latitude: /^(lat|latitude?|breite|breitengrad|y|northing|hochwert)$/,
  longitude: /^(lon|lng|long|longitude?|lange|laenge|langengrad|x|easting|rechtswert)$/,
  position:
    /^(position|location|place|gps|lat ?l(on|ng|ong)|(gps )?coord\w*|koordinaten|standort|ort|lieu|ubicacion|posicion|(google )?maps?( link)?|grid( ref\w*)?)$/,
  clue: /^(clue|next clue|hint|indice|hinweis|pista)$/,
  question: /^(question|frage|pregunta)$/,
  answers: /^(right )?(answers?|reponses?|antwort(en)?|respuestas?)$/,
  required: /^(required|mandatory|compulsory|obligatoire|pflicht|obligatorio)$/,
  unstaffed: /^(unstaffed|unmanned|no marshal|unbesetzt|sans signaleur|sin personal)$/,
  opensAt: /^(opens?|opening)( at| time)?$|^(ouverture|offnet|offnung|apertura)$/,
  closesAt: /^(closes?|closing|cut ?off)( at| time)?$|^(fermeture|schliesst|schliessung|cierre)$/,
  routes: /^(routes?|courses?|parcours|strecken?|bahn(en)?|rutas?|recorridos?)$/,
} as const;

export type Heading = keyof typeof HEADINGS;
export type Cells = Partial<Record<Heading, string>>;

/** How far down a header is looked for. */
const MOST_TITLE_ROWS = 10;

export interface Table {
  rows: { number: number; cells: Cells }[];
  /** The headings that mean nothing here. */
  unread: string[];
  /** How many do. */
  known: number;
}

/** Undefined if the rows have no header. */
export function tableOf(rows: readonly SheetRow[]): Table | undefined {
  const at = rows.slice(0, MOST_TITLE_ROWS).findIndex(isHeader);
  const header = rows[at]?.cells;
  if (!header) return undefined;
  const meanings = header.map(meaningOf);
  const columns = meanings.map((meaning, n) => (meanings.indexOf(meaning) === n ? meaning : undefined));
  // With no heading for them, the names are in the first column that is nothing else.
  if (!columns.includes("name") && !columns.includes("label")) {
    const first = columns.indexOf(undefined);
    columns[first < 0 ? columns.indexOf("position") : first] = "name";
  }
  const named = (cells: readonly string[]): Cells =>
    Object.fromEntries(columns.flatMap((meaning, n) => (meaning && cells[n] ? [[meaning, cells[n]]] : [])));
  return {
    rows: rows.slice(at + 1).map(({ number, cells }) => ({ number, cells: named(cells) })),
    unread: header.filter((heading, n) => heading !== "" && !columns[n]),
    known: columns.filter(Boolean).length,
  };
}

/** One heading will do at the very top. Further down it takes two, or a checkpoint called Station would be one. */
function isHeader({ cells }: SheetRow, place: number, rows: readonly SheetRow[]): boolean {
  const meanings = cells.flatMap((cell) => meaningOf(cell) ?? []);
  if (meanings.length > 1) return true;
  const isTitle = cells.length < (rows[place + 1]?.cells.length ?? 0);
  const isPlain = cells.some((cell) => /^(check ?points?|name|nom|nombre|controls?|posten)$/i.test(cell));
  return place === 0 && isPlain && !isTitle && !cells.some((cell) => /^-?\d/.test(cell));
}

function meaningOf(heading: string): Heading | undefined {
  const words = fold(heading.slice(0, 100))
    .replace(/[([].*/, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
  return Object.keys(HEADINGS)
    .filter((key): key is Heading => key in HEADINGS)
    .find((key) => HEADINGS[key].test(words));
}
