import type { Game } from "../../core/records/games.ts";
import { withoutPhones } from "../../core/rules/public-names.ts";
import { type RankedBy, ranked } from "../../core/rules/standings.ts";
import type { Ranking } from "../../platform/scoreboard/scoreboard.ts";
import type { Site } from "../../platform/services.ts";
import type { Context } from "../../web/context.ts";
import { type Address, PAGE_SIZE, type PageOfMany, pageOf } from "../../web/paging.ts";
import { pageNumber, query } from "../../web/request.ts";
import { MARKS, type Row, rowsOf } from "./row-view.ts";

const PROJECTED_ROWS = 10;

/** Which standings someone is looking at, and how. */
export interface View {
  gameId: string;
  /** The key that the public came by. Null for staff. */
  publicKey: string | null;
  by: RankedBy;
  /** A projector can also turn the pages by itself. */
  mode: "page" | "projector" | "turning";
  page: number;
}

export function readView(ctx: Context, gameId: string, publicKey: string | null): View {
  const mode = (["projector", "turning"] as const).find((each) => each === query(ctx, "view")) ?? "page";
  return {
    gameId,
    publicKey,
    by: query(ctx, "by") === "team" ? "team" : "player",
    mode,
    page: pageNumber(ctx),
  };
}

export function addressOf({ gameId, publicKey, by, mode }: View): Address {
  return {
    path: publicKey === null ? `/games/${gameId}/standings` : `/standings/${publicKey}`,
    query: { by: by === "team" ? by : undefined, view: mode === "page" ? undefined : mode },
  };
}

export function publicUrl(site: Site, { publicKey }: Game): string | undefined {
  return publicKey === null ? undefined : `${site.publicUrl}/standings/${publicKey}`;
}

/** What the templates get. */
export interface Board {
  view: View;
  gameName: string;
  over: boolean;
  total: number;
  finishers: number;
  list: PageOfMany;
  rows: Row[];
  /** The meaning of each mark that appears on this page. */
  legend: [mark: string, meaning: string][];
}

export function boardOf(ranking: Ranking, view: View): Board {
  const { game, course, entrants } = ranking;
  const size = view.mode === "page" ? PAGE_SIZE : PROJECTED_ROWS;
  const list = pageOf(entrants.length, view.page, size, addressOf(view));
  const isPublic = view.publicKey !== null;
  const rows = rowsOf(ranking, ranked(entrants, list.offset, list.limit), {
    initialsOnly: isPublic && game.initialsOnly,
    numberPlaces: (isPublic || view.mode !== "page") && course.some(({ clue }) => clue !== null),
  });
  const used = new Set<string>(rows.flatMap(({ marks }) => marks.map(({ mark }) => mark)));
  return {
    view,
    gameName: withoutPhones(game.name),
    over: game.finishedAt !== null,
    total: entrants.length,
    finishers: entrants.filter(({ finished }) => finished).length,
    list,
    rows,
    legend: Object.entries(MARKS).filter(([mark]) => used.has(mark)),
  };
}
