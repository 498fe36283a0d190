import { languageOf } from "../../checkin/arrivals/visit.ts";
import type { Player } from "../../core/records/games.ts";
import type { Incident } from "../../core/records/incidents.ts";
import { LONGEST_REPORT, UNCLOSED } from "../../core/rules/incidents.ts";
import { formatPosition, type Position } from "../../core/rules/positions.ts";
import { tidyLines } from "../../core/rules/text.ts";
import { MINUTE } from "../../core/rules/time.ts";
import type { Phrase } from "../../core/wording/languages.ts";
import { spend } from "../../platform/store/limits.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import type { Work } from "../../platform/work.ts";
import { alertContacts, type Caller } from "./alerts.ts";
import { openIncident } from "./raise.ts";
import { addEntry, addText } from "./timeline.ts";

/** More than anyone types, so that one phone cannot fill a timeline. */
const ADDITIONS = { most: 40, windowMs: 10 * MINUTE };

/** What a caller says, by text or on their page. */
export interface Words {
  text: string;
  position?: Position & { accuracyMetres?: number | null };
}

export function callerOf({ id, phone, name }: Player): Caller {
  return { kind: "player", id: phone ?? id, name };
}

export function unclosedCallOf(reader: Reader, { id: playerId }: Player): Promise<Incident | undefined> {
  return findOne(reader, "incidents", { playerId, kind: "help", status: UNCLOSED }, { descending: true });
}

/** A player has one call at a time. Calling again adds to it and, if it was acknowledged, sounds it anew. */
export async function callForHelp(work: Work, player: Player, words: Words): Promise<Incident> {
  const caller = callerOf(player);
  const earlier = await unclosedCallOf(work.tx, player);
  if (earlier) return callAgain(work, { ...earlier, byPlayer: true }, caller, words);
  const { id: playerId, gameId } = player;
  return openIncident(work, caller, { gameId, playerId, text: kept(words), ...words.position });
}

export async function callAgain(
  work: Work,
  before: Incident,
  caller: Caller,
  words: Words,
): Promise<Incident> {
  const incident = await addWords(work, { ...before, status: "open" }, caller.name, words, "called_again");
  if (before.status !== "open") await alertContacts(work, incident, caller, kept(words) || incident.text);
  return incident;
}

export async function addWords(
  work: Work,
  before: Incident,
  actor: string,
  words: Words,
  action: "wrote" | "called_again" = "wrote",
): Promise<Incident> {
  const { position } = words;
  const text = kept(words);
  const incident = {
    ...before,
    text: before.text || text,
    ...(position && { accuracyMetres: null, ...position }),
  };
  work.tx.put("incidents", incident);
  if (!(await spend(work.tx, { ...ADDITIONS, key: `incident:${incident.id}` }, work.now))) return incident;
  if (text !== "" || action === "called_again")
    await addEntry(work, incident, { action, actor, detail: text });
  if (position)
    await addEntry(work, incident, { action: "located", actor, detail: formatPosition(position) });
  return incident;
}

/** What a player sends is cut short, never refused. */
export function kept({ text }: Words): string {
  return tidyLines(text.slice(0, LONGEST_REPORT));
}

/** Nothing reaches a number that has texted STOP, and the timeline then says so. */
export async function tellPlayer(work: Work, incident: Incident, phrase: Phrase): Promise<void> {
  const player = await work.tx.get("players", incident.playerId ?? "");
  const game = await work.tx.get("games", incident.gameId);
  if (!game || !player?.phone) return;
  const body = languageOf({ game, player }).say(phrase);
  await addText(work, incident, { phone: player.phone, body }, { action: "told" });
}
