import type { Chat } from "../../core/records/fields.ts";
import type { Game } from "../../core/records/games.ts";
import type { Charge } from "../../core/records/messages.ts";
import { type Contest, type Itinerary, itineraryOf } from "../../core/rules/itinerary.ts";
import { barFor, usualDelivery } from "../../core/rules/numbers.ts";
import { isChat } from "../../core/rules/senders.ts";
import { activeContacts } from "../../messaging/numbers/known.ts";
import type { Services } from "../../platform/services.ts";
import type { Reader } from "../../platform/store/store.ts";

export type Tally = Record<Charge["kind"] | "total", number>;

export interface Usage extends Tally {
  /** Of texts and announcements together. */
  segments: number;
  /** Those of the codes and texts that went by WhatsApp or RCS. */
  chats: Record<Chat, number>;
}

/** Roughly, as the settings page says: the price depends on the country and the account. */
export const CODES_FOR_A_EURO = 10;

const CHARGES_AT_ONCE = 5000;

export async function usageOf(reader: Reader, gameId: string, practice: boolean): Promise<Usage> {
  const usage = {
    code: 0,
    text: 0,
    announcement: 0,
    lookup: 0,
    total: 0,
    segments: 0,
    chats: { whatsapp: 0, rcs: 0 },
  };
  for (let after: string | undefined; ; ) {
    const charges = await reader.find("charges", { gameId, practice }, { after, limit: CHARGES_AT_ONCE });
    for (const { kind, channel, segments } of charges) {
      usage[kind]++;
      usage.segments += segments;
      if (isChat(channel)) usage.chats[channel]++;
    }
    usage.total += charges.length;
    if (charges.length < CHARGES_AT_ONCE) return usage;
    after = charges.at(-1)?.id;
  }
}

export interface Estimate extends Omit<Tally, "announcement"> {
  /** The phones that can be sent a code. */
  players: number;
}

/** The whole game, if everyone makes every stop of their itinerary and confirms at the first try in their usual way. */
export async function estimate(services: Services, contest: Contest, lookUpsMade: number): Promise<Estimate> {
  const sum = { players: 0, code: 0, text: 0, lookup: lookUpsMade };
  const { game } = contest;
  for (const { player, mark, unchecked } of await activeContacts(services, game.id)) {
    sum.lookup += Number(unchecked);
    if (player.phone === null || barFor(mark)) continue;
    sum.players++;
    const { desks, posts } = stopsOf(itineraryOf(contest, player.routeId));
    const byText = usualDelivery(services.site, player, mark) === "sms";
    const isTrusted = game.trustPhones && !byText && mark !== "landline";
    const forPosts = Number(posts > 0 && !byText);
    sum.code += isTrusted ? Math.min(1, desks + posts) : desks + forPosts;
    // One text explains a desk's codes, and each code or word that comes by text is answered.
    if (desks > 0 && mark !== "landline") sum.text++;
    if (byText) sum.text += desks + posts;
  }
  return { ...sum, total: sum.code + sum.text + sum.lookup };
}

/** Nobody knows how many open laps there will be, so they count as one. */
function stopsOf({ opening, lap, laps }: Itinerary): { desks: number; posts: number } {
  const count = (isPost: boolean): number => {
    const [once = 0, each = 0] = [opening, lap].map(
      (stops) => stops.filter(({ unstaffed }) => unstaffed === isPost).length,
    );
    return once + each * Math.max(1, laps);
  };
  return { desks: count(false), posts: count(true) };
}

/** Announcements are in no estimate, but those that have gone take room. */
export function isAboveCap({ cap }: Game, expected: Estimate, used: Usage): boolean {
  return cap !== null && expected.total + used.announcement > cap;
}
