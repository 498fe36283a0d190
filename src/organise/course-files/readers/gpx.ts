import { CHECKPOINT_KINDS } from "../../../core/records/games.ts";
import { MOST_CHECKPOINTS } from "../../../core/rules/games.ts";
import type { Position } from "../../../core/rules/positions.ts";
import { elementsAt, textAt, type XmlElement } from "../../files/xml.ts";
import type { CourseFile, Place } from "../course-file.ts";
import { kindCalled, nameFrom, Places, positionFrom } from "./places.ts";

/** What route planners call the points that only shape a line, and their directions. */
const NO_PLACE =
  /^((rpt|rtp|pt|point|position|wp|via|shape)\W*\d+|(turn |bear |keep |slight |sharp )?(left|right|straight)\b.*|continue\b.*)?$/i;

export function readGpx(root: XmlElement): CourseFile {
  const places = new Places();
  for (const point of elementsAt(root, "wpt")) placeAt(point, places);
  const hasWaypoints = places.all.length > 0;
  const file: CourseFile = { kind: "gpx", places: places.all, routes: [], tracks: [], warnings: [] };
  for (const route of elementsAt(root, "rte")) {
    const name = nameFrom(textAt(route, "name"));
    const points = elementsAt(route, "rtept");
    // A `rte` is a list of places in some programs, and in others a line with a point at each bend.
    const isPlace = (point: XmlElement): boolean =>
      places.find(nameOf(point), positionOf(point)) !== undefined ||
      (!hasWaypoints && !NO_PLACE.test(textAt(point, "name")));
    if (points.length > 0 && points.length <= MOST_CHECKPOINTS && points.every(isPlace))
      file.routes.push({ name, stops: points.map((point) => placeAt(point, places)), settings: {} });
    else file.tracks.push({ name, lines: [lineOf(points)] });
  }
  for (const track of elementsAt(root, "trk")) {
    const lines = elementsAt(track, "trkseg").map((segment) => lineOf(elementsAt(segment, "trkpt")));
    file.tracks.push({ name: nameFrom(textAt(track, "name")), lines });
  }
  return file;
}

/** Its description is not taken for a clue, which players would be sent. */
function placeAt(point: XmlElement, places: Places): Place {
  const type = textAt(point, "type");
  const kind = CHECKPOINT_KINDS.find((each) => each === type) ?? kindCalled(type);
  return places.add(nameOf(point), positionOf(point), { kind });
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
