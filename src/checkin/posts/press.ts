import { ok } from "neverthrow";
import type { Trust } from "../../core/records/phones.ts";
import type { Fix } from "../../core/rules/positions.ts";
import { distanceFrom, hasComeNear, LONGEST_ANSWER } from "../../core/rules/posts.ts";
import { andThen, type Outcome, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import { inTransaction } from "../../platform/work.ts";
import { dropClaims } from "../claims/claims.ts";
import { earlierClaim, makeClaim, type Stranger } from "../claims/make-claim.ts";
import { playersOf } from "../trust/trust.ts";
import { arriveAtPost, type PostVisits } from "./arrive.ts";

/** What the form at a sign says, besides who. */
export interface Said {
  postKey: string;
  answer: string;
  fix: Fix | undefined;
}

/** The post whose sign has this key on it today. */
export async function findPost(reader: Reader, postKey: string): Promise<Outcome<Desk>> {
  const checkpoint = await findOne(reader, "checkpoints", { postKey, unstaffed: true });
  const game = checkpoint && (await reader.get("games", checkpoint.gameId));
  return checkpoint && game ? ok({ game, checkpoint }) : refuse("sign_unknown");
}

/** Checks in the `chosen` players of a trusted phone. One who has it to themselves need not be chosen. */
export function pressAtPost(
  services: Services,
  held: readonly Trust[],
  chosen: readonly string[],
  { postKey, answer, fix }: Said,
): Promise<Outcome<PostVisits>> {
  return inTransaction(services, async (work) =>
    andThen(await findPost(work.tx, postKey), async (post) => {
      const { tx, now } = work;
      const trusts = await tx.find("trusts", { id: held.map(({ id }) => id), gameId: post.game.id });
      const players = await playersOf(tx, trusts);
      const present = players.length > 1 ? players.filter(({ id }) => chosen.includes(id)) : players;
      const trust = trusts.find(({ phone }) => phone === present[0]?.phone);
      if (!trust) return refuse("nobody_chosen", { field: "player" });
      // They pressed before, and have had to pass a code since.
      const claim = await earlierClaim(work, trust, post.checkpoint.id);
      const distanceMetres = distanceFrom(post.checkpoint, fix);
      const first =
        claim?.press && !hasComeNear(post.checkpoint, claim.press, distanceMetres)
          ? { at: claim.at, distanceMetres: claim.press.distanceMetres }
          : undefined;
      const arrived = await arriveAtPost(work, post, present, {
        via: "post",
        delivery: claim ? "web" : "trusted",
        browser: trust.browser,
        ...(first ?? { at: now, distanceMetres }),
        answer: answer || (claim?.press?.answer ?? ""),
      });
      if (claim && arrived.isOk()) await dropClaims(work, [claim]);
      return arrived;
    }),
  );
}

/** Records no arrival: until the number is proved, it could be anyone. */
export function claimAtPost(
  services: Services,
  stranger: Stranger,
  { postKey, answer, fix }: Said,
): Promise<Outcome<void>> {
  return inTransaction(services, async (work) =>
    andThen(await findPost(work.tx, postKey), async ({ game, checkpoint }) => {
      if (game.finishedAt !== null) return refuse("game_finished");
      const { phone } = stranger;
      const earlier = (await earlierClaim(work, { ...stranger, gameId: game.id }, checkpoint.id))?.press;
      const distance = distanceFrom(checkpoint, fix);
      const afresh = !earlier || hasComeNear(checkpoint, earlier, distance);
      const press = {
        checkpointId: checkpoint.id,
        postKey,
        answer: tidy(tidy(answer).slice(0, 2 * LONGEST_ANSWER)) || (earlier?.answer ?? ""),
        distanceMetres: afresh ? distance : earlier.distanceMetres,
      };
      const owner = await findOne(work.tx, "players", { gameId: game.id, phone });
      return makeClaim(work, game, stranger, { press, entry: null, afresh }, owner);
    }),
  );
}
