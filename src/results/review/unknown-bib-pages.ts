import { readOtherPlayer } from "../../checkin/corrections/other-player-form.ts";
import { discardUnknownBib, matchUnknownBib } from "../../checkin/unknown-bibs/match.ts";
import { nameAndBib } from "../../core/rules/players.ts";
import { bibOrTime } from "../../core/wording/unknown-bibs.ts";
import { gameOrganiser } from "../../web/access.ts";
import { withUnknownBib } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";

const ONE = "/games/:game/unknown-bibs/:unknownBib";
const TO_UNDO = "Corrections can undo it.";
const matcher = withUnknownBib(gameOrganiser);

export function unknownBibPages(router: Router, web: Web): void {
  const listOf = ({ id }: { id: string }): string => `/games/${id}/review?show=unknown`;

  router.get(ONE, matcher, async (ctx, { game, course, unknown }) => {
    const { who, player, choices } = await readOtherPlayer(ctx, web.store, game.id);
    const found = player.unwrapOr(undefined);
    const checkpoint = course.find(({ id }) => id === unknown.checkpointId);
    const page = { unknown, checkpoint, form: { who }, players: found ? [found] : choices };
    await web.views.page(
      ctx,
      "results/review/unknown-bib",
      page,
      player.isErr() && choices.length === 0 ? player.error : undefined,
    );
  });

  router.post(`${ONE}/match`, matcher, async (ctx, { staff, game, unknown }) =>
    (await matchUnknownBib(web, staff, unknown.id, field(ctx, "player"))).map(({ player, effect }) => {
      const kept = effect === "unchanged" ? " They had that visit already, so it is kept as a sighting." : "";
      return seeOther(
        ctx,
        listOf(game),
        `Matched ${bibOrTime(unknown)} to ${nameAndBib(player)}.${kept} ${TO_UNDO}`,
      );
    }),
  );

  router.post(`${ONE}/discard`, matcher, async (ctx, { staff, game, unknown }) =>
    (await discardUnknownBib(web, staff, unknown.id)).map(() =>
      seeOther(ctx, listOf(game), `Discarded ${bibOrTime(unknown)}. ${TO_UNDO}`),
    ),
  );
}
