import { coordinateProblems, metresBetween, type Position } from "../../../core/rules/positions.ts";
import type { CourseFile } from "../course-file.ts";

/** No orienteering map is this wide. Metres on a map's own small grid, taken for degrees, are. */
const WIDEST_MAP_METRES = 500_000;

/**
 * Drops the positions that are not degrees. A few are slips, and go alone. Otherwise the file is on some grid,
 * which it does not name, and those that could pass for degrees are no better than the rest.
 */
export function withRealPositions(file: CourseFile): CourseFile {
  const marked = file.places.flatMap(({ position }) => position ?? []);
  const all = [...marked, ...file.tracks.flatMap(({ lines }) => lines.flat())];
  const real = all.filter(isInDegrees);
  const isGrid = real.length <= all.length / 2 || (file.kind === "iof" && isScattered(real));
  const isKept = (position: Position): boolean => !isGrid && isInDegrees(position);

  const warnings = [...file.warnings];
  const example = all.find((each) => !isInDegrees(each)) ?? all[0];
  if (isGrid && example) warnings.unshift({ reason: "course_on_grid", values: { typed: written(example) } });
  for (const place of file.places) {
    const { name, position } = place;
    if (!position || isKept(position)) continue;
    if (!isGrid)
      warnings.push({ reason: "course_position_impossible", values: { name, typed: written(position) } });
    place.position = undefined;
  }
  const tracks = file.tracks.map((track) => ({
    ...track,
    lines: track.lines.map((line) => line.filter(isKept)),
  }));
  return { ...file, tracks, warnings };
}

function isScattered(positions: readonly Position[]): boolean {
  const middle = positions.toSorted((a, b) => a.latitude - b.latitude)[positions.length >> 1];
  const far = positions.filter((each) => middle && metresBetween(middle, each) > WIDEST_MAP_METRES);
  return far.length >= positions.length / 2;
}

function isInDegrees(position: Position): boolean {
  return coordinateProblems(position).length === 0;
}

function written({ latitude, longitude }: Position): string {
  return `${latitude}, ${longitude}`;
}
