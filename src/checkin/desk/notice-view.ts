import type { UnknownBib } from "../../core/records/corrections.ts";
import type { Game } from "../../core/records/games.ts";
import { isOffRoute } from "../../core/rules/itinerary.ts";
import { nameAndBib } from "../../core/rules/players.ts";
import { clockTime } from "../../core/rules/time.ts";
import { explain } from "../../core/wording/reasons.ts";
import { good, type Notice } from "../../web/redirect.ts";
import type { Tapped } from "../arrivals/record-seen.ts";

export function noticeOfTap(tapped: Tapped): Notice {
  const { player, route, checkpoint, arrival, effect } = tapped;
  const { text, tone } = outcomeOf(tapped, nameAndBib(player));
  if (route && isOffRoute(route, checkpoint.id))
    return { tone: "warning", text: `Off their route, ${route.name}: this earns nothing. ${text}` };
  return {
    tone,
    text: arrival.visitNumber > 1 && effect !== "unchanged" ? `Visit ${arrival.visitNumber}. ${text}` : text,
  };
}

export function noticeOfKept({ bib, arrivedAt }: UnknownBib, { timeZone }: Game): Notice {
  const time = clockTime(arrivedAt, timeZone, true);
  if (bib === null) return good(`${time} is noted. Give it a bib when you can.`);
  return {
    tone: "warning",
    text: `Nobody has bib ${bib}. It is kept with its time, ${time}, for an organiser to match.`,
  };
}

function outcomeOf({ effect, game, arrival, seenAgain }: Tapped, who: string): Notice {
  switch (effect) {
    case "sending":
      return good(`${who} is recorded. The code is on its way.`);
    case "awaiting_press":
      return good(`${who} is recorded. Ask them to press the button on their page.`);
    case "confirmed":
      return good(`${who} is witnessed.`);
    case "cannot_send":
      return {
        tone: "warning",
        text: `${who} is recorded, but gets no code. ${explain({ reason: arrival.problem ?? "" })}`,
      };
    case "replayed":
      return good(`${who} was already recorded.`);
    case "unchanged":
      if (arrival.status === "pending" && arrival.delivery === "trusted")
        return { tone: "warning", text: `${who} has yet to press the button on their page.` };
      if (arrival.status === "pending" && arrival.busyUntil !== null) {
        const until = clockTime(arrival.busyUntil, game.timeZone, true);
        return {
          tone: "warning",
          text: `${who} can be sent no new code until ${until}. Theirs works until then.`,
        };
      }
      return arrival.status === "confirmed"
        ? good(`${who} is already checked in.${seenAgain ? " This tap is kept as a sighting." : ""}`)
        : { tone: "warning", text: `${who} already has a code on its way. Give it 30 seconds.` };
  }
}
