import type { GameSettings } from "../../core/rules/games.ts";
import { OPEN_LAPS } from "../../core/rules/itinerary.ts";
import { USUAL_REVISIT_SECONDS } from "../../core/rules/revisits.ts";

export interface Preset {
  id: string;
  label: string;
  /** What is left to do once the game is made. */
  advice: string;
  settings: Partial<GameSettings>;
}

const revisitSeconds = USUAL_REVISIT_SECONDS;

/** Each only fills in the form for a new game. */
export const PRESETS: readonly Preset[] = [
  {
    id: "hunt",
    label: "Scavenger hunt",
    advice: "Any order, and one member scores for the team. Give each checkpoint its points and a clue.",
    settings: { order: "any", teamRule: "any" },
  },
  {
    id: "race",
    label: "Race",
    advice: "In order, against the clock. Set the start, mark a finish, and add a route for each distance.",
    settings: { order: "fixed", revisitSeconds, nameNext: true },
  },
  {
    id: "orienteering",
    label: "Orienteering",
    advice: "In order, with three hours allowed. Add a route for each course, then give out start times.",
    settings: { order: "fixed", revisitSeconds, timeLimitMinutes: 180, overTimeMinutes: 0, nameNext: true },
  },
  {
    id: "score",
    label: "Score event",
    advice:
      "Most points in an hour, less 10 for each minute late. Make the controls optional, and mark a finish.",
    settings: {
      order: "any",
      revisitSeconds,
      timeLimitMinutes: 60,
      penaltyPerMinute: 10,
      overTimeMinutes: 30,
    },
  },
  {
    id: "laps",
    label: "Laps",
    advice:
      "As many laps as possible in an hour, or set their number. Set the start, and mark the lap's end as the finish.",
    settings: { order: "fixed", revisitSeconds, laps: OPEN_LAPS, timeLimitMinutes: 60, nameNext: true },
  },
  {
    id: "hike",
    label: "Hike",
    advice:
      "In order, and a team arrives with its last member. Mark a start and a finish, and give each leg its most minutes.",
    // Walkers rest at a checkpoint, and are tapped again as they leave.
    settings: { order: "fixed", teamRule: "all", revisitSeconds: 30 * 60, nameNext: true },
  },
];
