import { ok, safeTry } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { type JoinForm, readEntry, unlessClosed } from "../../core/rules/joining.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import { inTransaction } from "../../platform/work.ts";
import { makeClaim, type Stranger } from "../claims/make-claim.ts";

/** The game whose link has this key in it today, open or not. */
export async function findJoinable(reader: Reader, joinKey: string): Promise<Outcome<Contest>> {
  const game = await findOne(reader, "games", { joinKey });
  return game ? ok(await contestOf(reader, game)) : refuse("sign_unknown");
}

export async function unlessFull(reader: Reader, game: Game): Promise<Outcome<void>> {
  return unlessClosed(game, await reader.count("players", { gameId: game.id }));
}

/** Sends a code, even to a number that is playing, so that nobody learns which are. Gives the number. */
export function askToJoin(
  services: Services,
  joinKey: string,
  from: Omit<Stranger, "phone">,
  form: JoinForm,
  locale: string | null,
): Promise<Outcome<string>> {
  return inTransaction(services, async (work) =>
    safeTry(async function* () {
      const contest = yield* await findJoinable(work.tx, joinKey);
      yield* await unlessFull(work.tx, contest.game);
      const { phone, ...entry } = yield* readEntry(contest, form, locale);
      yield* await makeClaim(work, contest.game, { ...from, phone }, { entry, press: null }, entry);
      return ok(phone);
    }),
  );
}
