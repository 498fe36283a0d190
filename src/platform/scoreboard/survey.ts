import { cardAsOf } from "../../core/rules/as-of.ts";
import { Forecast } from "../../core/rules/forecast.ts";
import { stillToPass } from "../../core/rules/journey.ts";
import type { Scorecard } from "../../core/rules/scoring.ts";
import { type Whereabouts, whereabouts } from "../../core/rules/whereabouts.ts";
import { inTurns } from "../in-turns.ts";
import type { Results } from "./scoreboard.ts";

/** Where everyone in a game is. Each player is out, home or withdrawn, and only one of those. */
export interface Survey {
  out: readonly Whereabouts[];
  home: number;
  withdrawn: readonly Scorecard[];
  /** By checkpoint, how many of those who are out may yet come to it. With none, it can close. */
  awaited: ReadonlyMap<string, number>;
  /** Without a finish on everyone's route, nobody can be known to be home. */
  finishMarked: boolean;
  forecast: Forecast;
}

/** The passing of time changes no survey, so all who look at the same results share one. */
const surveys = new WeakMap<Results, Promise<Survey>>();

/** Of the present or, given `at`, of that moment, leaving out what was seen after it. */
export async function survey(results: Results, at?: number): Promise<Survey> {
  if (at === undefined) {
    const found = surveys.get(results) ?? surveyOf(results);
    surveys.set(results, found);
    return found;
  }
  const cards: Scorecard[] = [];
  await inTurns(results.cards, (card) => cards.push(cardAsOf(results, card, at)));
  return surveyOf({ ...results, cards });
}

async function surveyOf({ game, cards }: Results): Promise<Survey> {
  const outlook = { forecast: new Forecast(), graceMinutes: game.graceMinutes };
  await inTurns(cards, (card) => outlook.forecast.add(card));
  const out: Whereabouts[] = [];
  const withdrawn: Scorecard[] = [];
  const awaited = new Map<string, number>();
  await inTurns(cards, (card) => {
    const found = whereabouts(card, outlook);
    if (found) out.push(found);
    else if (card.player.withdrawn) withdrawn.push(card);
    for (const { id } of found ? stillToPass(card) : []) awaited.set(id, (awaited.get(id) ?? 0) + 1);
  });
  const finishMarked = cards.every(({ itinerary }) => itinerary.line?.kind === "finish");
  const home = cards.length - out.length - withdrawn.length;
  return { out, home, withdrawn, awaited, finishMarked, forecast: outlook.forecast };
}
