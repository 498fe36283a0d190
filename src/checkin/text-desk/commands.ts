import type { TextDesk } from "../../core/records/text-desk.ts";
import { type DeskCommand, placesCalled } from "../../core/rules/desk-texts.ts";
import { HOUR } from "../../core/rules/time.ts";
import type { Reason } from "../../core/wording/reasons.ts";
import type { Transaction } from "../../platform/store/store.ts";
import type { StaffWork } from "../../platform/work.ts";
import { dueAt } from "../desk/due.ts";
import { countsAt, expectedAt } from "../desk/list.ts";
import { askAbout, compose, HELP, NO_CHECKPOINT, type Section, shorten } from "./answers.ts";
import { actOnBibs, type BibCommand, findBibs } from "./bib-commands.ts";
import { askWhere, deskAt, type NamedDesk } from "./places.ts";

/** Bibs older than this were probably seen somewhere other than where the marshal now says they are. */
const HOLD_FOR_MS = HOUR;
const MOST_LISTED = 60;

export interface Sender extends StaffWork {
  desks: readonly NamedDesk[];
  sentAt: number;
}

export interface Answer {
  body: string;
  gameId?: string;
  /** Given, nothing was done and the text goes to the inbox, in case it was meant for a person. */
  problem?: Reason;
}

export async function obey(sender: Sender, command: DeskCommand): Promise<Answer> {
  const { tx, staff, desks, sentAt } = sender;
  if (command.verb === "help") return { body: HELP };
  if (desks.length === 0) return { body: NO_CHECKPOINT, problem: "desk_text_unplaced" };
  const memory = (await tx.get("textDesks", staff.id)) ?? {
    id: staff.id,
    movedAt: null,
    movedFromId: null,
    held: [],
  };
  if (command.verb === "at") return moveTo(sender, memory, command.place);
  const desk = deskAt(desks, staff, memory, sentAt);
  if (command.verb === "who") return desk ? listExpected(tx, desk) : { body: askWhere(desks) };

  const bibs = await findBibs(tx, gameIdsOf(desk ? [desk] : desks), command.list);
  if (bibs.isErr())
    return { body: askAbout(bibs.error), gameId: desk?.game.id, problem: "desk_text_unclear" };
  if (desk)
    return answerAt(desk, await actOnBibs({ ...sender, ...desk }, { ...command, sentAt }, bibs.value));
  tx.put("textDesks", { ...memory, held: [...stillHeld(memory, sentAt), { ...command, sentAt }] });
  return { body: askWhere(desks, "Your bibs are kept until then.") };
}

export function gameIdsOf(desks: readonly NamedDesk[]): string[] {
  return [...new Set(desks.map(({ game }) => game.id))];
}

function stillHeld({ held }: TextDesk, now: number): BibCommand[] {
  return held.filter(({ sentAt }) => now - sentAt <= HOLD_FOR_MS);
}

function answerAt(
  { name, game }: NamedDesk,
  sections: readonly Section[],
  opening = `${shorten(name)}.`,
): Answer {
  return { body: compose(opening, sections), gameId: game.id };
}

async function moveTo(sender: Sender, memory: TextDesk, place: string): Promise<Answer> {
  const { tx, staff, desks, sentAt } = sender;
  const [desk, ...others] = placesCalled(place, desks);
  // "At the gate with an injured runner" is for a person to read.
  if (!desk) return { body: askWhere(desks), problem: "desk_text_unclear" };
  if (others.length > 0) return { body: askWhere([desk, ...others]) };
  if (memory.movedAt !== null && sentAt < memory.movedAt) {
    tx.put("textDesks", { ...memory, movedFromId: desk.checkpoint.id });
    return { body: `Your AT ${shorten(desk.name)} came after a newer one, which still holds.` };
  }
  tx.put("staff", { ...staff, deskId: desk.checkpoint.id });
  tx.put("textDesks", { ...memory, movedAt: sentAt, movedFromId: staff.deskId, held: [] });
  const sections = await actOnHeld(sender, desk, memory);
  return answerAt(desk, sections, `You are at ${shorten(desk.name)}.`);
}

async function actOnHeld(sender: Sender, desk: NamedDesk, memory: TextDesk): Promise<Section[]> {
  const fresh = stillHeld(memory, sender.sentAt);
  const sections: Section[] = [];
  for (const command of memory.held.toSorted((a, b) => a.sentAt - b.sentAt)) {
    const bibs = await findBibs(sender.tx, [desk.game.id], command.list);
    if (bibs.isOk() && fresh.includes(command))
      sections.push(...(await actOnBibs({ ...sender, ...desk }, command, bibs.value)));
    else sections.push({ label: "Not recorded", items: [shorten(command.list)] });
  }
  return sections;
}

async function listExpected(tx: Transaction, desk: NamedDesk): Promise<Answer> {
  const due = await dueAt(tx, desk);
  const { expected } = await countsAt(tx, due);
  if (expected === 0) return answerAt(desk, [], `${shorten(desk.name)}. Nobody is still expected.`);
  const items = await expectedAt(tx, due, { offset: 0, limit: MOST_LISTED });
  return answerAt(desk, [{ label: `${expected} still expected`, items, total: expected }]);
}
