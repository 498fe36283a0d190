import type { Way } from "../../core/records/fields.ts";
import type { Staff } from "../../core/records/staff.ts";
import { isFar } from "../../core/rules/posts.ts";
import { type Prior, priorTo, withSightings } from "../../core/rules/prior-visit.ts";
import { tapsOf } from "../../core/rules/revisits.ts";
import { arrivalAfter, isAskedAlready, type Seen, type TapDetails } from "../../core/rules/taps.ts";
import { clockTime, SECOND } from "../../core/rules/time.ts";
import { newId } from "../../platform/ids.ts";
import type { NamedWork, Work } from "../../platform/work.ts";
import { askToConfirm } from "./ask.ts";
import { confirmArrival, type Proof } from "./confirm.ts";
import { settleVisits } from "./settle-visits.ts";
import type { Scene, Visit } from "./visit.ts";

const DOUBLE_TAP_MS = 10 * SECOND;

export interface Tapped extends Visit {
  effect: "sending" | "awaiting_press" | "confirmed" | "cannot_send" | "unchanged" | "replayed";
  /** It is no new visit, but too long after the last tap here to be a slip of the finger. */
  seenAgain?: boolean;
}

/** A marshal's or, at a post, the player's own. */
type TapWork = NamedWork & { staff?: Staff };

/** With a proof there is nothing to ask of the player. */
type Details = TapDetails & { proof?: Proof };

/** The one place where a sighting becomes an arrival, however it was made. */
export async function recordSeen(work: TapWork, scene: Scene, seen: Seen, details: Details): Promise<Tapped> {
  const arrivals = await work.tx.find("arrivals", { playerId: scene.player.id });
  const prior = priorTo(scene, arrivals, { ...seen, staffId: work.staff?.id ?? null }, details);
  const { before } = prior;
  const stands =
    before?.status === "confirmed" ||
    (before && !details.proof && isAskedAlready(before, details.delivery, seen.receivedAt));
  const tapped =
    before && stands
      ? keepSighting(work, { ...scene, arrival: before }, prior, details)
      : await arrive(work, scene, seen, prior, details);
  return { ...tapped, ...(await settle(work, tapped)) };
}

async function arrive(
  work: TapWork,
  scene: Scene,
  seen: Seen,
  prior: Prior,
  details: Details,
): Promise<Tapped> {
  const { game, checkpoint, player } = scene;
  const { before } = prior;
  const asked: Way | undefined = details.delivery === "witnessed" ? undefined : details.delivery;
  const tapped = arrivalAfter(before, seen, {
    id: before?.id ?? newId(),
    gameId: game.id,
    checkpointId: checkpoint.id,
    playerId: player.id,
    delivery: asked ?? player.delivery,
    staffId: work.staff?.id ?? null,
    practice: work.site.practice,
    routeId: player.routeId,
  });
  const visit = { ...scene, arrival: withSightings(game, tapped, prior) };
  if (details.proof) return { ...(await confirmArrival(work, visit, details.proof)), effect: "confirmed" };

  work.record(before ? "sent_again" : "tapped", visit);
  const arrival = await askToConfirm(work, visit, before, asked);
  if (arrival.status === "failed") return { ...visit, arrival, effect: "cannot_send" };
  return { ...visit, arrival, effect: arrival.delivery === "trusted" ? "awaiting_press" : "sending" };
}

function keepSighting({ tx, record }: TapWork, visit: Visit, prior: Prior, { proof }: Details): Tapped {
  const { game, checkpoint, arrival: before } = visit;
  const at = prior.sighting?.arrivedAt;
  const isNews =
    at !== undefined && tapsOf(before).every((tap) => Math.abs(tap.arrivedAt - at) > DOUBLE_TAP_MS);
  // A player can press as often as they like, and from anywhere.
  const isIdle = proof && "distanceMetres" in proof && (!isNews || isFar(checkpoint, proof));
  if (at === undefined || isIdle) return { ...visit, effect: "unchanged", seenAgain: false };
  const arrival = withSightings(game, before, prior);
  tx.put("arrivals", arrival);
  if (isNews) record("seen_again", { ...visit, detail: `At ${clockTime(at, game.timeZone, true)}` });
  return { ...visit, arrival, effect: "unchanged", seenAgain: isNews };
}

export async function settle(work: Work, visit: Visit): Promise<Visit> {
  if (visit.game.revisitSeconds === null) return visit;
  await settleVisits(work, visit.game, visit.player.id);
  return { ...visit, arrival: (await work.tx.get("arrivals", visit.arrival.id)) ?? visit.arrival };
}
