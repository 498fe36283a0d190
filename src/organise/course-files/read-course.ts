import { ok } from "neverthrow";
import { MOST_CHECKPOINTS } from "../../core/rules/games.ts";
import { metresBetween } from "../../core/rules/positions.ts";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { MOST_ROUTES } from "../../core/rules/routes.ts";
import { thin } from "../../core/rules/tracks.ts";
import { type OpenFile, openFile } from "../files/open-file.ts";
import type { XmlElement } from "../files/xml.ts";
import type { CourseFile, DrawnTrack } from "./course-file.ts";
import { readGpx } from "./readers/gpx.ts";
import { readIofCourses } from "./readers/iof.ts";
import { readKml } from "./readers/kml.ts";
import { readSheets, readText } from "./readers/list.ts";
import { withRealPositions } from "./readers/real-positions.ts";

export interface CourseOptions {
  /** For guessing a list's alphabet. */
  country: string;
  /** Any text would pass for a list of names, so a program has to say that it is sending one. */
  takesText: boolean;
}

const MOST_WARNINGS = 50;
const SAME_START_METRES = 100;

/** From a file's bytes to its checkpoints, routes and tracks. It can take seconds: a server uses its worker. */
export async function readCourse(bytes: Buffer, options: CourseOptions): Promise<Outcome<CourseFile>> {
  return (await openFile(bytes, options.country))
    .mapErr((refusals) => refusals.map(asOfCourse))
    .andThen((file) => interpret(file, options))
    .andThen(withinLimits)
    .map(withRealPositions)
    .map(finish)
    .andThen((file) => {
      if (file.places.length + file.tracks.length > 0) return ok(file);
      const grid = file.warnings.find(({ reason }) => reason === "course_on_grid");
      return grid ? refuse("course_only_grid", { values: grid.values }) : refuse("course_file_empty");
    });
}

/** The advice that comes with it is for a roster. */
function asOfCourse(refusal: Refusal): Refusal {
  return refusal.reason === "file_unsupported" ? { ...refusal, reason: "course_unsupported" } : refusal;
}

function interpret(file: OpenFile, { takesText }: CourseOptions): Outcome<CourseFile> {
  if (file.kind === "xml") return readByRoot(file.root);
  if (file.kind === "sheets") return readSheets(file.sheets);
  if (file.text.trim() === "") return refuse("file_empty");
  return takesText ? readText(file.text) : refuse("course_list_undeclared");
}

function readByRoot(root: XmlElement): Outcome<CourseFile> {
  if (root.name === "gpx") return ok(readGpx(root));
  if (["kml", "Document", "Folder"].includes(root.name)) return ok(readKml(root));
  if (root.name === "CourseData") return readIofCourses(root);
  if (root.name === "EntryList" || root.name === "StartList") return refuse("course_is_roster");
  return refuse("course_unsupported", {
    values: { kind: `XML of another kind (${root.name.slice(0, 40)})` },
  });
}

function withinLimits(file: CourseFile): Outcome<CourseFile> {
  if (file.places.length > MOST_CHECKPOINTS)
    return refuse("course_full", { values: { most: MOST_CHECKPOINTS } });
  if (file.routes.length > MOST_ROUTES) return refuse("too_many_routes", { values: { most: MOST_ROUTES } });
  if (file.tracks.length > MOST_ROUTES) return refuse("too_many_tracks", { values: { most: MOST_ROUTES } });
  return ok(file);
}

function finish(file: CourseFile): CourseFile {
  const routes = file.routes.map((route, n) => ({ ...route, name: route.name || `Route ${n + 1}` }));
  const tracks = file.tracks
    .map(({ name, lines }, n) => ({ name: name.slice(0, 100).trim() || `Track ${n + 1}`, ...thin(lines) }))
    .filter(({ lines }) => lines.length > 0);
  const more = file.warnings.length - MOST_WARNINGS;
  const warnings = file.warnings.slice(0, MOST_WARNINGS);
  if (more > 0) warnings.push({ reason: "course_more_warnings", values: { count: more } });
  return { ...file, routes, tracks: namedApart(tracks), warnings };
}

/** Tracks of one name are parts of one, unless they set out from the same place, as two "Untitled Path"s do. */
function namedApart(tracks: readonly DrawnTrack[]): DrawnTrack[] {
  return tracks.map((track, n) => {
    const origin = track.lines[0]?.[0];
    const twins = tracks.slice(0, n).filter(({ name, lines }) => {
      const other = lines[0]?.[0];
      return name === track.name && origin && other && metresBetween(origin, other) <= SAME_START_METRES;
    });
    return twins.length > 0 ? { ...track, name: `${track.name.slice(0, 90)} (${twins.length + 1})` } : track;
  });
}
