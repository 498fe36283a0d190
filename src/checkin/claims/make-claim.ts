import { ok } from "neverthrow";
import type { Game, Player } from "../../core/records/games.ts";
import type { Claim } from "../../core/records/phones.ts";
import { RESEND_AFTER_MS } from "../../core/rules/arrivals.ts";
import { givesWayTo } from "../../core/rules/codes.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { orderCode } from "../../messaging/codes/lifecycle.ts";
import { roomUnderCap } from "../../messaging/cost/cap.ts";
import { barOn } from "../../messaging/numbers/known.ts";
import { newId } from "../../platform/ids.ts";
import { isReached, spend } from "../../platform/store/limits.ts";
import type { Work } from "../../platform/work.ts";
import { planCode } from "../arrivals/code-plan.ts";
import { claimsOn } from "./claims.ts";
import { gameLimit, networkLimit, numberLimit, scopeOf } from "./limits.ts";

/** Long enough to walk to where a text gets through. */
const CLAIM_MS = 30 * MINUTE;

/** Someone who is not yet known to hold the number that they give. */
export interface Stranger {
  phone: string;
  browser: string;
  address: string;
}

/** What this browser has already asked for at that post or, with none, on joining. */
export async function earlierClaim(
  work: Parameters<typeof claimsOn>[0],
  { gameId, phone, browser }: Pick<Claim, "gameId" | "phone" | "browser">,
  checkpointId?: string,
): Promise<Claim | undefined> {
  const claims = await claimsOn(work, { gameId, phone, browser });
  return claims.find(({ press }) => press?.checkpointId === checkpointId);
}

/**
 * Keeps what a stranger asks for, and sends a code to prove it, unless the number has no `owner`.
 * Whether it has one changes nothing that the stranger can see. Asking again keeps the first time.
 */
export async function makeClaim(
  work: Work,
  game: Game,
  { phone, browser, address }: Stranger,
  { afresh, ...wish }: Pick<Claim, "press" | "entry"> & { afresh?: boolean },
  owner: Pick<Player, "locale"> | undefined,
): Promise<Outcome<void>> {
  const { tx, now, site } = work;
  const who = { gameId: game.id, phone, browser };
  const earlier = await earlierClaim(work, who, wish.press?.checkpointId);
  const at = earlier && !afresh && now - earlier.at < CLAIM_MS ? earlier.at : now;
  if (earlier && now - earlier.askedAt < RESEND_AFTER_MS)
    return ok(tx.put("claims", { ...earlier, ...wish, at }));

  const scope = scopeOf(game, wish.entry ? "joining" : "posts");
  const [ofNetwork, ofNumber] = [networkLimit(site, scope, address), numberLimit(site, phone)];
  const ofGame = gameLimit(site, scope, await tx.count("players", { gameId: game.id }));
  for (const limit of [ofNetwork, ofNumber, ofGame])
    if (await isReached(tx, limit, now)) return refuse("too_many_codes");
  if ((await roomUnderCap(tx, site, game)) < 1) return refuse("cap_reached");

  const recipient = owner && (await mayText(work, phone)) ? owner : undefined;
  const untilUsed = recipient ? [ofNetwork, ofGame] : [ofNetwork];
  for (const limit of [...untilUsed, ofNumber]) await spend(tx, limit, now);
  const [id, spent] = [earlier?.id ?? newId(), untilUsed.map(({ key }) => key)];
  tx.put("claims", {
    ...who,
    ...wish,
    id,
    spent,
    at,
    askedAt: now,
    expiresAt: now + CLAIM_MS,
    practice: site.practice,
  });
  if (recipient) {
    const plan = planCode({ game: { ...game, voiceFallback: false }, player: recipient }, "sms");
    await orderCode(work, { ...plan, phone, purpose: "claim", subjectId: id, gameId: game.id });
  }
  return ok();
}

/** A stranger must cancel nobody's code. One from a desk, which is on the phone already, proves the claim as well. */
async function mayText({ tx, now, site }: Work, phone: string): Promise<boolean> {
  const codes = await tx.find("verifications", { phone, practice: site.practice });
  return !codes.some((code) => givesWayTo("claim", code, now)) && !(await barOn(tx, site, phone));
}
