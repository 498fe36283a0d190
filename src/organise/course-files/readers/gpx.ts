import { CHECKPOINT_KINDS } from "../../../core/records/games.ts";
import { MOST_CHECKPOINTS } from "../../../core/rules/games.ts";
import type { Position } from "../../../core/rules/positions.ts";
import { elementsAt, textAt, type XmlElement } from "../../files/xml.ts";
import type { CourseFile, Place } from "../course-file.ts";
import { kindCalled, nameFrom, Places, positionFrom } from "./places.ts";

/** What route planners call the points that only shape a line. */
const SHAPING = /^((rpt|rtp|pt|(route ?|way)?point|position|wpt?|via|shape)\W*\d+|0\d\d+)?$/i;
/** Their directions, which some write as waypoints. "Left bank" is a place. */
const CUE =
  /^((turn|bear|keep|slight|sharp) )+(left|right)\b|^(left|right|straight|continue|u-?turn)($| (on|onto|at|to|ahead|turn)\b)/i;

export function readGpx(root: XmlElement): CourseFile {
  const places = new Places();
  const file: CourseFile = { kind: "gpx", places: places.all, routes: [], tracks: [], warnings: [] };
  let cues = 0;
  for (const point of elementsAt(root, "wpt"))
    if (CUE.test(textAt(point, "name")) && !kindOf(point)) cues++;
    else placeAt(point, places);
  if (cues > 0) file.warnings.push({ reason: "course_cues", values: { count: cues } });
  const hasWaypoints = places.all.length > 0;
  const tracks = elementsAt(root, "trk").map((track) => ({
    name: nameFrom(textAt(track, "name")),
    lines: elementsAt(track, "trkseg").map((segment) => lineOf(elementsAt(segment, "trkpt"))),
  }));
  const tracked = new Set(tracks.flatMap(({ name, lines }) => (lines.flat().length > 1 ? name : [])));
  // A `rte` is a list of places in some programs, and in others a line with a point at each bend.
  const isPlace = (point: XmlElement): boolean =>
    places.find(nameOf(point), positionOf(point)) !== undefined ||
    (!hasWaypoints && ![SHAPING, CUE].some((words) => words.test(textAt(point, "name"))));
  for (const route of elementsAt(root, "rte")) {
    const points = elementsAt(route, "rtept");
    const name = nameFrom(textAt(route, "name"));
    const isListed = points.length > 0 && points.length <= MOST_CHECKPOINTS && points.every(isPlace);
    if (isListed)
      file.routes.push({ name, stops: points.map((point) => placeAt(point, places)), settings: {} });
    const way = points.flatMap((point) => [point, ...bendsAfter(point)]);
    const isLine = !isListed || way.length > points.length;
    // Planners save one line both ways, and the `trk` is the finer.
    if (isLine && !tracked.has(name)) file.tracks.push({ name, lines: [lineOf(way)] });
  }
  return { ...file, tracks: [...file.tracks, ...tracks] };
}

/** Garmin keeps the road from each point to the next in an extension. */
function bendsAfter(point: XmlElement): XmlElement[] {
  return elementsAt(point, "extensions", "RoutePointExtension", "rpt");
}

/** Its description is not taken for a clue, which players would be sent. */
function placeAt(point: XmlElement, places: Places): Place {
  return places.add(nameOf(point), positionOf(point), { kind: kindOf(point) });
}

function kindOf(point: XmlElement): Place["settings"]["kind"] {
  const type = textAt(point, "type");
  return CHECKPOINT_KINDS.find((each) => each === type) ?? kindCalled(type);
}

function nameOf(point: XmlElement): string {
  return textAt(point, "name") || textAt(point, "cmt").slice(0, 60) || textAt(point, "desc").slice(0, 60);
}

function positionOf({ attributes }: XmlElement): Position | undefined {
  return positionFrom(attributes.lat, attributes.lon);
}

function lineOf(points: readonly XmlElement[]): Position[] {
  return points.flatMap((point) => positionOf(point) ?? []);
}
