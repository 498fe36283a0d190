import type { Reason } from "../core/wording/reasons.ts";
import type { Operation } from "./endpoints.ts";

const SIGNING_IN: readonly Reason[] = ["sign_in_needed", "token_invalid"];

const BY_ACCESS: Readonly<Record<string, readonly Reason[]>> = {
  staff: SIGNING_IN,
  organiser: [...SIGNING_IN, "forbidden"],
  "game staff": [...SIGNING_IN, "not_your_game"],
  "desk staff": [...SIGNING_IN, "not_your_game", "not_your_checkpoint"],
};

const BY_PARAMETER: Readonly<Record<string, Reason>> = {
  game: "game_unknown",
  checkpoint: "checkpoint_unknown",
  player: "player_unknown",
  arrival: "arrival_unknown",
  route: "route_unknown",
  track: "track_unknown",
  adjustment: "adjustment_unknown",
  incident: "incident_unknown",
  contact: "contact_unknown",
  unknownBib: "unknown_bib_gone",
  correction: "correction_unknown",
};

const OF_A_BODY: readonly Reason[] = [
  "bad_request",
  "too_large",
  "json_needed",
  "body_not_object",
  "field_missing",
  "field_invalid",
  "field_unknown",
];

export function parametersOf({ path }: Operation): string[] {
  return path.split("/").flatMap((part) => (part.startsWith(":") ? part.slice(1) : []));
}

/** Every reason for which an operation can refuse: its guard's, its address's, its input's and its own. */
export function refusalsOf(operation: Operation): Reason[] {
  const { method, access, input, refusals = [] } = operation;
  const named = parametersOf(operation).flatMap((name) => BY_PARAMETER[name] ?? []);
  const reasons = [...(BY_ACCESS[access.name] ?? []), ...named, ...refusals];
  if (named.length > 0) reasons.push("not_found");
  if (method !== "get") reasons.push("stale_form");
  if (operation.takesFile) reasons.push("bad_request", "too_large", "field_invalid");
  else if (input && Object.keys(input.shape).length > 0)
    reasons.push(...(method === "get" ? ["field_invalid" as const] : OF_A_BODY));
  return [...new Set<Reason>([...reasons, "server_fault", "store_unavailable"])];
}
