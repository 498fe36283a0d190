import { type Check, checklist } from "../../core/rules/checklist.ts";
import type { Action } from "../../core/wording/actions.ts";
import { barOn } from "../../messaging/numbers/known.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import type { Services } from "../../platform/services.ts";
import { findOne } from "../../platform/store/store.ts";
import { type Estimate, estimate, isAboveCap, usageOf } from "../cost/usage.ts";
import { FIRST_GAME_NAME, isAsInstalled } from "../games/defaults.ts";
import type { Situation } from "./situation.ts";

/** The activity record outlives a reset, which the arrivals do not. */
const CHECK_INS: readonly Action[] = ["tapped", "confirmed", "witnessed"];

export interface Before {
  checklist: Check[];
  expected: Estimate;
  /** The checkpoints that someone has yet to accept an invitation to. */
  invited: ReadonlySet<string>;
}

export async function before(services: Services, results: Results, situation: Situation): Promise<Before> {
  const { store, site } = services;
  const { game, cards } = results;
  const { now, stage, leftOver, taps } = situation;
  const used = await usageOf(store, game.id, site.practice);
  const expected = await estimate(services, results, used.lookup);
  const invitations = (await store.find("invitations", {})).filter(({ expiresAt }) => expiresAt > now);
  const invited = new Set(invitations.flatMap(({ checkpointId }) => checkpointId ?? []));
  const contacts = await store.find("safetyContacts", { gameId: game.id });
  const bars = await Promise.all(contacts.map(({ phone }) => barOn(store, site, phone)));
  const facts = {
    contest: results,
    asInstalled: { name: game.name === FIRST_GAME_NAME, course: isAsInstalled(results.course) },
    players: cards.flatMap(({ player }) => (player.withdrawn ? [] : player)),
    staffed: new Set((await store.find("staff", {})).flatMap(({ checkpointIds }) => checkpointIds)),
    invited,
    safetyContacts: bars.filter((bar) => bar === undefined).length,
    tried: (await findOne(store, "activity", { gameId: game.id, action: CHECK_INS })) !== undefined,
    leftOver,
    practice: site.practice,
    startsAt: taps.startsAt,
    startMissed: stage === "before" && (taps.startsAt ?? Infinity) <= now,
    expected: expected.total,
    aboveCap: isAboveCap(game, expected, used),
  };
  return { checklist: checklist(facts, now), expected, invited };
}
