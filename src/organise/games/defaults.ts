import {
  type Checkpoint,
  type Game,
  type Route,
  route as routeRecord,
  USUAL_GRACE_MINUTES,
} from "../../core/records/games.ts";
import { NOWHERE } from "../../core/rules/positions.ts";
import { newId } from "../../platform/ids.ts";

export function newGame(details: Pick<Game, "name" | "country"> & Partial<Game>): Game {
  return {
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC",
    startsAt: null,
    order: "fixed",
    laps: 1,
    timeLimitMinutes: null,
    penaltyPerMinute: null,
    overTimeMinutes: null,
    revisitSeconds: null,
    teamRule: "all",
    finishedAt: null,
    publicKey: null,
    initialsOnly: false,
    publicMap: false,
    graceMinutes: USUAL_GRACE_MINUTES,
    locale: null,
    brand: null,
    templateId: null,
    voiceFallback: false,
    cap: null,
    ...details,
    id: newId(),
  };
}

export function newCheckpoint(
  details: Pick<Checkpoint, "gameId" | "name" | "position"> & Partial<Checkpoint>,
): Checkpoint {
  return {
    kind: "control",
    points: 1,
    required: true,
    opensAt: null,
    closesAt: null,
    minMinutes: null,
    maxMinutes: null,
    clue: null,
    ...NOWHERE,
    ...details,
    id: newId(),
  };
}

export function newRoute(details: Pick<Route, "gameId"> & Partial<Route>): Route {
  return routeRecord.parse({ name: "", checkpointIds: [], ...details, id: newId() });
}
