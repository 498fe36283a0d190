import { type Game, PLAYER_STATUSES, type Player } from "../../core/records/games.ts";
import { EMERGENCY_FIELDS } from "../../core/rules/emergency.ts";
import { readLocalTime, toLocalInput } from "../../core/rules/local-time.ts";
import { formatPhone } from "../../core/rules/phones.ts";
import { type PlayerInput, readPlayer } from "../../core/rules/players.ts";
import type { Context } from "../../web/context.ts";
import { fields, sentFields } from "../../web/request.ts";
import type { Posted } from "../games/settings-form.ts";

export function playerForm(player: Player, { timeZone }: Game): object {
  return {
    ...player,
    phone: player.phone && formatPhone(player.phone),
    emergencyPhone: player.emergencyPhone && formatPhone(player.emergencyPhone),
    noPhone: player.phone === null,
    route: player.routeId,
    startsAt: toLocalInput(player.startsAt, timeZone),
  };
}

/** What the form has no field for is left out, and so stays as it is. */
export function readPlayerForm(ctx: Context, game: Game, before?: Player): Posted<PlayerInput> {
  const { name = "", noPhone, ...always } = fields(ctx, "name", "phone", "noPhone", "bib", "team");
  const sent = sentFields(ctx, "locale", "route", "class", "club", "startsAt", "status", ...EMERGENCY_FIELDS);
  const { route, status, startsAt, ...texts } = sent;
  const input: PlayerInput = { name, noPhone: noPhone !== "", ...always, ...texts };
  if (route !== undefined) input.routeId = route || null;
  if (status !== undefined) input.status = PLAYER_STATUSES.find((each) => each === status) ?? null;
  const start = readLocalTime(startsAt ?? "", game.timeZone, {
    field: "startsAt",
    current: before?.startsAt,
  });
  const settings = start.map((time) => (startsAt === undefined ? input : { ...input, startsAt: time }));
  return {
    form: { name, noPhone, ...always, ...sent },
    settings: settings.mapErr((refusals) => [...readPlayer(input, game.country).problems, ...refusals]),
  };
}
