import { ok } from "neverthrow";
import type { Game, Player } from "../../core/records/games.ts";
import type { Claim, Entry } from "../../core/records/phones.ts";
import { groupKey } from "../../core/rules/players.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { routeChooser } from "../../core/rules/routes.ts";
import { routesOf } from "../../platform/look-ups/course.ts";
import { newPlayer } from "../../platform/new-player.ts";
import { inNameOf, type Work } from "../../platform/work.ts";
import { unlessFull } from "./join.ts";

/** A family or a patrol. One phone must not fill the game. */
const MOST_ON_A_PHONE = 12;

interface Entered {
  game: Game;
  player: Player;
  isNew: boolean;
}

/** Puts someone whose number is proved on the roster. Someone who is on it already stays as they are. */
export async function enter(work: Work, { gameId, phone }: Claim, entry: Entry): Promise<Outcome<Entered>> {
  const { tx } = work;
  const game = await tx.get("games", gameId);
  if (!game) return refuse("join_closed");
  const sharers = await tx.find("players", { gameId, phone });
  const known = sharers.find(({ name }) => !game.sharedPhones || groupKey(name) === groupKey(entry.name));
  if (known) return ok({ game, player: known, isNew: false });
  if (sharers.length >= MOST_ON_A_PHONE) return refuse("join_full");
  return (await unlessFull(tx, game)).asyncMap(async () => {
    const routes = await routesOf(tx, gameId);
    const chosen = routes.find(({ id }) => id === entry.routeId);
    const routeId = routeChooser(routes)({ class: entry.class, routeId: chosen?.id });
    const player = newPlayer(gameId, { ...entry, phone, bib: null, routeId });
    tx.put("players", player);
    inNameOf(work, player.name).record("player_joined", { player });
    return { game, player, isNew: true };
  });
}
