import type { Tap } from "../../checkin/arrivals/tap.ts";
import type { Checkpoint, Player } from "../../core/records/games.ts";
import { type Fix, positionOf } from "../../core/rules/positions.ts";
import { MINUTE, SECOND } from "../../core/rules/time.ts";
import { ROUTES, type SampleTeam } from "./sample-race.ts";
import type { Race, Station } from "./set-up.ts";

const BETWEEN_MEMBERS_MS = 5 * SECOND;
const TO_TYPE_A_CODE_MS = 7 * SECOND;

type Deed =
  | { does: "tap"; station: Station; how: Pick<Tap, "delivery" | "reason"> }
  | { does: "confirm"; browser?: string }
  | { does: "scan_sign"; checkpoint: Checkpoint; answer: string; fix: Fix | undefined }
  | { does: "text"; body: string }
  | { does: "announce_to_team"; body: string }
  | { does: "withdraw"; note: string };

export type Step = Deed & { at: number; player: Player };

/** Everything that the simulated players and marshals do from start to finish, in order. */
export function scriptFor({ startsAt, stations, teams }: Race, opensAt: number): Step[] {
  const steps = teams.flatMap(({ team, players }) => {
    const leg = (opensAt + team.dueInSeconds * SECOND - startsAt) / (team.reached + 1);
    return stations
      .slice(ROUTES[team.route])
      .slice(0, team.stopsAfter)
      .flatMap((station, index) => {
        const shortCut = team.story === "short_cut" && index === 2 ? leg - MINUTE : 0;
        const first = Math.round(startsAt + (index + 1) * leg - shortCut);
        return players.flatMap((player, place) =>
          visit(team, station, player, place, first + place * BETWEEN_MEMBERS_MS),
        );
      });
  });
  return steps.sort((a, b) => a.at - b.at);
}

/** A team's second member replies by text, and its story happens to the first. */
function visit({ story }: SampleTeam, station: Station, player: Player, place: number, at: number): Step[] {
  const after = (ms: number, deed: Deed): Step => ({ ...deed, player, at: at + ms });
  const witness = (reason: string): Deed => ({
    does: "tap",
    station,
    how: { delivery: "witnessed", reason },
  });
  if (player.phone === null) return [after(0, witness("Has no phone"))];

  const own = place === 0 ? story : undefined;
  const byText = place === 1 && story !== "one_phone";
  if (station.checkpoint.unstaffed)
    return [after(0, atSign(station.checkpoint, byText, story === "guessing" ? place : undefined))];
  const tap = after(0, { does: "tap", station, how: byText ? { delivery: "sms" } : {} });
  if (own === "lost") {
    return [
      tap,
      after(14 * MINUTE, { does: "text", body: "We are lost, near a boatyard. Phone says 54.4836, -0.6281" }),
      after(15 * MINUTE, {
        does: "announce_to_team",
        body: "Seals: stay by the boatyard. A marshal is on the way.",
      }),
    ];
  }
  if (own === "no_signal" && station.checkpoint.position === 1)
    return [tap, after(MINUTE, witness("No signal"))];

  // No simulated browser may hold the trust of those who are left for the visitor, whose own is to earn it.
  const hasBrowser = !byText && story !== "visitors";
  const browser = own === "one_browser" ? "shared" : player.phone;
  const answer = after(TO_TYPE_A_CODE_MS, { does: "confirm", browser: hasBrowser ? browser : undefined });
  if (own !== "hurt") return [tap, answer];
  return [tap, answer, after(MINUTE, { does: "withdraw", note: "Twisted ankle; with the marshal" })];
}

/** Of a team that is guessing, the first member gets it wrong, and the last is still a long way off. */
function atSign(checkpoint: Checkpoint, byText: boolean, guesser: number | undefined): Deed {
  const answer = guesser === 0 ? "Seagull" : (checkpoint.answers[0] ?? "");
  if (byText) return { does: "text", body: `${checkpoint.postWord} ${answer}` };
  const here = positionOf(checkpoint);
  const fix = here && { ...here, latitude: here.latitude - (guesser === 2 ? 0.004 : 0), accuracyMetres: 15 };
  return { does: "scan_sign", checkpoint, answer, fix };
}
