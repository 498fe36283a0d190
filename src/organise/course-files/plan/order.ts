import type { Checkpoint } from "../../../core/records/games.ts";
import { thin } from "../../../core/rules/tracks.ts";
import type { CourseFile } from "../course-file.ts";
import { endsApart } from "./checkpoints.ts";
import type { Laid } from "./tracks.ts";
import { passedBy } from "./tracks.ts";

/** A list is in the order that its writer meant. Otherwise the course's own track knows best, or one that passes them all. */
export function inOrder({ kind }: CourseFile, listed: Checkpoint[], laid: readonly Laid[]): Checkpoint[] {
  if (kind === "list") return listed;
  const own = laid.filter(({ home, stops }) => home === "course" && stops.length > 1);
  const guides =
    own.length > 0
      ? own
      : laid
          .filter(({ home, stops }) => home !== "none" && new Set(stops).size === listed.length)
          .slice(0, 1);
  const { lines } = thin(guides.flatMap(({ track }) => track.lines));
  return endsApart([...new Set([...passedBy(lines, listed, Infinity), ...listed])]);
}

export function courseWith(
  old: readonly Checkpoint[],
  listed: Checkpoint[],
  mayReorder: boolean,
): Checkpoint[] {
  const merged = mergeInto(old, listed);
  return mayReorder && merged.length === listed.length ? listed : merged;
}

/** The old keep their order, which the organiser may have set, and each new one follows the one before it in `listed`. */
function mergeInto(course: readonly Checkpoint[], listed: readonly Checkpoint[]): Checkpoint[] {
  const merged = [...course];
  const placeOf = ({ id }: Checkpoint): number => merged.findIndex((each) => each.id === id);
  const firstKnown = listed.map(placeOf).find((place) => place >= 0);
  let next = firstKnown ?? merged.length - Number(merged.at(-1)?.kind === "finish");
  for (const checkpoint of listed) {
    const known = placeOf(checkpoint);
    if (known >= 0) merged[known] = checkpoint;
    else merged.splice(next, 0, checkpoint);
    next = (known >= 0 ? known : next) + 1;
  }
  return merged;
}
