import type { RosterEntry } from "../../core/desk-formats.ts";
import { DESK, REVISIT_MS } from "../desk-facts.js";
import { fill, fromTemplate } from "../elements.js";
import { looksLikeBib, MATCHES_ON_A_PAGE } from "../search.js";
import { drawRow } from "./draw-row.js";
import { markOn } from "./marks.js";
import { everyone, hasRoster, matching, withBib } from "./roster.js";

const PAGE_SIZE = 50;
const MOST_TEAMS = 3;
/** Past any order that the server gives. */
const AFTER_ALL = 1e15;
const COUNTED = ["all", "expected", "waiting", "confirmed", "attention"] as const;

/** Someone whose tap is still on the device is no longer expected. */
function laneOf({ id, lane }: RosterEntry): RosterEntry["lane"] {
  return markOn(id) && lane !== "confirmed" ? "waiting" : lane;
}

function isUnder(filter: string, entry: RosterEntry): boolean {
  if (filter === "all") return !entry.offRoute;
  return laneOf(entry) === filter || (filter === "expected" && entry.dueAgain);
}

/** Where visits are told apart, the server has the last word on whose is a new one. */
export function isToTap(entry: RosterEntry): boolean {
  if (REVISIT_MS === null) return laneOf(entry) === "expected";
  return !entry.offRoute && entry.lane !== "withdrawn";
}

export function showLocalCounts(): void {
  if (!hasRoster()) return;
  const entries = everyone();
  for (const name of COUNTED)
    fill(document, { [`#count-${name}`]: String(entries.filter((entry) => isUnder(name, entry)).length) });
}

/** Draws the list that the server would have, for the same address, from the device's roster. */
export function showLocalList(list: HTMLElement, parameters: URLSearchParams): void {
  const [q, team] = [parameters.get("q")?.trim() ?? "", parameters.get("team") ?? ""];
  const filter = q || team ? "" : (COUNTED.find((name) => name === parameters.get("filter")) ?? "next");
  const page = Math.max(1, Math.trunc(Number(parameters.get("page"))) || 1);
  const found = select(q, team, filter);
  const size = q ? MATCHES_ON_A_PAGE : PAGE_SIZE;
  const shown = found.slice((page - 1) * size, page * size);
  const hasMore = found.length > page * size;

  for (const part of list.querySelectorAll(".desk-teams, .empty, .desk-keep, .pager")) part.remove();
  list.dataset.shown = filter;
  list.dataset.takes = hasMore ? "" : filter;
  const rows = list.querySelector("#desk-rows");
  rows?.replaceChildren(...shown.map(drawRow));
  if (filter === "") rows?.before(...drawTeams(shown));
  if (shown.length === 0) list.append(drawEmpty(q));
  if (looksLikeBib(q) && !withBib(q)) list.append(drawKeep(q));
  if (hasMore || page > 1) list.append(drawPager(parameters, page, hasMore));
  showLocalCounts();
}

function select(q: string, team: string, filter: string): RosterEntry[] {
  if (team) return everyone().filter(({ teamKey }) => teamKey === team);
  if (q) return matching(q);
  if (filter !== "next") return everyone().filter((entry) => isUnder(filter, entry));
  // With no connection no code is coming, so whoever has been tapped here goes last, in the order that they will come round again.
  const orderOf = ({ id, order }: RosterEntry): number => {
    const tap = markOn(id);
    return tap ? AFTER_ALL + tap.moment.deviceAt : order;
  };
  return everyone()
    .filter(({ offRoute, arrivalId }) => !offRoute || arrivalId)
    .sort((a, b) => orderOf(a) - orderOf(b));
}

function drawTeams(shown: readonly RosterEntry[]): HTMLElement[] {
  const teams = new Map(shown.flatMap(({ teamKey, team }) => (teamKey ? [[teamKey, team] as const] : [])));
  if (teams.size === 0 || teams.size > MOST_TEAMS) return [];
  const cluster = Object.assign(document.createElement("div"), { className: "cluster spaced desk-teams" });
  for (const [key, name] of teams) {
    const form = fromTemplate("team");
    form.querySelector("input")?.setAttribute("value", key);
    fill(form, { button: `Check in all of ${name}` });
    cluster.append(form);
  }
  return [cluster];
}

function drawEmpty(q: string): HTMLElement {
  const empty = fromTemplate("empty");
  const nobody = q ? `Nobody matches “${q}”` : "Nobody here";
  fill(empty, {
    h2: hasRoster() ? nobody : "The roster is not on this device",
    p: "A bib that is not listed can still be typed, and is kept with its time. A new player can be added below.",
  });
  return empty;
}

/** A bib that is not on the device may belong to a late entry. */
function drawKeep(q: string): HTMLElement {
  const form = fromTemplate("keep");
  fill(form, { button: `Keep ${q} as an unknown bib` });
  form.querySelector("button")?.setAttribute("value", q);
  return form;
}

function drawPager(parameters: URLSearchParams, page: number, hasMore: boolean): HTMLElement {
  const pager = fromTemplate("pager");
  fill(pager, { span: `Page ${page}` });
  for (const link of pager.querySelectorAll("a")) {
    const to = link.rel === "next" ? page + 1 : page - 1;
    link.href = `/?${new URLSearchParams({ ...Object.fromEntries(parameters), checkpoint: DESK.checkpointId, page: String(to) })}`;
    if (to === 0 || (to > page && !hasMore)) link.remove();
  }
  return pager;
}
