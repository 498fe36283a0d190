import type { Checkpoint, Game } from "../../../core/records/games.ts";
import { withCheckpointSettings } from "../../../core/rules/games.ts";
import { groupBy } from "../../../core/rules/groups.ts";
import type { Contest } from "../../../core/rules/itinerary.ts";
import { metresBetween, positionOf } from "../../../core/rules/positions.ts";
import { problemsIn, type Refusal } from "../../../core/rules/refusal.ts";
import { fold } from "../../../core/rules/text.ts";
import { newCheckpoint } from "../../games/defaults.ts";
import type { Place } from "../course-file.ts";
import { kindCalled } from "../readers/places.ts";
import { readHours } from "./hours.ts";
import { about, type Step } from "./step.ts";

/** A GPX file rounds a position, and that is no move. */
const UNMOVED_METRES = 0.05;

export interface PlannedCheckpoints {
  /** In the file's order. */
  steps: Map<Place, Step<Checkpoint>>;
  problems: Refusal[];
}

/** Each place updates the checkpoint of its name. `spare` is given to a new one. */
export function planCheckpoints(
  contest: Contest,
  places: readonly Place[],
  spare: Checkpoint | undefined,
): PlannedCheckpoints {
  const { game, course } = contest;
  const matches = matchByName(places, course);
  const steps = new Map<Place, Step<Checkpoint>>();
  const problems: Refusal[] = [];
  for (const place of places) {
    const before = matches.get(place);
    const base = before ?? fresh(game, place, steps.size === 0 ? spare : undefined);
    const hours = readHours(contest, place);
    const changes = {
      ...place.settings,
      ...hours.unwrapOr({}),
      ...(metresMoved(base, place) > UNMOVED_METRES && place.position),
    };
    const after = withCheckpointSettings(base, { ...changes, name: place.name });
    problems.push(...about(place.name, problemsIn(hours, after)));
    steps.set(place, { before, after: after.unwrapOr(base) });
  }
  return { steps, problems };
}

/** Namesakes pair off nearest first, since the course need not be in the file's order. With no positions, in turn. */
function matchByName(places: readonly Place[], course: readonly Checkpoint[]): Map<Place, Checkpoint> {
  const byName = groupBy(course, ({ name }) => fold(name));
  const pairs = places.flatMap((place) =>
    (byName.get(fold(place.name)) ?? []).map((checkpoint) => ({
      place,
      checkpoint,
      metres: metresMoved(checkpoint, place),
    })),
  );
  const matches = new Map<Place, Checkpoint>();
  const unclaimed = new Set(course);
  for (const { place, checkpoint } of pairs.sort((a, b) => a.metres - b.metres))
    if (!matches.has(place) && unclaimed.delete(checkpoint)) matches.set(place, checkpoint);
  return matches;
}

/** Only a new checkpoint's kind is guessed from its name: an organiser may have corrected an old one's. */
function fresh(game: Game, { name }: Place, spare: Checkpoint | undefined): Checkpoint {
  const checkpoint = newCheckpoint({ gameId: game.id, name, position: 0, kind: kindCalled(name) });
  return { ...checkpoint, id: spare?.id ?? checkpoint.id };
}

/** Further than any, if either has no position. */
function metresMoved(checkpoint: Checkpoint, { position }: Place): number {
  const was = positionOf(checkpoint);
  return was && position ? metresBetween(was, position) : Number.MAX_VALUE;
}

/** Mapping programs list places by name or as they were drawn, so the ends may be anywhere. */
export function endsApart(checkpoints: readonly Checkpoint[]): Checkpoint[] {
  const rank = ({ kind }: Checkpoint): number => ["start", "control", "finish"].indexOf(kind);
  return checkpoints.toSorted((a, b) => rank(a) - rank(b));
}
