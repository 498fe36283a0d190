import type { Route } from "../../core/records/games.ts";
import type { CheckpointSettings } from "../../core/rules/games.ts";
import type { Position } from "../../core/rules/positions.ts";
import type { Refusal } from "../../core/rules/refusal.ts";
import type { Lines } from "../../core/rules/tracks.ts";

/** A checkpoint as a file gives it. What the file is silent about is left undefined. */
export interface Place {
  name: string;
  /** As written, until `withRealPositions` has been over it. */
  position?: Position;
  settings: Partial<CheckpointSettings>;
  /** As typed, since only the game knows its day and zone. */
  hours?: Partial<Record<"opensAt" | "closesAt", string>>;
}

/** A route that a file spells out. */
export interface ListedRoute {
  name: string;
  /** Each is one of the file's own `places`. */
  stops: Place[];
  settings: Partial<Pick<Route, "order" | "classes">>;
}

export interface DrawnTrack {
  name: string;
  lines: Lines;
  /** How far thinning has moved it. */
  errorMetres?: number;
}

/** What every kind of course file is turned into. */
export interface CourseFile {
  kind: "gpx" | "kml" | "iof" | "list";
  places: Place[];
  routes: ListedRoute[];
  tracks: DrawnTrack[];
  warnings: Refusal[];
}
