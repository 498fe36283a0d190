import { tap } from "../../checkin/arrivals/tap.ts";
import { checkByWeb } from "../../checkin/player/check-by-web.ts";
import { pressAtPost } from "../../checkin/posts/press.ts";
import { confirmByPress } from "../../checkin/trust/press.ts";
import type { Player } from "../../core/records/games.ts";
import type { Trust } from "../../core/records/phones.ts";
import type { Staff } from "../../core/records/staff.ts";
import { announce } from "../../organise/announcements/announce.ts";
import { fingerprint, newSecret } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { findOne } from "../../platform/store/store.ts";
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
      return tap(services, step.station.marshal, {
        ...step.how,
        checkpointId: step.station.checkpoint.id,
        playerId: player.id,
      });
    case "confirm":
      return confirm(stage, player, step.browser);
    case "scan_sign":
      return pressAtPost(services, await trustsOf(services, player), [player.id], {
        ...step,
        postKey: step.checkpoint.postKey ?? "",
      });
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

/** What their browser's cookie would hold. */
function trustsOf({ store }: Services, { gameId, phone }: Player): Promise<Trust[]> {
  return store.find("trusts", { gameId, phone: phone ?? "" });
}

/** With a press if that is asked. A code goes back on the web if they have a browser, else by text. */
async function confirm({ services, simulator }: Stage, player: Player, browser?: string): Promise<unknown> {
  const { store, site } = services;
  const { id: playerId, phone } = player;
  const waiting = await findOne(store, "arrivals", { playerId, status: "pending" }, { descending: true });
  if (waiting?.delivery === "trusted") return confirmByPress(services, await trustsOf(services, player));
  const code = phone && simulator.lastCode(phone);
  if (!phone || !code || !waiting) return undefined;
  if (browser === undefined) return simulator.reply(phone, code);
  const guess = { phone, typed: code, linked: [player], address: "127.0.0.1" };
  return checkByWeb(services, { ...guess, browser: fingerprint(site.secret, browser) });
}
