// The CSV of SportSoftware's OE, which most orienteering programs write. Its headings mislead:
// City is the club, Short and Long are the class, Lang is no language, and AK means non-competing.
import { MOST_PLAYERS_ACROSS } from "../../files/limits.ts";
import { share } from "../../files/sheet.ts";
import type { Cells } from "./by-content.ts";
import type { Mapping, Role, Use } from "./column.ts";
import { wordsOf } from "./heading.ts";

const BIB = /^(stno|stnr|startnr|n dep|dorsal)$/;
const CHIP = /^(chip ?(no|nr)?|si card|puce)( 1)?$/;
const SURNAME = /^(surname|nachname|nom|apellidos?)$/;
const FIRST_NAME = /^(first name|vorname|prenom|nombre)$/;
const SHORT = /^(short|kurz|court|corto)$/;
const LONG = /^(long|lang|largo)$/;
const CLUB_CODE = /^(cl name|abk|nombre club)$/;
const CITY = /^(city|ort|ville|ciudad)$/;
const PHONE = /^(phone|mobile?|tel|telefono?|handy|portable|movil)$/;

/** Nothing unless these are its headings, in English, German, French or Spanish. */
export function mapSportIdent(headings: readonly string[], columns: readonly Cells[]): Mapping | undefined {
  const words = headings.map(wordsOf);
  const place = (heading: RegExp): number => words.findIndex((each) => heading.test(each));
  const values = (index: number): string[] => columns[index]?.values ?? [];
  const surnames = words.flatMap((each, n) =>
    SURNAME.test(each) && FIRST_NAME.test(words[n + 1] ?? "") ? n : [],
  );
  const short = place(SHORT);
  const isOe =
    short >= 0 &&
    (place(BIB) >= 0 || place(CHIP) >= 0) &&
    (LONG.test(words[short + 1] ?? "") || place(CLUB_CODE) >= 0);
  if (!isOe || surnames.length === 0) return undefined;

  const mapping: (Use | null)[] = words.map((each) =>
    PHONE.test(each) ? { role: "phone", player: 1 } : null,
  );
  const use = (index: number, role: Role, player = 1): void => {
    if (index >= 0) mapping[index] = { role, player };
  };
  // A relay has a surname for each leg.
  for (const [n, index] of surnames.slice(0, MOST_PLAYERS_ACROSS).entries()) {
    use(index, "last", n + 1);
    use(index + 1, "first", n + 1);
  }
  use(place(BIB), "bib");
  use(place(/^(start|depart|salida)( 1)?$/), "start");
  use(values(short).length === 0 && values(place(LONG)).length > 0 ? place(LONG) : short, "class");
  use(place(/^(course|bahn|circuit|recorrido)$/), "route");
  const city = place(CITY);
  // In French the club's short name is a second "Nom".
  const code = words[city - 1] === "nom" ? city - 1 : place(CLUB_CODE);
  use(isClubsName(values(code), values(city)) ? code : city, "club");
  const team = place(/^(team( ?name)?|mannschaft|equipe|equipo)$/);
  if (values(team).some((cell) => /\p{L}{2}/u.test(cell))) use(team, "team");
  return mapping;
}

/** The column before City should hold an abbreviation, but some programs put the whole name there. */
function isClubsName(codes: readonly string[], cities: readonly string[]): boolean {
  return codes.length > cities.length || share(codes, (cell) => /\p{Ll}{3}/u.test(cell)) > 0.5;
}
