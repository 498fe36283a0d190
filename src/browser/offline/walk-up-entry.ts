import type { RosterEntry } from "../../core/desk-formats.ts";
import { bareLetters, bibKey } from "../search.js";
import type { Tap } from "./tap.js";

/** Stands in for the entry that the server will make. They come first, since they are at the desk. */
export function walkUpEntry({ who, how, refusal }: Tap): RosterEntry {
  const { name = "", bib = null, team = null, phone } = how.entrant ?? {};
  const digits = phone?.replace(/\D/g, "");
  const key = bib && bibKey(bib);
  return {
    id: who.player ?? "",
    name,
    bib,
    team,
    phoneEnd: digits?.slice(-4) ?? null,
    card: "",
    bibKey: key,
    teamKey: null,
    sortKey: "",
    searchText: [bareLetters(name), bareLetters(team ?? ""), `#${key ?? ""}`, `${digits ?? ""}$`].join("|"),
    route: null,
    offRoute: false,
    dueAgain: false,
    arrivalId: null,
    lane: "expected",
    word: "Expected",
    detail: refusal ?? "Added on this device",
    order: 0,
  };
}
