import { setImmediate } from "node:timers/promises";
import type { UnknownBib } from "../../core/records/corrections.ts";
import type { Checkpoint, Player } from "../../core/records/games.ts";
import { isInDoubt, type Judged } from "../../core/rules/flags.ts";
import { type Likely, likelyPlayers } from "../../core/rules/likely-players.ts";
import { lacksPosition } from "../../core/rules/posts.ts";
import { type FastLeg, type KeenWitness, type PassedAround, Signs } from "../../core/rules/signs.ts";
import { inTurns } from "../../platform/in-turns.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";

export interface Case {
  player: Player;
  stop: Judged;
}

export type Sign =
  | ({ kind: "witness" } & KeenWitness)
  | { kind: "browser"; players: Player[] }
  | ({ kind: "fast" } & FastLeg)
  | ({ kind: "passed" } & PassedAround);

export interface Findings {
  /** Flagged or never confirmed, and so not scoring until an organiser says so. */
  open: Case[];
  /** Off the route, after the finish or not needed. No decision makes them count. */
  extra: Case[];
  /** By text or with an earlier time. They score like any other. */
  later: Case[];
  /** At a post with a radius, but by text or with no position given. They score too. */
  unplaced: Case[];
  signs: Sign[];
  decided: Case[];
}

/** Everything in a game that an organiser should look at. */
export async function findingsIn(results: Results): Promise<Findings> {
  const open: Case[] = [];
  const extra: Case[] = [];
  const later: Case[] = [];
  const unplaced: Case[] = [];
  const decided: Case[] = [];
  const signs = new Signs();
  await inTurns(results.cards, (card) => {
    signs.add(card);
    for (const stop of card.visits) {
      const { ruling, entry } = stop.arrival;
      if (ruling !== null) decided.push({ player: card.player, stop });
      else if (isInDoubt(stop)) open.push({ player: card.player, stop });
      if (stop.extra !== null) extra.push({ player: card.player, stop });
      if (lacksPosition(stop.checkpoint, stop.arrival)) unplaced.push({ player: card.player, stop });
      if (entry !== "live") later.push({ player: card.player, stop });
    }
  });
  return {
    open,
    extra,
    later,
    unplaced,
    decided,
    signs: [
      ...signs.keenWitnesses().map((witness): Sign => ({ kind: "witness", ...witness })),
      ...signs.sharedBrowsers().map((players): Sign => ({ kind: "browser", players })),
      ...signs.passedAround.map((passed): Sign => ({ kind: "passed", ...passed })),
      ...signs.fastLegs
        .sort((a, b) => a.to.arrival.arrivedAt - b.to.arrival.arrivedAt)
        .map((leg): Sign => ({ kind: "fast", ...leg })),
    ],
  };
}

/** Oldest first, except that those whose code may yet come back go last. */
export function inReviewOrder(cases: readonly Case[]): Case[] {
  const waiting = ({ stop }: Case): number => Number(stop.arrival.lane === "waiting");
  return cases.toSorted(
    (a, b) => waiting(a) - waiting(b) || (a.stop.arrival.id < b.stop.arrival.id ? -1 : 1),
  );
}

/** An unknown bib, with who it may have been. */
export interface Riddle {
  unknown: UnknownBib;
  checkpoint: Checkpoint | undefined;
  likely: Likely[];
}

export async function withLikelyPlayers(
  { course, cards }: Results,
  bibs: readonly UnknownBib[],
): Promise<Riddle[]> {
  const riddles: Riddle[] = [];
  for (const unknown of bibs) {
    const checkpoint = course.find(({ id }) => id === unknown.checkpointId);
    riddles.push({ unknown, checkpoint, likely: likelyPlayers(cards, unknown) });
    // Each looks through the whole field.
    await setImmediate();
  }
  return riddles;
}
