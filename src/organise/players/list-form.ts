import { tidy } from "../../core/rules/text.ts";
import type { Context } from "../../web/context.ts";
import { field, pageNumber, query, queryList, withQuery } from "../../web/request.ts";
import { formOrJson } from "../../web/router.ts";
import { FILTER_STATUSES, LACKS, type PlayerFilter } from "./filter.ts";

/** In bytes: room for the ids of some 200,000 players. */
export const SELECTION_LIMIT = 4 * 1024 * 1024;
export const SELECTION_BODY = formOrJson(SELECTION_LIMIT);

export type ListFilter = Omit<PlayerFilter, "ids">;

export function readFilter(ctx: Context): ListFilter {
  const text = (name: string): string => tidy(query(ctx, name));
  return {
    q: text("q"),
    route: text("route"),
    class: text("class"),
    team: text("team"),
    club: text("club"),
    status: FILTER_STATUSES.find((each) => each === text("status")),
    without: LACKS.find((each) => each === text("without")),
  };
}

/** What a link or a form that leaves the list carries in its query, so as to lead back. */
export function placeInList(filter: ListFilter, page: number): Record<string, string | undefined> {
  return { ...filter, listPage: page > 1 ? String(page) : undefined };
}

export function listPage(ctx: Context): number {
  return pageNumber(ctx, "listPage");
}

/** The list as it was left. */
export function listAddress(ctx: Context, gameId: string): string {
  const { listPage: page, ...filter } = placeInList(readFilter(ctx), listPage(ctx));
  return withQuery(`/games/${gameId}/players`, { ...filter, page });
}

/** Whom the list's form means. An address that does not say means the players that it names, or else all. */
export function readSelection(ctx: Context): PlayerFilter {
  const ticked = queryList(ctx, "player").filter(Boolean);
  const who = query(ctx, "who") || (ticked.length > 0 ? "ticked" : "all");
  if (who === "all") return readFilter(ctx);
  return { ids: who === "page" ? idsIn(query(ctx, "shown")) : ticked };
}

/** Those whom a question was asked about. They share one field, because a form may have only so many. */
export function readAskedIds(ctx: Context): string[] {
  return idsIn(field(ctx, "players"));
}

function idsIn(text: string): string[] {
  return text.split(" ").filter(Boolean);
}
