import { err, ok, type Result } from "neverthrow";
import type { z } from "zod";
import { receiptId } from "../../checkin/arrivals/tap.ts";
import { keptWithKey, tapOrKeep } from "../../checkin/unknown-bibs/keep.ts";
import type { Game, Player } from "../../core/records/games.ts";
import { isInFuture } from "../../core/rules/arrivals.ts";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { tidy } from "../../core/rules/text.ts";
import { playerByBib } from "../../platform/look-ups/find-players.ts";
import { loadVerdicts } from "../../platform/scoreboard/load.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import { asStaff } from "../../platform/work.ts";
import type { InGame } from "../../web/access.ts";
import { showUnknownBib, type UnknownBibAnswer } from "../unknown-bibs/schemas.ts";
import { type ArrivalAnswer, arrivalAnswer, type newArrival, showArrival } from "./schemas.ts";

type NewArrival = z.output<typeof newArrival>;

/** What an answer that was stored in format 1 does not say. */
const ADDED_SINCE = { visit: 1, extra: null, seenAgainAt: [], distanceMetres: null };

export function createArrival(
  services: Services,
  visitor: InGame,
  input: NewArrival,
): Promise<Outcome<ArrivalAnswer | UnknownBibAnswer>> {
  const { staff, game, course } = visitor;
  return asStaff(services, staff, async (work): Promise<Outcome<ArrivalAnswer | UnknownBibAnswer>> => {
    const { tx, now } = work;
    // Before all else, since the player or the checkpoint may have gone since the first time.
    const id = input.key ? receiptId(game.id, input.key) : undefined;
    const receipt = id === undefined ? undefined : await tx.get("tapReceipts", id);
    if (receipt?.answer) return ok(arrivalAnswer.parse({ ...ADDED_SINCE, ...JSON.parse(receipt.answer) }));
    const earlier = input.key && (await keptWithKey(tx, game.id, input.key));
    if (earlier) return ok(showUnknownBib(earlier, game));

    const checkpoint = course.find(({ id }) => id === input.checkpoint);
    if (checkpoint && !mayWork(staff, checkpoint.id)) return refuse("not_your_checkpoint");
    const player = await namedPlayer(tx, game, input);
    const problems = arrivalProblems(input, now);
    if (!checkpoint) problems.push({ reason: "checkpoint_unknown", field: "checkpoint" });
    if (player.isErr()) problems.push(player.error);
    if (problems.length > 0 || player.isErr() || !checkpoint) return err(problems);

    const sighted = await tapOrKeep(
      work,
      { game, checkpoint },
      {
        player: player.value,
        bib: input.bib,
        delivery: input.delivery ?? undefined,
        reason: input.reason ?? undefined,
        arrivedAt: input.arrivedAt ?? undefined,
        arrivalId: input.arrival ?? undefined,
        key: input.key ?? undefined,
        replaces: input.replaces ?? undefined,
      },
    );
    return sighted.asyncMap(async ({ tapped, kept }) => {
      if (kept) return showUnknownBib(kept, game);
      const { arrival } = tapped;
      const answer = showArrival(arrival, await loadVerdicts(tx, visitor, [arrival]), game);
      // Flags and the zone can change, so the arrival alone would not give the same answer again.
      if (id !== undefined)
        tx.put("tapReceipts", { id, gameId: game.id, arrival, answer: JSON.stringify(answer) });
      return answer;
    });
  });
}

/** What is wrong whoever the player is. The tap itself would stop at the first. */
export function arrivalProblems(input: Partial<NewArrival>, now: number): Refusal[] {
  const problems: Refusal[] = [];
  const ways = [input.player, input.bib, input.playerKey].filter(Boolean).length;
  if (ways > 1 || (ways === 0 && !input.keepUnknown))
    problems.push({ reason: "player_or_bib", field: "player" });
  if (isInFuture(input.arrivedAt ?? now, now))
    problems.push({ reason: "time_in_future", field: "arrivedAt" });
  if (input.delivery === "witnessed" && tidy(input.reason ?? "") === "")
    problems.push({ reason: "reason_missing", field: "reason" });
  return problems;
}

/** Undefined if there is none, and none is needed. */
async function namedPlayer(
  reader: Reader,
  { id: gameId }: Game,
  { player: id, bib, playerKey: key, keepUnknown }: NewArrival,
): Promise<Result<Player | undefined, Refusal>> {
  if (bib) {
    const player = await playerByBib(reader, gameId, bib);
    return player || keepUnknown ? ok(player) : err({ reason: "bib_unknown", field: "bib", values: { bib } });
  }
  if (!id && !key) return ok(undefined);
  const player = await findOne(reader, "players", id ? { gameId, id } : { gameId, key });
  return player || (keepUnknown && !id) ? ok(player) : err({ reason: "player_unknown", field: "player" });
}
