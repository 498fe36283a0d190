import { isYesOrNo, looksLikeName, looksLikePhone } from "../cells/looks.ts";
import { type SheetRow, share, valuesIn } from "../files/sheet.ts";
import { isName } from "./column.ts";
import { type Meaning, meaningOf, wordsOf } from "./heading.ts";
import { CUSTOMER, EMERGENCY, OTHER_THING, PERSON, PHONE, RELATIONSHIP, STATUS, YOUR } from "./vocabulary.ts";

export interface Candidate extends Meaning {
  index: number;
  words: string;
  values: string[];
  /** How many earlier columns have the same heading. */
  repeat: number;
}

/** What each heading means in the light of its neighbours. */
export function candidates(headings: readonly string[], sample: readonly SheetRow[]): Candidate[] {
  // An "asistente" attends an event but assists a contact, and a contact's "partner" is no teammate.
  const isAddressBook = headings.some((heading) => /\bfax\b/i.test(heading));
  const columns: Candidate[] = [];
  let underOutsider = false;
  for (const [index, heading] of headings.entries()) {
    const words = wordsOf(heading);
    const repeat = columns.filter((earlier) => earlier.words === words).length;
    const column = { ...meaningOf(heading), index, words, values: valuesIn(sample, index), repeat };
    const isSecondName = words === "contact name" && columns.some(({ role }) => isName(role));
    if (isSecondName || (isAddressBook && /\basistente\b|^partner$/.test(words))) column.role = "outsider";
    if (column.role === "outsider")
      underOutsider = !PHONE.test(words) && share(column.values, looksLikePhone) < 0.5;
    // A second "Phone", or a "Contact number", after "Emergency contact" is that contact's.
    else if (underOutsider && (repeat > 0 || /^(contact|their|son|sa|seine?) /.test(words)))
      column.role = "outsider";
    columns.push(column);
  }
  for (const column of columns.flatMap((each) => numbersOfOutsider(each, columns))) column.role = "outsider";
  const hasOwnColumns = columns.some(
    ({ role, plain, words }) =>
      plain && !CUSTOMER.test(words) && (role === "phone" || (isName(role) && PERSON.test(words))),
  );
  for (const column of columns)
    if (hasOwnColumns && CUSTOMER.test(column.words) && column.role === "phone") column.role = "outsider";
  return columns.filter((column) => !columns.some((other) => outdoes(other, column)));
}

/**
 * The numbers straight after an outsider's name are theirs if the player has one elsewhere,
 * or if an emergency contact would otherwise have none.
 */
function numbersOfOutsider(outsider: Candidate, columns: readonly Candidate[]): Candidate[] {
  if (!namesOutsider(outsider)) return [];
  const isWhoseSaid = ({ who, words }: Candidate): boolean =>
    who !== "" || PERSON.test(words) || YOUR.test(words);
  const following: Candidate[] = [];
  for (const column of columns.slice(outsider.index + 1)) {
    if (column.role === "phone" && !isWhoseSaid(column)) following.push(column);
    else if (!RELATIONSHIP.test(column.words)) break;
  }
  const playerHasOne = columns.some(
    (column) => column.role === "phone" && (column.index < outsider.index || isWhoseSaid(column)),
  );
  const contactHasOne = columns.some(
    ({ words, values }) => EMERGENCY.test(words) && (PHONE.test(words) || values.some(looksLikePhone)),
  );
  return playerHasOne || (EMERGENCY.test(outsider.words) && !contactHasOne) ? following : [];
}

function namesOutsider({ role, words, values }: Candidate): boolean {
  return (
    role === "outsider" &&
    ![OTHER_THING, STATUS].some((thing) => thing.test(words)) &&
    share(values, (cell) => looksLikeName(cell) && !isYesOrNo(cell)) > 0.5
  );
}

/** A form may have an empty "Name" of its own beside the question that was answered, and a shop's is "#1001". */
function outdoes(other: Candidate, column: Candidate): boolean {
  const says = ({ role, values }: Candidate): boolean =>
    isName(role) ? values.some((cell) => /\p{L}/u.test(cell)) : values.length > 0;
  if (column.role === "phone" || other.role !== column.role || !other.plain) return false;
  const isSamePerson = other.who === column.who && other.repeat === column.repeat;
  return (isSamePerson || (column.words === "name" && column.repeat === 0)) && !says(column) && says(other);
}
