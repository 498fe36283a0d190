import { ok } from "neverthrow";
import { LONGEST_NOTES } from "../../core/rules/emergency.ts";
import type { Refusal } from "../../core/rules/refusal.ts";
import { tidy, tidyLines } from "../../core/rules/text.ts";
import { explain } from "../../core/wording/reasons.ts";
import { valuesIn } from "../files/sheet.ts";
import { type Contact, readContact } from "./cells/contact.ts";
import { isNoAnswer } from "./cells/looks.ts";
import { notesReader } from "./cells/notes.ts";
import { countFromZero, readStart, readStartAfterZero, type Start } from "./cells/start.ts";
import { type Answer, LABELS } from "./columns/column.ts";
import { whoIn, wordsOf } from "./columns/heading.ts";
import type { Layout } from "./columns/layout.ts";
import { FIRST } from "./columns/vocabulary.ts";

/** The route is its name, and the start is as typed. What was not given is left out, which keeps a long file small. */
export type Answers = Partial<Record<Answer, string>>;

export interface ReadAnswers {
  answers: Answers;
  start?: Start;
  /** What cannot be used costs the player only that answer. */
  warnings: Refusal[];
}

const LONGEST_NAME = 100;

/** Works out once which columns hold the answers of the row's `player`th player. */
export function answersReader(
  layout: Layout,
  player: number,
  country: string,
): (cells: readonly string[]) => ReadAnswers {
  const isExport = layout.writer === "checkpoint";
  const columns = columnsOf(layout, player);
  const notesIn = notesReader(columns.notes.map((n) => layout.headings[n] ?? ""));
  const isFromZero =
    layout.writer === "sportident" && countFromZero(columns.start.flatMap((n) => valuesIn(layout.rows, n)));
  // Thousands of players share a few starts.
  const starts = new Map<string, Start | undefined>();
  const startOf = (typed: string): Start | undefined => {
    if (!starts.has(typed))
      starts.set(typed, isFromZero ? readStartAfterZero(typed) : readStart(typed, country));
    return starts.get(typed);
  };

  return (cells) => {
    const all = (answer: Answer): string[] => columns[answer].map((n) => cells[n] ?? "");
    const given = (answer: Answer): string[] =>
      all(answer)
        .map(tidy)
        .filter((cell) => cell !== "" && (isExport || !isNoAnswer(cell)));
    const answers: Answers = {};
    const warnings: Refusal[] = [];
    const keep = (answer: Answer, text: string | null = ""): void => {
      if (text && text.length > LONGEST_NAME)
        warnings.push({ reason: "answer_too_long", values: { label: LABELS[answer] } });
      else if (text) answers[answer] = text;
    };
    for (const answer of ["class", "route", "club"] as const) keep(answer, given(answer)[0]);

    // A day with no time beside it is no start.
    const typed =
      columns.start.length > given("start").length && !given("start").some(startOf)
        ? ""
        : given("start").join(" ");
    const start = typed ? startOf(typed) : undefined;
    if (start) keep("start", typed);
    else if (typed) warnings.push({ reason: "start_unread", values: { typed: typed.slice(0, 40) } });

    const contact = contactIn(given("emergencyName"), given("emergencyPhone"), country, isExport);
    keep("emergencyName", contact.name);
    if (contact.phone.isOk()) keep("emergencyPhone", contact.phone.value);
    else warnings.push({ reason: "emergency_phone_unread", values: { why: explain(contact.phone.error) } });

    const notes = isExport ? tidyLines(all("notes").join("\n")) : notesIn(all("notes"));
    if (notes) answers.notes = tidyLines(notes.slice(0, LONGEST_NOTES));
    if (notes.length >= LONGEST_NOTES && !isExport) warnings.push({ reason: "notes_cut" });
    return { answers, start, warnings };
  };
}

function contactIn(names: string[], phones: string[], country: string, isExport: boolean): Contact {
  if (names.length + phones.length === 0) return { name: "", phone: ok(null) };
  return isExport
    ? { ...readContact([], phones, country), name: names.join(" ") }
    : readContact(names, phones, country);
}

/** What is asked once on a team's row holds for all of them, except that nobody is given another's medical notes. */
function columnsOf({ mapping, headings }: Layout, player: number): Record<Answer, number[]> {
  const words = (column: number): string => wordsOf(headings[column] ?? "");
  const columnsFor = (answer: Answer): number[] => {
    const of = (whose: number): number[] =>
      mapping.flatMap((use, n) => (use?.role === answer && use.player === whose ? n : []));
    const isAskedOnce = !mapping.some((use) => use?.role === answer && use.player > 1);
    const forAll = of(1).filter((n) => isAskedOnce && answer !== "notes" && whoIn(words(n), words(n)) === "");
    return of(player).length > 0 ? of(player) : forAll;
  };
  return {
    class: columnsFor("class"),
    route: columnsFor("route"),
    club: columnsFor("club"),
    start: columnsFor("start"),
    emergencyName: columnsFor("emergencyName").sort(
      (a, b) => Number(FIRST.test(words(b))) - Number(FIRST.test(words(a))),
    ),
    emergencyPhone: columnsFor("emergencyPhone"),
    notes: columnsFor("notes"),
  };
}
