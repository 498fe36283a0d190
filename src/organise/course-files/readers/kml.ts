import type { Position } from "../../../core/rules/positions.ts";
import type { Lines } from "../../../core/rules/tracks.ts";
import { elementsAt, textAt, type XmlElement } from "../../files/xml.ts";
import type { CourseFile } from "../course-file.ts";
import { nameFrom, Places, positionFrom } from "./places.ts";

/** Pins are checkpoints and lines are tracks, in whatever folder. An area is neither. */
export function readKml(root: XmlElement): CourseFile {
  const places = new Places();
  const file: CourseFile = { kind: "kml", places: places.all, routes: [], tracks: [], warnings: [] };
  const visit = (folder: XmlElement): void => {
    const hasLine = elementsAt(folder, "Placemark").some((mark) => linesIn(mark).length > 0);
    for (const child of folder.children) {
      const name = nameFrom(textAt(child, "name"));
      if (child.name === "Placemark") {
        const lines = linesIn(child);
        const [point] = [...elementsAt(child, "Point"), ...elementsAt(child, "MultiGeometry", "Point")];
        // A pin that comes with a line is only its label.
        if (lines.length > 0) file.tracks.push({ name: name || nameFrom(textAt(folder, "name")), lines });
        else if (point) places.add(name, positionsIn(textAt(point, "coordinates"))[0]);
      }
      // Converters list every point of a recorded track again, in a folder beside it.
      else if (!(hasLine && name === "Points")) visit(child);
    }
  };
  visit(root);
  return file;
}

function linesIn(shape: XmlElement): Lines {
  return shape.children.flatMap((part) => {
    if (part.name === "LineString") return [positionsIn(textAt(part, "coordinates"))];
    if (part.name === "Track")
      return [elementsAt(part, "coord").flatMap(({ text }) => positionsIn(text.replace(/\s+/g, ",")))];
    return part.name.startsWith("Multi") ? linesIn(part) : [];
  });
}

/** Longitude comes first. Some programs put a space after each comma, which the standard forbids. */
function positionsIn(coordinates: string): Position[] {
  return coordinates
    .replace(/\s+/g, " ")
    .replace(/ ?, ?/g, ",")
    .split(" ")
    .flatMap((tuple) => {
      const [longitude, latitude] = tuple.split(",");
      return positionFrom(latitude, longitude) ?? [];
    });
}
