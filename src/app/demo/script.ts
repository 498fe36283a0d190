import type { Tap } from "../../checkin/arrivals/tap.ts";
import type { Player } from "../../core/records/games.ts";
import { MINUTE, SECOND } from "../../core/rules/time.ts";
import { ROUTES, type SampleTeam } from "./sample-race.ts";
import type { Post, Race } from "./set-up.ts";

const BETWEEN_MEMBERS_MS = 5 * SECOND;
const TO_TYPE_A_CODE_MS = 7 * SECOND;

type Deed =
  | { does: "tap"; post: Post; how: Pick<Tap, "delivery" | "reason"> }
  | { does: "return_code"; browser?: string }
  | { does: "text"; body: string }
  | { does: "announce_to_team"; body: string }
  | { does: "withdraw"; note: string };

export type Step = Deed & { at: number; player: Player };

/** Everything that the simulated players and marshals do from start to finish, in order. */
export function scriptFor({ startsAt, posts, teams }: Race, opensAt: number): Step[] {
  const steps = teams.flatMap(({ team, players }) => {
    const leg = (opensAt + team.dueInSeconds * SECOND - startsAt) / (team.reached + 1);
    return posts
      .slice(ROUTES[team.route])
      .slice(0, team.stopsAfter)
      .flatMap((post, index) => {
        const shortCut = team.story === "short_cut" && index === 2 ? leg - MINUTE : 0;
        const first = Math.round(startsAt + (index + 1) * leg - shortCut);
        return players.flatMap((player, place) =>
          visit(team, post, player, place, first + place * BETWEEN_MEMBERS_MS),
        );
      });
  });
  return steps.sort((a, b) => a.at - b.at);
}

/** A team's second member replies by text, and its story happens to the first. */
function visit({ story }: SampleTeam, post: Post, player: Player, place: number, at: number): Step[] {
  const after = (ms: number, deed: Deed): Step => ({ ...deed, player, at: at + ms });
  const witness = (reason: string): Deed => ({ does: "tap", post, how: { delivery: "witnessed", reason } });
  if (player.phone === null) return [after(0, witness("Has no phone"))];

  const own = place === 0 ? story : undefined;
  const byText = place === 1;
  const tap = after(0, { does: "tap", post, how: { delivery: byText ? "sms" : "web" } });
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
  if (own === "no_signal" && post.checkpoint.position === 1)
    return [tap, after(MINUTE, witness("No signal"))];

  const browser = own === "one_browser" ? "shared" : player.id;
  const answer = after(TO_TYPE_A_CODE_MS, { does: "return_code", browser: byText ? undefined : browser });
  if (own !== "hurt") return [tap, answer];
  return [tap, answer, after(MINUTE, { does: "withdraw", note: "Twisted ankle; with the marshal" })];
}
