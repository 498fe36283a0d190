import { ok } from "neverthrow";
import type { Adjustment, Arrival } from "../core/records/arrivals.ts";
import type { Correction, UnknownBib } from "../core/records/corrections.ts";
import type { Checkpoint, Game, Player, Route, Track } from "../core/records/games.ts";
import type { Incident, SafetyContact } from "../core/records/incidents.ts";
import { refuse } from "../core/rules/refusal.ts";
import { mayWork } from "../core/rules/roles.ts";
import { type InGame, narrow } from "./access.ts";
import type { Access } from "./router.ts";

// Each finds the record that the address names, and only within the game that the address names.

export function withCheckpoint(base: Access<InGame>): Access<InGame & { checkpoint: Checkpoint }> {
  return narrow(base, base.name, async (ctx, _web, visitor) => {
    const checkpoint = visitor.course.find(({ id }) => id === ctx.params.checkpoint);
    return checkpoint ? ok({ ...visitor, checkpoint }) : refuse("checkpoint_unknown");
  });
}

export function withRoute(base: Access<InGame>): Access<InGame & { route: Route }> {
  return narrow(base, base.name, async (ctx, _web, visitor) => {
    const route = visitor.routes.find(({ id }) => id === ctx.params.route);
    return route ? ok({ ...visitor, route }) : refuse("route_unknown");
  });
}

export function withTrack(base: Access<InGame>): Access<InGame & { track: Track }> {
  return narrow(base, base.name, async (ctx, { store }, visitor) => {
    const track = await store.get("tracks", ctx.params.track ?? "");
    return track?.gameId === visitor.game.id ? ok({ ...visitor, track }) : refuse("track_unknown");
  });
}

export function withAdjustment<Visitor extends { game: Game }>(
  base: Access<Visitor>,
): Access<Visitor & { adjustment: Adjustment }> {
  return narrow(base, base.name, async (ctx, { store }, visitor) => {
    const adjustment = await store.get("adjustments", ctx.params.adjustment ?? "");
    const found = adjustment?.gameId === visitor.game.id && !adjustment.undone;
    return found ? ok({ ...visitor, adjustment }) : refuse("adjustment_unknown");
  });
}

export function withIncident(base: Access<InGame>): Access<InGame & { incident: Incident }> {
  return narrow(base, base.name, async (ctx, { store }, visitor) => {
    const incident = await store.get("incidents", ctx.params.incident ?? "");
    return incident?.gameId === visitor.game.id ? ok({ ...visitor, incident }) : refuse("incident_unknown");
  });
}

export function withContact(base: Access<InGame>): Access<InGame & { contact: SafetyContact }> {
  return narrow(base, base.name, async (ctx, { store }, visitor) => {
    const contact = await store.get("safetyContacts", ctx.params.contact ?? "");
    return contact?.gameId === visitor.game.id ? ok({ ...visitor, contact }) : refuse("contact_unknown");
  });
}

export function withPlayer<Visitor extends { game: Game }>(
  base: Access<Visitor>,
): Access<Visitor & { player: Player }> {
  return narrow(base, base.name, async (ctx, { store }, visitor) => {
    const player = await store.get("players", ctx.params.player ?? "");
    return player?.gameId === visitor.game.id ? ok({ ...visitor, player }) : refuse("player_unknown");
  });
}

export function withArrival(base: Access<InGame>): Access<InGame & { arrival: Arrival }> {
  return narrow(base, base.name, async (ctx, { store }, visitor) => {
    const arrival = await store.get("arrivals", ctx.params.arrival ?? "");
    return arrival?.gameId === visitor.game.id ? ok({ ...visitor, arrival }) : refuse("arrival_unknown");
  });
}

/** As `withArrival`, for those who work the checkpoint where it took place. */
export function withOwnArrival(base: Access<InGame>): Access<InGame & { arrival: Arrival }> {
  return narrow(withArrival(base), "desk staff", async (_ctx, _web, visitor) =>
    mayWork(visitor.staff, visitor.arrival.checkpointId) ? ok(visitor) : refuse("not_your_checkpoint"),
  );
}

/** As `withCheckpoint`, for those who work it. */
export function withOwnCheckpoint(base: Access<InGame>): Access<InGame & { checkpoint: Checkpoint }> {
  return narrow(withCheckpoint(base), "desk staff", async (_ctx, _web, visitor) =>
    mayWork(visitor.staff, visitor.checkpoint.id) ? ok(visitor) : refuse("not_your_checkpoint"),
  );
}

/** Only one that is neither matched nor discarded. */
export function withUnknownBib<Visitor extends { game: Game }>(
  base: Access<Visitor>,
): Access<Visitor & { unknown: UnknownBib }> {
  return narrow(base, base.name, async (ctx, { store }, visitor) => {
    const unknown = await store.get("unknownBibs", ctx.params.unknownBib ?? "");
    const found = unknown?.gameId === visitor.game.id && unknown.open;
    return found ? ok({ ...visitor, unknown }) : refuse("unknown_bib_gone");
  });
}

export function withCorrection(base: Access<InGame>): Access<InGame & { correction: Correction }> {
  return narrow(base, base.name, async (ctx, { store }, visitor) => {
    const correction = await store.get("corrections", ctx.params.correction ?? "");
    return correction?.gameId === visitor.game.id
      ? ok({ ...visitor, correction })
      : refuse("correction_unknown");
  });
}
