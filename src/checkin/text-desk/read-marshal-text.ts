import { readDeskText } from "../../core/rules/desk-texts.ts";
import { MINUTE } from "../../core/rules/time.ts";
import type { IncomingText } from "../../messaging/texts/incoming.ts";
import { queueText } from "../../messaging/texts/outgoing.ts";
import type { Services } from "../../platform/services.ts";
import { spend } from "../../platform/store/limits.ts";
import { findOne } from "../../platform/store/store.ts";
import { doneBy, inTransaction } from "../../platform/work.ts";
import { CODE_OR_BIBS } from "./answers.ts";
import { type Answer, gameIdsOf, obey, type Sender } from "./commands.ts";
import { desksOf } from "./places.ts";
import { playerOrMarshal } from "./player-or-marshal.ts";

/** Without a limit on questions, an auto-responder could keep them coming for ever. */
const QUESTIONS = { most: 5, windowMs: 10 * MINUTE };

/** Reads a text from a staff phone as work at their desk. It is acted on, answered and filed at once. */
export async function readMarshalText(services: Services, text: IncomingText): Promise<boolean> {
  const { store, clock } = services;
  const { phone } = text;
  if ((await store.count("staff", { phone })) === 0) return false;
  // The network's clock may run ahead of ours, but no text is sent after it arrives.
  const sentAt = Math.min(text.sentAt, text.receivedAt, clock());
  return inTransaction(services, async (work) => {
    const { tx, now } = work;
    const staff = await findOne(tx, "staff", { phone });
    if (!staff) return false;
    const answer = await answerTo(
      { ...doneBy(work, staff), sentAt, desks: await desksOf(tx, staff, sentAt) },
      text,
    );
    if (!answer) return false;
    const { body, gameId, problem } = answer;
    await text.file(tx, { gameId, problem });
    if (!problem || (await spend(tx, { ...QUESTIONS, key: `desk-question:${staff.id}` }, now)))
      await queueText(work, { phone, body, kind: "staff", gameId });
    return true;
  });
}

/** Nothing, if the text is their own business as a player. */
async function answerTo(sender: Sender, { phone, body }: IncomingText): Promise<Answer | undefined> {
  const command = readDeskText(body);
  if (command.verb !== "tap") return obey(sender, command);
  const gameIds = gameIdsOf(sender.desks);
  const reading = await playerOrMarshal(sender.tx, { phone, list: command.list, gameIds }, sender.now);
  if (reading === "player") return undefined;
  return reading === "either" ? { body: CODE_OR_BIBS } : obey(sender, command);
}
