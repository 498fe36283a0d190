// Finds the columns that are somebody else's, though only their neighbours show it.

import { share } from "../../files/sheet.ts";
import { isYesOrNo, looksLikeName, looksLikePhone } from "../cells/looks.ts";
import { isName } from "./column.ts";
import type { Candidate } from "./heading.ts";
import {
  CUSTOMER,
  EMERGENCY,
  NAMES_SOMEONE,
  NOT_MOBILE,
  OTHER_THING,
  PERSON,
  PHONE,
  RELATIONSHIP,
  STATUS,
  YOUR,
} from "./vocabulary.ts";

export function markOutsiders(columns: readonly Candidate[]): void {
  let underOutsider: Candidate | undefined;
  let hasNumber = false;
  for (const column of columns) {
    const { words, values } = column;
    // With the contact's name and number given, the next "Name" on a team's row is the next player's.
    if (hasNumber && isName(column.role) && underOutsider && namesOutsider(underOutsider))
      underOutsider = undefined;
    const isRepeat = columns.some(
      (other) => other.words === words && other.index < (underOutsider?.index ?? 0),
    );
    if (isSecondName(column, columns) || isContactsOwn(column, columns)) column.role = "outsider";
    if (column.role === "outsider") {
      underOutsider = !PHONE.test(words) && share(values, looksLikePhone) < 0.5 ? column : undefined;
      hasNumber = false;
    }
    // A second "Phone", or a "Contact number", after "Emergency contact" is that contact's.
    else if (
      underOutsider &&
      column.role !== "other" &&
      (isRepeat || /^(contact|their|son|sa|seine?) /.test(words))
    ) {
      hasNumber ||= column.role === "phone";
      giveTo(underOutsider, column, "surely");
    }
  }
  const theirs = columns.map((outsider) => ({ outsider, ...numbersOfOutsider(outsider, columns) }));
  for (const { outsider, numbers, certainty } of theirs)
    for (const column of numbers) giveTo(outsider, column, certainty);
  const hasOwnColumns = columns.some(
    ({ role, plain, words }) =>
      plain && !CUSTOMER.test(words) && (role === "phone" || (isName(role) && PERSON.test(words))),
  );
  for (const column of columns)
    if (hasOwnColumns && CUSTOMER.test(column.words) && column.role === "phone") column.role = "outsider";
}

function giveTo(outsider: Candidate, column: Candidate, certainty: Candidate["ofContact"]): void {
  if (EMERGENCY.test(outsider.words) && ["phone", "number"].includes(column.role))
    column.ofContact = certainty;
  column.role = "outsider";
}

function isSecondName({ words, index }: Candidate, columns: readonly Candidate[]): boolean {
  return words === "contact name" && columns.slice(0, index).some(({ role }) => isName(role));
}

/** In an address book, an "asistente" assists and does not attend, and a "partner" is no teammate. */
function isContactsOwn({ words }: Candidate, columns: readonly Candidate[]): boolean {
  const mentions = (word: RegExp): number => columns.filter((column) => word.test(column.words)).length;
  const isAssociate = /\basistente\b/.test(words) || (words === "partner" && mentions(/partner/) === 1);
  return isAssociate && mentions(/\bfax\b/) > 0;
}

/**
 * The numbers straight after an outsider's name are theirs if the player has one elsewhere,
 * and may be if an emergency contact would otherwise have none.
 */
function numbersOfOutsider(
  outsider: Candidate,
  columns: readonly Candidate[],
): { numbers: Candidate[]; certainty?: Candidate["ofContact"] } {
  if (!namesOutsider(outsider)) return { numbers: [] };
  const isWhoseSaid = ({ who, words }: Candidate): boolean =>
    who !== "" || PERSON.test(words) || YOUR.test(words);
  const following: Candidate[] = [];
  for (const column of columns.slice(outsider.index + 1)) {
    const isPhone =
      column.role === "phone" ||
      (column.role === "number" && column.plain && column.values.some(looksLikePhone));
    if (isPhone && !isWhoseSaid(column)) following.push(column);
    else if (!RELATIONSHIP.test(column.words)) break;
  }
  if (following.length === 0) return { numbers: [] };
  const playerHasOne = columns.some(
    ({ role, plain, index, who, words, values }) =>
      role === "phone" &&
      !NOT_MOBILE.test(words) &&
      (index < outsider.index ? values.some(looksLikePhone) : who === "" && plain && PERSON.test(words)),
  );
  if (playerHasOne) return { numbers: following, certainty: "surely" };
  const mayBeContacts = (column: Candidate): boolean =>
    column.index > outsider.index && column !== following[0] && !(column.role === "phone" && column.plain);
  const contactHasOne = columns.some((column) =>
    EMERGENCY.test(column.words)
      ? PHONE.test(column.words) || column.values.some(looksLikePhone)
      : mayBeContacts(column) && !OTHER_THING.test(column.words) && column.values.some(looksLikePhone),
  );
  return { numbers: EMERGENCY.test(outsider.words) && !contactHasOne ? following : [], certainty: "perhaps" };
}

function namesOutsider({ role, words, values }: Candidate): boolean {
  return (
    role === "outsider" &&
    (!EMERGENCY.test(words) || NAMES_SOMEONE.test(words)) &&
    ![OTHER_THING, STATUS].some((thing) => thing.test(words)) &&
    share(values, (cell) => looksLikeName(cell) && !isYesOrNo(cell)) > 0.5
  );
}
