import type { Staff } from "../../core/records/staff.ts";
import type { TextDesk } from "../../core/records/text-desk.ts";
import { type DeskCommand, placesCalled } from "../../core/rules/desk-texts.ts";
import { HOUR } from "../../core/rules/time.ts";
import type { Reason } from "../../core/wording/reasons.ts";
import type { Services } from "../../platform/services.ts";
import type { Transaction } from "../../platform/store/store.ts";
import { countsAt, expectedAt } from "../desk/list.ts";
import { askAbout, compose, HELP, NO_CHECKPOINT, type Section, shorten } from "./answers.ts";
import { actOnBibs, type BibCommand, findBibs } from "./bib-commands.ts";
import { askWhere, type Post, postAt } from "./places.ts";

/** Bibs older than this were probably seen somewhere other than where the marshal now says they are. */
const HOLD_FOR_MS = HOUR;
const MOST_LISTED = 60;

export interface Sender {
  tx: Transaction;
  services: Services;
  staff: Staff;
  posts: readonly Post[];
  sentAt: number;
}

export interface Answer {
  body: string;
  gameId?: string;
  /** Given, nothing was done and the text goes to the inbox, in case it was meant for a person. */
  problem?: Reason;
}

export async function obey(sender: Sender, command: DeskCommand): Promise<Answer> {
  const { tx, staff, posts, sentAt } = sender;
  if (command.verb === "help") return { body: HELP };
  if (posts.length === 0) return { body: NO_CHECKPOINT, problem: "desk_text_unplaced" };
  const memory = (await tx.get("textDesks", staff.id)) ?? {
    id: staff.id,
    movedAt: null,
    movedFromId: null,
    held: [],
  };
  if (command.verb === "at") return moveTo(sender, memory, command.place);
  const post = postAt(posts, staff, memory, sentAt);
  if (command.verb === "who") return post ? listExpected(tx, post) : { body: askWhere(posts) };

  const bibs = await findBibs(tx, gameIdsOf(post ? [post] : posts), command.list);
  if (bibs.isErr())
    return { body: askAbout(bibs.error), gameId: post?.game.id, problem: "desk_text_unclear" };
  if (post)
    return answerAt(post, await actOnBibs({ ...sender, ...post }, { ...command, sentAt }, bibs.value));
  tx.put("textDesks", { ...memory, held: [...stillHeld(memory, sentAt), { ...command, sentAt }] });
  return { body: askWhere(posts, "Your bibs are kept until then.") };
}

export function gameIdsOf(posts: readonly Post[]): string[] {
  return [...new Set(posts.map(({ game }) => game.id))];
}

function stillHeld({ held }: TextDesk, now: number): BibCommand[] {
  return held.filter(({ sentAt }) => now - sentAt <= HOLD_FOR_MS);
}

function answerAt({ name, game }: Post, sections: readonly Section[], opening = `${shorten(name)}.`): Answer {
  return { body: compose(opening, sections), gameId: game.id };
}

async function moveTo(sender: Sender, memory: TextDesk, place: string): Promise<Answer> {
  const { tx, staff, posts, sentAt } = sender;
  const [post, ...others] = placesCalled(place, posts);
  // "At the gate with an injured runner" is for a person to read.
  if (!post) return { body: askWhere(posts), problem: "desk_text_unclear" };
  if (others.length > 0) return { body: askWhere([post, ...others]) };
  if (memory.movedAt !== null && sentAt < memory.movedAt) {
    tx.put("textDesks", { ...memory, movedFromId: post.checkpoint.id });
    return { body: `Your AT ${shorten(post.name)} came after a newer one, which still holds.` };
  }
  tx.put("staff", { ...staff, deskId: post.checkpoint.id });
  tx.put("textDesks", { ...memory, movedAt: sentAt, movedFromId: staff.deskId, held: [] });
  const sections = await actOnHeld(sender, post, memory);
  return answerAt(post, sections, `You are at ${shorten(post.name)}.`);
}

async function actOnHeld(sender: Sender, post: Post, memory: TextDesk): Promise<Section[]> {
  const fresh = stillHeld(memory, sender.sentAt);
  const sections: Section[] = [];
  for (const command of memory.held.toSorted((a, b) => a.sentAt - b.sentAt)) {
    const bibs = await findBibs(sender.tx, [post.game.id], command.list);
    if (bibs.isOk() && fresh.includes(command))
      sections.push(...(await actOnBibs({ ...sender, ...post }, command, bibs.value)));
    else sections.push({ label: "Not recorded", items: [shorten(command.list)] });
  }
  return sections;
}

async function listExpected(tx: Transaction, post: Post): Promise<Answer> {
  const { expected } = await countsAt(tx, post);
  if (expected === 0) return answerAt(post, [], `${shorten(post.name)}. Nobody is still expected.`);
  const items = await expectedAt(tx, post, { offset: 0, limit: MOST_LISTED });
  return answerAt(post, [{ label: `${expected} still expected`, items, total: expected }]);
}
