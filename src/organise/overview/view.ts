import { OPEN_LAPS } from "../../core/rules/itinerary.ts";
import { STAGES, type Stage } from "../../core/rules/stage.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import type { Services } from "../../platform/services.ts";
import { CODES_FOR_A_EURO } from "../cost/usage.ts";
import { after } from "./after.ts";
import { before } from "./before.ts";
import { rateChart } from "./chart-view.ts";
import { rateOf, type Situation } from "./situation.ts";

/** What the templates get for one stage, which need not be the one that the game is at. */
export async function stageData(
  services: Services,
  results: Results,
  situation: Situation,
  shown: Stage,
): Promise<object> {
  const { game, course, cards } = results;
  const common = { ...situation, game, course, shown, stages: STAGES, base: `/games/${game.id}` };
  if (shown === "after") return { ...common, ...(await after(services.store, results, situation)) };
  if (shown === "during") {
    const rate = rateOf(situation, game.timeZone);
    return { ...common, chart: rate && rateChart(rate, game.timeZone) };
  }
  const { invited, ...found } = await before(services, results, situation);
  return {
    ...common,
    ...found,
    invited: [...invited],
    euros: Math.ceil(found.expected.code / CODES_FOR_A_EURO),
    openLaps: cards.some(({ itinerary }) => itinerary.laps === OPEN_LAPS),
  };
}
