import { err, ok } from "neverthrow";
import type { Checkpoint } from "../records/games.ts";
import { groupBy } from "./groups.ts";
import type { Outcome, Refusal } from "./refusal.ts";
import { fold, plainDigits, tidy } from "./text.ts";

// A route as an organiser types it: names, one to a line. "#3" is the course's third, for where two share a name.

export function writeStops(course: readonly Checkpoint[], checkpointIds: readonly string[]): string {
  const find = finderFor(course);
  const lineFor = ({ id, name }: Checkpoint, n: number): string =>
    find(name).every((each) => each.id === id) ? name : `#${n + 1}`;
  const lines = new Map(course.map((checkpoint, n) => [checkpoint.id, lineFor(checkpoint, n)]));
  return checkpointIds.map((id) => lines.get(id)).join("\n");
}

/** A line that is no name may be a list, such as 31-45-32 or "Gate, Ford". */
export function readStops(course: readonly Checkpoint[], typed: string): Outcome<string[]> {
  const find = finderFor(course);
  const names = typed.split(/[\r\n]+/).flatMap((line) => namesIn(find, line, [/[,;\t→>]/, /[\s–-]+/]));
  const unknown = new Set(names.filter((name) => find(name).length !== 1));
  if (unknown.size === 0) return ok(names.flatMap((name) => find(name)[0]?.id ?? []));
  return err(
    [...unknown].slice(0, 10).map(
      (name): Refusal => ({
        reason: find(name).length > 1 ? "route_checkpoint_ambiguous" : "route_checkpoint_unknown",
        field: "checkpoints",
        values: { typed: name.slice(0, 40) },
      }),
    ),
  );
}

function namesIn(find: Finder, text: string, [separator, ...finer]: readonly RegExp[]): string[] {
  const whole = tidy(text);
  if (whole === "") return [];
  if (!separator || find(whole).length > 0) return [whole];
  const parts = text.split(separator).flatMap((part) => namesIn(find, part, finer));
  // A misspelt name of two words is one mistake, not two.
  return finer.length > 0 || parts.every((part) => find(part).length > 0) ? parts : [whole];
}

type Finder = (typed: string) => readonly Checkpoint[];

function finderFor(course: readonly Checkpoint[]): Finder {
  const byName = groupBy(course, ({ name }) => fold(name));
  return (typed) => {
    const numbered = course[Number(/^#(\d+)$/.exec(plainDigits(typed))?.[1]) - 1];
    return numbered ? [numbered] : (byName.get(fold(typed)) ?? []);
  };
}
