import { tap } from "../../checkin/arrivals/tap.ts";
import { checkByWeb } from "../../checkin/player/check-by-web.ts";
import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { announce } from "../../organise/announcements/announce.ts";
import { fingerprint, newSecret } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { setWithdrawn } from "../../safety/still-out/withdraw.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import type { Step } from "./script.ts";

interface Stage {
  services: Services;
  simulator: Simulator;
  organiser: Staff;
}

/**
 * Takes one step by the same use cases and signed webhook as real people would.
 * The visitor may have changed anything meanwhile, so a step that is refused is simply let go.
 */
export async function act(stage: Stage, step: Step): Promise<unknown> {
  const { services, simulator, organiser } = stage;
  const player = await services.store.get("players", step.player.id);
  if (!player || player.withdrawn) return undefined;
  switch (step.does) {
    case "tap":
      return tap(services, step.post.marshal, {
        ...step.how,
        checkpointId: step.post.checkpoint.id,
        playerId: player.id,
      });
    case "return_code":
      return returnCode(stage, player, step.browser);
    case "text":
      return player.phone && simulator.reply(player.phone, step.body);
    case "announce_to_team":
      return announceToTeam(stage, player, step.body);
    case "withdraw":
      return setWithdrawn(services, organiser, player.id, { withdrawn: true, note: step.note });
  }
}

async function announceToTeam(
  { services, organiser }: Stage,
  player: Player,
  body: string,
): Promise<unknown> {
  const game = await services.store.get("games", player.gameId);
  return (
    game &&
    announce(services, organiser, game, { body, audience: "team", team: player.teamKey ?? "" }, newSecret())
  );
}

/** On the web if they have a browser, else by text. */
async function returnCode(
  { services, simulator }: Stage,
  player: Player,
  browser?: string,
): Promise<unknown> {
  const { store, site } = services;
  const { id: playerId, phone } = player;
  const code = phone && simulator.lastCode(phone);
  if (!phone || !code || (await store.count("arrivals", { playerId, status: "pending" })) === 0)
    return undefined;
  if (browser === undefined) return simulator.reply(phone, code);
  const guess = { phone, typed: code, linked: [player], address: "127.0.0.1" };
  return checkByWeb(services, { ...guess, browser: fingerprint(site.secret, browser) });
}
