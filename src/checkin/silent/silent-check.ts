import { ok } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import type { Fallback, Verification } from "../../core/records/verifications.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Services } from "../../platform/services.ts";
import type { Reader } from "../../platform/store/store.ts";
import { checkIn } from "../arrivals/pass-code.ts";
import { canStartSilently } from "../arrivals/silent-stage.ts";
import { latestArrival } from "../arrivals/visit.ts";
import { fallThrough } from "./fall-through.ts";

/** A browser that has come through the link of at least one player. */
export interface LinkedBrowser {
  browser: string;
  linked: readonly Player[];
}

/** What the mobile network sent the browser back with. A failure has no code. */
export interface NetworkAnswer {
  requestId: string;
  code: string;
}

/** Binds the check to this browser and says where to send it, unless the time for that has passed. */
export function startSilentCheck(
  { store, clock, site }: Services,
  { browser, linked }: LinkedBrowser,
): Promise<string | undefined> {
  return store.transact(async (tx) => {
    const code = await silentCodeOf(tx, linked);
    if (code?.practice !== site.practice || !canStartSilently(code, clock())) return undefined;
    tx.put("verifications", { ...code, silentBrowser: browser });
    return code.checkUrl ?? undefined;
  });
}

/** Checks the player in or, failing that, has a code texted to them. Gives the trusts that the browser has gained. */
export async function finishSilentCheck(
  services: Services,
  { browser, linked }: LinkedBrowser,
  answer: NetworkAnswer,
): Promise<Outcome<string[]>> {
  const code = await silentCodeOf(services.store, linked);
  // An answer that comes twice, or for an earlier check, must not disturb whatever is going on now.
  if (!code || (answer.requestId !== "" && answer.requestId !== code.requestId)) return ok([]);
  if (code.silentBrowser !== browser) return refuse("silent_other_browser");
  const { phone, subjectId } = code;
  const outcome = await checkIn(services, { phone, subjectId, code: answer.code, via: "silent", browser });
  if (outcome.isErr()) await fallThrough(services, code, "failed");
  return ok(outcome.isOk() ? outcome.value.trustIds : []);
}

export async function skipSilentCheck(
  services: Services,
  { linked }: LinkedBrowser,
  why: Fallback,
): Promise<void> {
  const code = await silentCodeOf(services.store, linked);
  if (code?.practice === services.site.practice) await fallThrough(services, code, why);
}

async function silentCodeOf(reader: Reader, players: readonly Player[]): Promise<Verification | undefined> {
  const id = (await latestArrival(reader, players))?.verificationId;
  const code = id ? await reader.get("verifications", id) : undefined;
  return code?.steps[0] === "silent" ? code : undefined;
}
