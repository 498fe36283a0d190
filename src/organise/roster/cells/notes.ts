import { tidy, tidyLines } from "../../../core/rules/text.ts";
import { questionIn } from "../columns/questions.ts";
import { isNoAnswer, isYes } from "./looks.ts";

/** Works out once how a row's medical answers make one note, in which each says what it answers. */
export function notesReader(headings: readonly string[]): (cells: readonly string[]) => string {
  const labels = headings.map((heading) => tidy(heading).replace(/(?<![?:])$/, ":"));
  const isShort = (heading: string): boolean =>
    heading.split(" ").length <= 3 && questionIn(heading) !== undefined;
  const isLabelled = headings.map((heading) => headings.filter(isShort).length > 1 && isShort(heading));
  return (cells) => {
    const given = cells.flatMap((cell, n) =>
      cell === "" || cell === "0" || isNoAnswer(cell) ? [] : { cell, n },
    );
    // A bare yes is worth keeping unless the next answer says what it was.
    const lines = given
      .filter(
        ({ cell, n }) =>
          !isYes(cell) || !given.some((next) => next.n === n + 1 && !isLabelled[next.n] && !isYes(next.cell)),
      )
      .map(({ cell, n }) => (isYes(cell) || isLabelled[n] ? `${labels[n]} ${cell}` : cell));
    return tidyLines(lines.join("\n"));
  };
}
