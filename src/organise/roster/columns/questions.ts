// What a heading asks, where that is more than who somebody is.
import type { Answer } from "./column.ts";
import { ASIDE, wordsOf } from "./heading.ts";
import { anyOf, CAPTAIN, FILLER, MOBILE, ORDINALS, PARTNER, PERSON, PHONE } from "./vocabulary.ts";

export interface Question {
  answer: Answer;
  /** Nothing in the heading suggests anything else. */
  plain: boolean;
  /** Its word means other things too, so another column is preferred. */
  isVague: boolean;
}

interface Topic {
  answer: Answer;
  words: RegExp;
  vague?: RegExp;
  unless: RegExp;
}

/** Headings that are about a class, a route or a club without asking which. */
const ABOUT_ONE = anyOf(
  "ids? no nr n num number nummer numero code fees? price prix tarif preis gebuhr precio e_mail mail address date time zeit temps tiempo",
  "rank… position place placing platz… rang classement puesto results? points previous… last_(year|time) longest best pb record pace",
  "tickets? billet entrada shirt size meal menu main dessert blood licen[cs]e lizenz… licencia status hear heard discount contact",
  "teacher leader cards? colou?rs kit vest description completed club_night",
);
const FROM_ELSEWHERE = anyOf(
  "from travel… venue home away depuis domicile anreise entfernung desde training weekly per map climb controls marshal… golf",
);

/** The first that fits decides. */
const TOPICS: readonly Topic[] = [
  {
    answer: "notes",
    words: anyOf(
      "medical… medications? medicines? health allerg… illness… injur… disabilit… asthma… diabet… epi_pen first_aid",
      "conditions?(?=_(to|we|that|in))|^conditions?$ medicaux medicaments? sante maladies? pathologies? traitements?_en_cours",
      "medizin… medikament… gesundheit… …krankheit… …erkrankung… unvertraglich… medic[oa]s? medicacion salud alergi… enfermedad… lesiones",
    ),
    unless: anyOf(
      "certifi… attest… pps questionnaire insur… assurance …versicherung seguro card consent… declar… waiver agree… accept… confirm… fit",
      "autoris… autoriz… einverstand… bestatig… qualifi… trained volunteer… doctor… gp practice number nummer numero date briefing",
    ),
  },
  {
    answer: "start",
    words: anyOf(
      "starts? starting start_(time|zeit|slot|block|welle|datum) time_slot wave set_off departure departs? vague salida inicio abmarsch…",
    ),
    unless: anyOf(
      "number nummer numero nr no fees? geld punch event booking registration membership subscription actual survey travel bus train",
    ),
  },
  {
    answer: "class",
    words: anyOf(
      "class classe klasse clase division age_(group|band|bracket|cat|category) altersklasse altersgruppe wertungsklasse startklasse",
      "tranche_d_age grupo_de_edad",
    ),
    vague: anyOf("category cat categorie kategorie kat categoria ak"),
    unless: ABOUT_ONE,
  },
  {
    answer: "route",
    words: anyOf("route course parcours circuit itineraire …strecke bahn ruta recorrido circuito"),
    vague: anyOf("distance how_far distanz streckenlange distancia"),
    unless: new RegExp(`${ABOUT_ONE.source}|${FROM_ELSEWHERE.source}|\\bof course\\b`),
  },
  {
    answer: "club",
    words: anyOf("club club_name klub …verein vereinsname"),
    vague: anyOf("affiliation association asociacion"),
    unless: new RegExp(
      `${ABOUT_ONE.source}|\\b(team|equipe|equipo|mannschaft|secretary|captain)\\b|^(club (member\\w*|mitglied)|membre du club)( name)?$`,
    ),
  },
];

/** A race or an event is a route only if its cells read like distances. */
export const CONTEST = anyOf(
  "race event sub_event contest competition ticket_type epreuve wettbewerb bewerb lauf disziplin prueba modalidad carrera",
);

const ASIDES = anyOf(
  "names? nom nombre entry entered race running age time heure hora choice choix any if notes info… conditions details",
);
const BESIDE_THE_POINT = new RegExp(
  [ASIDES, PERSON, CAPTAIN, PARTNER, ...ORDINALS, /\b\d+\b/, FILLER].map(({ source }) => source).join("|"),
  "g",
);
const ASKS = anyOf(
  "which what how choose select pick enter… quel… choisi… welche… wahle… que cual elige selecciona…",
);
const NAME_AND_MORE = /\b(name|nom|nombre) (and|et|und|y) /;
const MOST_WORDS_IN_A_LABEL = 3;

export function questionIn(heading: string): Question | undefined {
  // "Club member? If so, which?" and "Anything we should know? (allergies)" come to the point late.
  const asked = wordsOf(heading.split(ASIDE)[0] ?? "");
  if (PHONE.test(asked) || MOBILE.test(asked) || NAME_AND_MORE.test(asked)) return undefined;
  const [notes] = TOPICS;
  return (
    TOPICS.map((topic) => askedAbout(topic, asked, heading)).find(Boolean) ??
    (notes && askedAbout(notes, wordsOf(heading), heading))
  );
}

function askedAbout(
  { answer, words, vague, unless }: Topic,
  text: string,
  heading: string,
): Question | undefined {
  const found = words.exec(text) ?? vague?.exec(text);
  if (!found || unless.test(text)) return undefined;
  const rest = text.replace(found[0], "").replace(vague ?? "", "");
  const plain = rest.replace(BESIDE_THE_POINT, "").trim() === "";
  const isAsked = ASKS.test(text) || heading.includes("?") || text.split(" ").length <= MOST_WORDS_IN_A_LABEL;
  return plain || isAsked || answer === "notes" || answer === "start"
    ? { answer, plain, isVague: !words.test(text) }
    : undefined;
}
