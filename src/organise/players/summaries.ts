import type { Player } from "../../core/records/games.ts";
import { EMERGENCY_FIELDS } from "../../core/rules/emergency.ts";
import { groupKey } from "../../core/rules/players.ts";
import type { Services } from "../../platform/services.ts";
import { type Unreached, unreachedCountries } from "../numbers/reach.ts";
import { FILTER_STATUSES, type LACKS } from "./filter.ts";

/** What the Players page says of a whole roster. */
export interface Summary {
  total: number;
  /** The names in use, each once, in alphabetical order. */
  names: Record<"class" | "team" | "club", string[]>;
  statuses: (typeof FILTER_STATUSES)[number][];
  without: Record<(typeof LACKS)[number], number>;
  unreached: Unreached[];
  hasEmergencyDetails: boolean;
}

const ALPHABETICAL = new Intl.Collator("en", { numeric: true });

/** A summary reads every player, so it is kept until one of them changes, in this process or another. */
export class Summaries {
  readonly #services: Services;
  readonly #kept = new Map<string, Promise<Summary>>();

  constructor(services: Services) {
    this.#services = services;
    services.store.subscribe((changes) => {
      if (changes === "unknown") return this.#kept.clear();
      for (const { table, gameId = "" } of changes)
        if (table === "players" || table === "games") this.#kept.delete(gameId);
    });
  }

  of(gameId: string): Promise<Summary> {
    const summary =
      this.#kept.get(gameId) ??
      summarise(this.#services, gameId).catch((error: unknown) => {
        this.#kept.delete(gameId);
        throw error;
      });
    this.#kept.set(gameId, summary);
    return summary;
  }
}

async function summarise({ store, site }: Services, gameId: string): Promise<Summary> {
  const players = await store.find("players", { gameId });
  const lacking = (field: keyof Player): number => players.filter((player) => player[field] === null).length;
  const active = players.filter(({ withdrawn }) => !withdrawn);
  return {
    total: players.length,
    names: {
      class: namesIn(players, "class"),
      team: namesIn(players, "team"),
      club: namesIn(players, "club"),
    },
    statuses: FILTER_STATUSES.filter((each) =>
      players.some(({ status, withdrawn }) => (each === "withdrawn" ? withdrawn : status === each)),
    ),
    without: { phone: lacking("phone"), route: lacking("routeId"), bib: lacking("bib") },
    unreached: unreachedCountries(site, active),
    hasEmergencyDetails: players.some((player) => EMERGENCY_FIELDS.some((field) => player[field] !== null)),
  };
}

/** As its first entrant spelt each. */
function namesIn(players: readonly Player[], field: keyof Summary["names"]): string[] {
  const spellings = [...new Set(players.flatMap((player) => player[field] ?? []))];
  const byKey = new Map(spellings.reverse().map((name) => [groupKey(name), name]));
  return [...byKey.values()].sort(ALPHABETICAL.compare);
}
