import { ok } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import type { Claim, Entry } from "../../core/records/phones.ts";
import { owesAnswer } from "../../core/rules/posts.ts";
import { andThen, type Outcome, refuse } from "../../core/rules/refusal.ts";
import { deskOf } from "../../platform/look-ups/current-desk.ts";
import { refund } from "../../platform/store/limits.ts";
import type { Work } from "../../platform/work.ts";
import { answerPlayer, playerLink } from "../arrivals/player-texts.ts";
import { languageOf } from "../arrivals/visit.ts";
import { enter } from "../joining/enter.ts";
import { arriveAtPost, presumedPresent } from "../posts/arrive.ts";
import { tellOfPost } from "../posts/post-texts.ts";
import { numberLimit } from "./limits.ts";

export interface Redeemed {
  player: Player;
  arrivalId?: string;
  /** The post whose page has more to ask. */
  postKey?: string;
}

/** Carries out a claim whose number has been proved, in `browser` or else by text. */
export async function redeem(work: Work, claim: Claim, browser?: string): Promise<Outcome<Redeemed>> {
  work.tx.remove("claims", claim.id);
  if (claim.entry) return redeemEntry(work, claim, claim.entry, browser);
  return claim.press ? redeemPress(work, claim, claim.press, browser) : refuse("none_waiting");
}

async function redeemEntry(
  work: Work,
  claim: Claim,
  entry: Entry,
  browser?: string,
): Promise<Outcome<Redeemed>> {
  const { tx, site } = work;
  return (await enter(work, claim, entry)).asyncMap(async ({ game, player, isNew }) => {
    // Joining over and over with one's own phone is a way to run up the bill too.
    if (isNew) {
      await giveBack(work, claim);
      await refund(tx, numberLimit(site, claim.phone));
    }
    const { say } = languageOf({ game, player });
    if (!browser)
      await answerPlayer(
        work,
        player,
        say("text_joined", { name: player.name, link: playerLink(site, player) }),
      );
    return { player };
  });
}

async function redeemPress(
  work: Work,
  claim: Claim,
  { checkpointId, postKey, ...said }: NonNullable<Claim["press"]>,
  browser?: string,
): Promise<Outcome<Redeemed>> {
  const { tx } = work;
  const post = await deskOf(tx, checkpointId);
  const players = await tx.find("players", { gameId: claim.gameId, phone: claim.phone });
  const [player] = players;
  if (!post || !player) return refuse("none_waiting");
  await giveBack(work, claim);
  // Only now may the page name them, and ask who is present. The claim keeps the time until it has.
  if (browser && players.length > 1) {
    tx.put("claims", { ...claim, browser, spent: [] });
    return ok({ player, postKey });
  }
  const present = await presumedPresent(tx, post, players);
  const how = { delivery: browser ? "web" : "sms", browser: browser ?? claim.browser } as const;
  const arrived = await arriveAtPost(work, post, present, { ...said, ...how, via: "post", at: claim.at });
  return andThen(arrived, async (visits) => {
    if (!browser) await tellOfPost(work, visits);
    const [{ checkpoint, arrival }] = visits;
    return ok({
      player,
      arrivalId: arrival.id,
      postKey: owesAnswer(checkpoint, arrival) ? postKey : undefined,
    });
  });
}

async function giveBack({ tx }: Work, claim: Claim): Promise<void> {
  for (const key of claim.spent) await refund(tx, { key });
}
