import { ok } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { playersMatching } from "../../platform/look-ups/find-players.ts";
import type { Reader } from "../../platform/store/store.ts";
import type { Context } from "../../web/context.ts";
import { fieldOrQuery, query } from "../../web/request.ts";

export interface OtherPlayer {
  /** As typed. */
  who: string;
  /** Undefined if nobody is named. */
  player: Outcome<Player | undefined>;
  /** To choose among, when what was typed fits several. */
  choices: Player[];
}

/** The player whom a form names: by `player`, an id, or else by `who`, a bib or a name. */
export async function readOtherPlayer(ctx: Context, reader: Reader, gameId: string): Promise<OtherPlayer> {
  const [id, who] = [fieldOrQuery(ctx, "player"), tidy(query(ctx, "who"))];
  if (id === "" && who === "") return { who, player: ok(undefined), choices: [] };
  const matches =
    id === "" ? await playersMatching(reader, gameId, who) : await reader.find("players", { id, gameId });
  const [player, another] = matches;
  if (player && !another) return { who: who || (player.bib ?? player.name), player: ok(player), choices: [] };
  const reason = id === "" ? (another ? "player_unclear" : "player_not_found") : "player_unknown";
  return { who, player: refuse(reason, { field: "who", values: { typed: who } }), choices: matches };
}
