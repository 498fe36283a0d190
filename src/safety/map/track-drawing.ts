import type { Checkpoint } from "../../core/records/games.ts";
import { type Position, positionOf } from "../../core/rules/positions.ts";
import { type Lines, passOf, positionAlong, stretchesOf } from "../../core/rules/tracks.ts";
import type { Frame } from "./frame.ts";

/** A path cannot be placed in per cent, so it has a `viewBox` of its own, this wide and high. */
export const PATH_UNITS = 10_000;

/** In whole steps from each point to the next, which is half the length of the positions themselves. */
export function pathOf(lines: Lines, spotOf: Frame["spotOf"]): string {
  const units = (perCent: number): number => Math.round((perCent * PATH_UNITS) / 100);
  const moves = lines.flatMap((line) =>
    line
      .map(spotOf)
      .map(({ x, y }) => ({ x: units(x), y: units(y) }))
      .map(({ x, y }, n, spots) => {
        const last = spots[n - 1];
        return last ? `l${x - last.x} ${y - last.y}` : `M${x} ${y}`;
      }),
  );
  return moves.join("");
}

/** That fraction of the way along a track from one checkpoint to the next. */
export function positionOnLeg(
  lines: Lines,
  from: Checkpoint,
  to: Checkpoint,
  fraction: number,
): Position | undefined {
  const stretches = stretchesOf(lines);
  const [start, end] = [positionOf(from), positionOf(to)];
  const left = start && passOf(stretches, start);
  const reached = left && end && passOf(stretches, end, { after: left.along });
  return reached && positionAlong(stretches, left.along + fraction * (reached.along - left.along));
}
