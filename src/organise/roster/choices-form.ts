import { createHash } from "node:crypto";
import type { Game } from "../../core/records/games.ts";
import type { Context } from "../../web/context.ts";
import { field, fieldList } from "../../web/request.ts";
import { MOST_COLUMNS, MOST_PLAYERS_ACROSS } from "../files/limits.ts";
import { markOf } from "../files/upload-form.ts";
import { describeUse, isShared, ROLES, type Use } from "./columns/column.ts";
import type { Fitting } from "./enrol.ts";
import type { ReadOptions, Roster } from "./read-roster.ts";

/** What the preview's form says about how to read the file. Another sheet's columns are found afresh. */
export function readChoices(ctx: Context, { country, sharedPhones }: Game): ReadOptions {
  const [sheet] = fieldList(ctx, "sheet");
  const isSameSheet = field(ctx, "shown") !== "" && (sheet ?? "") === field(ctx, "shownSheet");
  const [answered, answer = ""] = field(ctx, "answer").split("=");
  const mapping = Array.from({ length: MOST_COLUMNS }, (_, n) =>
    useFrom(answered === `column${n}` ? answer : field(ctx, `column${n}`)),
  );
  return {
    country,
    sharedPhones,
    sheet,
    codePage: field(ctx, "codePage"),
    mapping: isSameSheet ? mapping : undefined,
  };
}

/** The value of a button that settles one column with a press, whatever its menu says. */
export function answerFor(column: number, use: Use | null): string {
  return `column${column}=${valueOfUse(use)}`;
}

export function readFitting(ctx: Context): Fitting {
  return { route: (key) => field(ctx, routeField(key)), day: field(ctx, "day") };
}

/** Named after the route, so that a choice stays with it when the columns change. */
export function routeField(key: string): string {
  return `route-${createHash("sha256").update(key).digest("hex").slice(0, 12)}`;
}

export function markOfChoices({ sheet, codePage, columns }: Roster): string {
  return markOf([sheet, codePage, columns.map(({ use }) => valueOfUse(use))]);
}

export function valueOfUse(use: Use | null): string {
  return use ? `${use.role}-${use.player}` : "";
}

function useFrom(value: string): Use | null {
  const [name, number] = value.split("-");
  const role = ROLES.find((known) => known === name);
  const player = Number(number);
  return role && Number.isInteger(player) && player >= 1 && player <= MOST_PLAYERS_ACROSS
    ? { role, player }
    : null;
}

/** Everything that a column can be, with room for one more player than the rows are known to hold. */
export function useOptions(across: number): [value: string, label: string][] {
  const players = Array.from({ length: Math.min(across + 1, MOST_PLAYERS_ACROSS) }, (_, n) => n + 1);
  const uses = players.flatMap((player) =>
    ROLES.flatMap((role) => (player > 1 && isShared(role) ? [] : { role, player })),
  );
  return [
    ["", "Do not import"],
    ...uses.map((use): [string, string] => [valueOfUse(use), describeUse(use, across > 1 || use.player > 1)]),
  ];
}
