import type { CheckpointSettings, GameSettings } from "../../core/rules/games.ts";
import { dayAndTime } from "../../core/rules/time.ts";

type Settings = GameSettings & CheckpointSettings;
type Value = Settings[keyof Settings] | undefined;

const LABELS: readonly (readonly [keyof Settings, string])[] = [
  ["name", "Name"],
  ["timeZone", "Time zone"],
  ["country", "Country"],
  ["startsAt", "Start"],
  ["order", "Order"],
  ["teamRule", "Team rule"],
  ["locale", "Language"],
  ["points", "Points"],
  ["required", "Required"],
  ["opensAt", "Opens"],
  ["closesAt", "Closes"],
  ["minMinutes", "Least minutes"],
  ["maxMinutes", "Most minutes"],
  ["clue", "Clue"],
];

/** For the activity record, since a change of rules changes results. Empty if nothing differs. */
export function describeChanges(
  before: Partial<Settings>,
  after: Partial<Settings>,
  timeZone: string,
): string {
  const show = (key: keyof Settings, value: Value): string => {
    if (typeof value === "boolean") return value ? "yes" : "no";
    if (typeof value === "number" && key.endsWith("At")) return dayAndTime(value, timeZone);
    return String(value ?? "none");
  };
  return LABELS.filter(([key]) => before[key] !== after[key])
    .map(([key, label]) =>
      key === "clue" ? "Clue changed" : `${label}: ${show(key, before[key])} → ${show(key, after[key])}`,
    )
    .join("; ");
}
