import { type SheetRow, valuesIn } from "../../files/sheet.ts";
import { isName } from "./column.ts";
import { type Candidate, meaningOf, wordsOf } from "./heading.ts";
import { markOutsiders } from "./outsiders.ts";
import { questionIn } from "./questions.ts";

/** What each heading means in the light of its neighbours. */
export function candidates(headings: readonly string[], sample: readonly SheetRow[]): Candidate[] {
  const columns: Candidate[] = [];
  for (const [index, heading] of headings.entries()) {
    const words = wordsOf(heading);
    const meaning = meaningOf(heading);
    // "Class name" and "Runner's club" name nobody.
    const role = meaning.role !== "outsider" && questionIn(heading)?.plain ? "other" : meaning.role;
    columns.push({ ...meaning, role, index, words, values: valuesIn(sample, index), repeat: 0 });
  }
  markOutsiders(columns);
  // A contact's "Phone" does not make the next player's a third.
  for (const column of columns)
    column.repeat = columns
      .slice(0, column.index)
      .filter(({ words, ofContact }) => words === column.words && !ofContact === !column.ofContact).length;
  return columns.filter((column) => !columns.some((other) => outdoes(other, column)));
}

/** A form may have an empty "Name" of its own beside the question that was answered, and a shop's is "#1001". */
function outdoes(other: Candidate, column: Candidate): boolean {
  const says = ({ role, values }: Candidate): boolean =>
    isName(role) ? values.some((cell) => /\p{L}/u.test(cell)) : values.length > 0;
  if (
    column.role === "phone" ||
    column.role === "outsider" ||
    column.role === "other" ||
    other.role !== column.role ||
    !other.plain
  )
    return false;
  const isSamePerson = other.who === column.who && other.repeat === column.repeat;
  return (isSamePerson || (column.words === "name" && column.repeat === 0)) && !says(column) && says(other);
}
