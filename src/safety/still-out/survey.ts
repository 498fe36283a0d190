import { cardAsOf } from "../../core/rules/as-of.ts";
import { Forecast } from "../../core/rules/forecast.ts";
import { stillToPass } from "../../core/rules/journey.ts";
import type { Scorecard } from "../../core/rules/scoring.ts";
import { type Whereabouts, whereabouts } from "../../core/rules/whereabouts.ts";
import { inTurns } from "../../platform/in-turns.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";

export interface Moment {
  now: number;
  /** It is another time than the present, so what was seen after it is left out. */
  earlier?: boolean;
}

/** Where everyone in a game is. Each player is out, home or withdrawn, and only one of those. */
export interface Survey {
  out: readonly Whereabouts[];
  home: number;
  withdrawn: readonly Scorecard[];
  /** By checkpoint, how many of those who are out may yet come to it. With none, it can close. */
  awaited: ReadonlyMap<string, number>;
  /** Without a finish on everyone's route, nobody can be known to be home. */
  finishMarked: boolean;
}

/** The passing of time changes no survey, so all who look at the same results share one. */
const surveys = new WeakMap<Results, Promise<Survey>>();

export async function survey(results: Results, { now, earlier }: Moment): Promise<Survey> {
  if (!earlier) {
    const found = surveys.get(results) ?? surveyOf(results);
    surveys.set(results, found);
    return found;
  }
  const cards: Scorecard[] = [];
  await inTurns(results.cards, (card) => cards.push(cardAsOf(results, card, now)));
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
  return { out, home: cards.length - out.length - withdrawn.length, withdrawn, awaited, finishMarked };
}
