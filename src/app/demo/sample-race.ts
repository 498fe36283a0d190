import type { CheckpointSettings } from "../../core/rules/games.ts";

export const RACE_NAME = "Harbour Dash (sample game)";
export const STARTED_MINUTES_AGO = 24;
/** Counted from the start. */
export const FIRST_CLOSES_AFTER_MINUTES = 11;
export const LEG = { minMinutes: 2, maxMinutes: 14 };

export const COURSE: readonly Partial<CheckpointSettings>[] = [
  {
    name: "Clock Tower",
    latitude: 54.4868,
    longitude: -0.6302,
    points: 10,
    clue: "Follow the gulls to where the catch is sold.",
  },
  {
    name: "Fish Market",
    latitude: 54.4842,
    longitude: -0.6208,
    points: 10,
    clue: "I wink all night, and never sleep.",
  },
  {
    name: "Lighthouse",
    latitude: 54.4852,
    longitude: -0.6089,
    points: 20,
    clue: "A round roof, no walls, and a tune on Sundays.",
  },
  {
    name: "Bandstand",
    latitude: 54.4889,
    longitude: -0.6172,
    points: 10,
    clue: "Walk on the water until you can go no further.",
    unstaffed: true,
    question: "What animal is on the weather vane?",
    answers: ["Whale", "A whale"],
    radiusMetres: 75,
  },
  { name: "Pier End", kind: "finish", latitude: 54.4905, longitude: -0.6082, points: 30 },
];

/** For the player who gets lost. */
export const EMERGENCY = {
  emergencyName: "Sam Sample",
  emergencyPhone: "07700 900098",
  notes: "Asthma: inhaler in left pocket",
};

/** How many of the first checkpoints each route leaves out, so that every clue still leads on. */
export const ROUTES = { Long: 0, Short: 1 };

/** The visitor starts at this desk, which the teams that are left for them are heading for. */
export const VISITORS_DESK = 2;

export interface SampleTeam {
  name: string;
  members: readonly string[];
  route: keyof typeof ROUTES;
  class: "Open" | "Juniors";
  /** How many checkpoints lie behind them when the demo opens. */
  reached: number;
  /** When they reach the next, counted from the opening. It sets their pace for the whole race. */
  dueInSeconds: number;
  /** They go no further than this many checkpoints. */
  stopsAfter?: number;
  /** What sets them apart. */
  story?:
    | "lost"
    | "hurt"
    | "no_signal"
    | "no_phone"
    | "one_browser"
    | "short_cut"
    | "one_phone"
    | "guessing"
    | "visitors";
}

function team(
  name: string,
  members: string,
  reached: number,
  dueInSeconds: number,
  more: Partial<Pick<SampleTeam, "route" | "class" | "stopsAfter" | "story">> = {},
): SampleTeam {
  return {
    name,
    members: members.split(" ").map((first) => `${first} Sample`),
    route: "Long",
    class: "Open",
    reached,
    dueInSeconds,
    ...more,
  };
}

export const TEAMS: readonly SampleTeam[] = [
  // Left for the visitor to tap.
  team("Avocets", "Ada Bo Chloé", 2, 0, { stopsAfter: 2, story: "visitors" }),
  team("Barnacles", "Dev Elif Femi", 1, 60, {
    route: "Short",
    class: "Juniors",
    stopsAfter: 1,
    story: "visitors",
  }),
  // Finished.
  team("Cormorants", "Greta Hiro Inès", 4, -330),
  team("Dolphins", "Jonas Kofi Lena", 4, -210, { class: "Juniors", story: "short_cut" }),
  team("Eiders", "Mateo Noor Olu", 3, -100, { route: "Short" }),
  // On their way.
  team("Fulmars", "Priya Quinn Rosa", 2, 3),
  team("Gannets", "Søren Tomás Uma", 4, 20, { story: "no_signal" }),
  team("Herons", "Vik Wen Ximena", 3, 40, { class: "Juniors", story: "no_phone" }),
  team("Kittiwakes", "Yusuf Zoë Amir", 2, 65, { story: "one_browser" }),
  team("Limpets", "Bea Cai Dara", 3, 90, { story: "one_browser" }),
  team("Mackerel", "Emil Freya Gus", 2, 120, { route: "Short", class: "Juniors" }),
  team("Narwhals", "Hana Ivo Jun", 3, 150, { route: "Short", class: "Juniors", story: "guessing" }),
  team("Otters", "Kira Luis Mei", 2, 190, { story: "hurt" }),
  team("Puffins", "Nia Omar Pia", 2, 240, { route: "Short", story: "one_phone" }),
  // So slow that the first checkpoint had closed.
  team("Razorbills", "Rui Sana Theo", 1, 100),
  // Overdue.
  team("Seals", "Una Val Will", 3, -300, { stopsAfter: 1, story: "lost" }),
  // Never started.
  team("Terns", "Yara Zed", 0, 0, { stopsAfter: 0 }),
];
