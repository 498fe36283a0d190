import type { Checkpoint, Track } from "../../core/records/games.ts";
import { type Contest, listedOn } from "../../core/rules/itinerary.ts";
import { type Position, positionOf } from "../../core/rules/positions.ts";
import { element, type Xml, xmlDocument } from "../../core/rules/xml.ts";

/** GPX 1.1, which has no way to hold a checkpoint without a position. It is made to be handed out, so it has no clue or answer. */
export function courseGpx({ game, course, routes }: Contest, tracks: readonly Track[]): string {
  const points = (name: string, checkpoints: readonly Checkpoint[]): Xml[] =>
    checkpoints.flatMap((checkpoint) => {
      const position = positionOf(checkpoint);
      if (!position) return [];
      return element(
        name,
        attributesOf(position),
        named(checkpoint.name),
        element("type", {}, checkpoint.kind),
      );
    });
  return xmlDocument(
    element(
      "gpx",
      { version: "1.1", creator: "Checkpoint", xmlns: "http://www.topografix.com/GPX/1/1" },
      element("metadata", {}, named(game.name)),
      points("wpt", course),
      routes.map((route) => element("rte", {}, named(route.name), points("rtept", listedOn(course, route)))),
      tracks.map(({ routeId, name, lines }) =>
        element(
          "trk",
          {},
          named(routes.find(({ id }) => id === routeId)?.name ?? name),
          lines.map((line) =>
            element(
              "trkseg",
              {},
              line.map((point) => element("trkpt", attributesOf(point))),
            ),
          ),
        ),
      ),
    ),
  );
}

function named(name: string): Xml {
  return element("name", {}, name);
}

/** The schema takes no exponent, and has the 180th meridian only as -180. */
function attributesOf({ latitude, longitude }: Position): Record<string, string> {
  const plain = (degrees: number): string => degrees.toFixed(8).replace(/\.?0+$/, "");
  return { lat: plain(latitude), lon: plain(longitude).replace(/^180$/, "-180") };
}
