import { setImmediate as yieldToRequests } from "node:timers/promises";
import { playerLink } from "../../checkin/arrivals/player-texts.ts";
import type { Player, Route } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { type Language, languageFor } from "../../core/wording/languages.ts";
import type { Site } from "../../platform/services.ts";
import { qrCodeOf } from "../../web/qr-code.ts";

export interface Card {
  player: Player;
  route: Route | undefined;
  /** Their own start time, or their route's. */
  startsAt: number | null;
  language: Language;
  /** An image's address. */
  qrCode: string;
}

export async function cardsFor(
  site: Site,
  { game, routes }: Contest,
  players: readonly Player[],
): Promise<Card[]> {
  const cards: Card[] = [];
  for (const player of players) {
    // A code takes milliseconds to draw, and desks must not wait for a whole batch.
    await yieldToRequests();
    const qrCode = qrCodeOf(playerLink(site, player));
    const route = routes.find(({ id }) => id === player.routeId);
    cards.push({
      player,
      route,
      startsAt: player.startsAt ?? route?.startsAt ?? null,
      language: languageFor(player.locale, game.locale),
      qrCode,
    });
  }
  return cards;
}

/** Whether most check-ins need no code, so that a card should not promise one. */
export function takesFewCodes({ game, course }: Contest): boolean {
  return game.trustPhones || course.some(({ unstaffed }) => unstaffed);
}

/** Whether links lead to this computer alone, so that no phone could open a printed one. */
export function isLocalOnly({ publicUrl }: Site): boolean {
  return /^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(publicUrl).hostname);
}
