import { isDeepStrictEqual } from "node:util";
import type { Route } from "../../core/records/games.ts";
import type { CheckpointSettings, GameSettings } from "../../core/rules/games.ts";
import type { Terms } from "../../core/rules/itinerary.ts";
import type { Enrolment } from "../../core/rules/players.ts";
import { dayAndTime, MINUTE } from "../../core/rules/time.ts";

type Settings = Omit<GameSettings & CheckpointSettings, keyof Terms> &
  Pick<Route, keyof Terms | "classes"> &
  Omit<Enrolment, "routeId"> &
  Record<"route" | "team" | "checkpoints", string | null>;
type Value = Settings[keyof Settings] | undefined;

const LABELS: readonly (readonly [keyof Settings, string])[] = [
  ["name", "Name"],
  ["timeZone", "Time zone"],
  ["country", "Country"],
  ["startsAt", "Start"],
  ["order", "Order"],
  ["laps", "Laps"],
  ["timeLimitMinutes", "Time limit"],
  ["penaltyPerMinute", "Penalty"],
  ["overTimeMinutes", "Most minutes over"],
  ["revisitSeconds", "Seconds between visits"],
  ["graceMinutes", "Minutes of grace"],
  ["publicMap", "Public map"],
  ["trustPhones", "Trusted phones"],
  ["sharedPhones", "Shared phones"],
  ["nameNext", "Next checkpoint named"],
  ["joinOpen", "Open for joining"],
  ["joinAsks", "Joining asks"],
  ["joinCountries", "Other countries"],
  ["joinCap", "Most players"],
  ["checkpoints", "Checkpoints"],
  ["classes", "Classes"],
  ["route", "Route"],
  ["class", "Class"],
  ["team", "Team"],
  ["club", "Club"],
  ["status", "Status"],
  ["kind", "Kind"],
  ["teamRule", "Team rule"],
  ["locale", "Language"],
  ["points", "Points"],
  ["required", "Required"],
  ["opensAt", "Opens"],
  ["closesAt", "Closes"],
  ["minMinutes", "Least minutes"],
  ["maxMinutes", "Most minutes"],
  ["clue", "Clue"],
  ["latitude", "Latitude"],
  ["longitude", "Longitude"],
  ["unstaffed", "Unstaffed"],
  ["question", "Question"],
  ["answers", "Answers"],
  ["radiusMetres", "Radius"],
];
const UNQUOTED: readonly (keyof Settings)[] = ["clue", "question", "answers"];

/** For the activity record, since a change of rules changes results. Empty if nothing differs. */
export function describeChanges(
  before: Partial<Settings>,
  after: Partial<Settings>,
  timeZone: string,
): string {
  const show = (key: keyof Settings, value: Value): string => {
    if (typeof value === "boolean") return value ? "yes" : "no";
    if (typeof value === "number" && key.endsWith("At"))
      return dayAndTime(value, timeZone, value % MINUTE !== 0);
    return Array.isArray(value) ? value.join(", ") || "none" : String(value ?? "none");
  };
  return LABELS.filter(([key]) => !isDeepStrictEqual(before[key], after[key]))
    .map(([key, label]) =>
      UNQUOTED.includes(key)
        ? `${label} changed`
        : `${label}: ${show(key, before[key])} → ${show(key, after[key])}`,
    )
    .join("; ");
}
