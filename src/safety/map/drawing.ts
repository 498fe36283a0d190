import type { Checkpoint, Track } from "../../core/records/games.ts";
import type { Itinerary } from "../../core/rules/itinerary.ts";
import { metresBetween, type Position, positionOf } from "../../core/rules/positions.ts";
import type { Lines } from "../../core/rules/tracks.ts";
import { type Frame, frameAround, type Spot } from "./frame.ts";
import { PATH_UNITS, pathOf, positionOnLeg } from "./track-drawing.ts";
import { type Group, stopsOf } from "./traffic.ts";

/** Closer than this, in per cent of the frame, two checkpoints share a marker. */
const SAME_SPOT = 1.5;
/** With more, their names would cover each other, and the table has them. */
const MOST_NAMED = 12;
/** An incident further out than this and the course's own breadth would shrink the course to a dot. */
const LEAST_REACH_METRES = 5000;
/** Where a leg's numbers go: short of the middle, so that the two ways of an out-and-back do not meet. */
const PART_WAY = 0.42;

export interface Ground {
  course: readonly Checkpoint[];
  itineraries: readonly Itinerary[];
  tracks: readonly Track[];
}

/** An incident, where it is if that is known, and the checkpoint that it is otherwise drawn at. */
export interface Pin {
  number: number;
  position: Position | undefined;
  near: Checkpoint | undefined;
}

export interface Counts {
  out: number;
  overdue: number;
}

export interface Marker extends Spot, Counts {
  checkpoints: Checkpoint[];
  incidents: number[];
  /** Above zero if its legs mostly run down from it, so that its name is clearer above. */
  lean: number;
}

export interface Drawing extends Omit<Frame, "spotOf"> {
  lines: { from: Spot; to: Spot; route: number }[];
  /** A route with a track is drawn by that, and not by lines. */
  paths: { steps: string; route: number }[];
  pathUnits: number;
  /** Those that are drawn either way, by their place among the itineraries. */
  routes: number[];
  markers: Marker[];
  named: boolean;
  /** The numbers on each leg, part of the way along it. */
  badges: (Spot & Counts)[];
  pins: (Spot & Pick<Pin, "number">)[];
}

/** Undefined if there is no track, and no checkpoint has a position. */
export function drawMap(
  { course, itineraries, tracks }: Ground,
  groups: readonly Group[],
  incidents: readonly Pin[],
): Drawing | undefined {
  const trackOf = ({ route }: Itinerary): Lines | undefined =>
    tracks.find(({ routeId }) => routeId === (route?.id ?? null))?.lines;
  const [first, ...others] = [
    ...course.flatMap((checkpoint) => positionOf(checkpoint) ?? []),
    ...itineraries.flatMap((itinerary) => trackOf(itinerary)?.flat() ?? []),
  ];
  if (!first) return undefined;
  const reach = LEAST_REACH_METRES + 2 * Math.max(0, ...others.map((each) => metresBetween(first, each)));
  const placed = incidents.flatMap(({ number, position }) =>
    position && metresBetween(first, position) <= reach ? { number, position } : [],
  );
  const { spotOf, ...frame } = frameAround(first, [...others, ...placed.map(({ position }) => position)]);
  const markerOf = markersFor(course, spotOf);
  for (const { number, near } of incidents)
    if (!placed.some((pin) => pin.number === number)) markerOf.get(near?.id)?.incidents.push(number);
  const markers = [...new Set(markerOf.values())];
  const legs = itineraries.flatMap((itinerary, route) =>
    linesOf(itinerary, markerOf).map((line) => ({ ...line, route, track: trackOf(itinerary) })),
  );
  for (const { from, to } of legs) {
    const down = (to.y - from.y) / Math.hypot(to.x - from.x, to.y - from.y);
    from.lean += down;
    to.lean -= down;
  }
  const onTrack = ({ from, to }: Group): Spot | undefined => {
    const { track } =
      legs.find((leg) => leg.from === markerOf.get(from?.id) && leg.to === markerOf.get(to?.id)) ?? {};
    const position = track && from && to && positionOnLeg(track, from, to, PART_WAY);
    return position && spotOf(position);
  };
  return {
    ...frame,
    lines: legs.filter(({ track }) => !track),
    paths: itineraries.flatMap((itinerary, route) => {
      const track = trackOf(itinerary);
      return track ? { steps: pathOf(track, spotOf), route } : [];
    }),
    pathUnits: PATH_UNITS,
    routes: itineraries.flatMap((itinerary, route) =>
      itinerary.order === "fixed" || trackOf(itinerary) ? route : [],
    ),
    badges: groups.flatMap((group) => {
      const badge = placeGroup(group, markerOf);
      return badge ? { ...badge, ...onTrack(group) } : [];
    }),
    markers,
    named: markers.length <= MOST_NAMED,
    pins: placed.map(({ number, position }) => ({ number, ...spotOf(position) })),
  };
}

type Mark = Partial<Counts> & { incidents?: readonly number[]; number?: number };

/** Who and what has nowhere to be drawn, so that the drawing never passes for the whole story. */
export function leftOut(
  marks: readonly Mark[],
  groups: readonly Group[],
  pins: readonly Pin[],
): Counts & { incidents: number[] } {
  const sum = (all: readonly Mark[], field: keyof Counts): number =>
    all.reduce((total, each) => total + (each[field] ?? 0), 0);
  const drawn = new Set(marks.flatMap(({ incidents = [], number = [] }) => incidents.concat(number)));
  return {
    out: sum(groups, "out") - sum(marks, "out"),
    overdue: sum(groups, "overdue") - sum(marks, "overdue"),
    incidents: pins.flatMap(({ number }) => (drawn.has(number) ? [] : number)),
  };
}

/** By checkpoint id. */
type Markers = ReadonlyMap<string | undefined, Marker>;

function markersFor(course: readonly Checkpoint[], spotOf: Frame["spotOf"]): Markers {
  const markers = new Map<string, Marker>();
  for (const checkpoint of course) {
    const position = positionOf(checkpoint);
    if (!position) continue;
    const spot = spotOf(position);
    const shared = [...markers.values()].find(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) < SAME_SPOT);
    const marker = shared ?? { ...spot, checkpoints: [], incidents: [], out: 0, overdue: 0, lean: 0 };
    marker.checkpoints.push(checkpoint);
    markers.set(checkpoint.id, marker);
  }
  return markers;
}

/** In any order there are no legs to draw. A line passes over a checkpoint that has no position. */
function linesOf(itinerary: Itinerary, markers: Markers): { from: Marker; to: Marker }[] {
  const spots =
    itinerary.order === "fixed" ? stopsOf(itinerary).flatMap(({ id }) => markers.get(id) ?? []) : [];
  return spots.flatMap((to, n) => {
    const from = spots[n - 1];
    return from && from !== to ? { from, to } : [];
  });
}

/** On its leg if that has two ends; otherwise they are counted at the checkpoint where they were last seen. */
function placeGroup({ from, to, out, overdue }: Group, markers: Markers): (Spot & Counts) | undefined {
  const [start, end] = [markers.get(from?.id), markers.get(to?.id)];
  if (start && end && start !== end) {
    const along = (axis: keyof Spot): number => start[axis] + PART_WAY * (end[axis] - start[axis]);
    return { x: along("x"), y: along("y"), out, overdue };
  }
  if (start) Object.assign(start, { out: start.out + out, overdue: start.overdue + overdue });
  return undefined;
}
