import { fold } from "./text.ts";

export type Keyword = "stop" | "start" | "help" | "status";

/** English, French, Spanish and German, as `fold` leaves them. */
const SYNONYMS: readonly (readonly [Keyword, string])[] = [
  ["stop", "stop stopall end quit cancel unsubscribe optout revoke"],
  ["stop", "arret arrete arreter arretez desabonner desinscrire"],
  ["stop", "alto baja parar detener cancelar"],
  ["stop", "stopp ende abmelden abbestellen"],
  ["start", "start unstop subscribe optin demarrer reprendre alta iniciar reanudar starten anmelden"],
  ["help", "help info aide ayuda hilfe"],
  ["status", "status statut estado"],
];
const KEYWORDS = new Map(
  SYNONYMS.flatMap(([keyword, words]) => words.split(" ").map((word) => [word, keyword])),
);

/** Only a text that is nothing but the word counts: "at the bus stop" must not cut a player off. */
export function readKeyword(text: string): Keyword | undefined {
  return KEYWORDS.get(fold(text).replace(/[^\p{L}\p{N}]/gu, ""));
}
