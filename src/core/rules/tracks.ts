import { EARTH_RADIUS_METRES, metresBetween, type Position, radians } from "./positions.ts";

/** A track's unbroken stretches, in order. */
export type Lines = Position[][];

/** Enough to show every bend on a map, and few enough to send with each of its updates. */
export const MOST_TRACK_POINTS = 500;
const MOST_LINES = 50;
/** A bend that is smaller than this is a receiver's noise. */
const LEAST_BEND_METRES = 2;
/** Two passes count as equally near when they differ by less than a lane's width and a receiver's error. */
const AS_NEAR_METRES = 20;

export interface Thinned {
  lines: Lines;
  /** How far the original strays from it, at most. */
  errorMetres: number;
}

interface Span {
  line: readonly Position[];
  from: number;
  to: number;
  /** The point between them that a straight line misses by most. */
  worst: number;
  metres: number;
}

/** Keeps the points that matter most (Douglas and Peucker's way, worst first), and leaves a short track as it is. */
export function thin(given: Lines): Thinned {
  const whole = given.filter((line) => line.length > 1);
  const lines = whole.length > MOST_LINES ? [whole.flat()] : whole;
  if (lines.reduce((sum, line) => sum + line.length, 0) <= MOST_TRACK_POINTS)
    return { lines, errorMetres: 0 };
  const spans = lines.map((line) => spanOf(line, 0, line.length - 1));
  for (;;) {
    const span = spans.reduce((a, b) => (b.metres > a.metres ? b : a));
    if (span.metres < LEAST_BEND_METRES || spans.length + lines.length >= MOST_TRACK_POINTS)
      return { lines: lines.map((line) => endsOf(line, spans)), errorMetres: span.metres };
    const { line, from, worst, to } = span;
    spans.splice(spans.indexOf(span), 1, spanOf(line, from, worst), spanOf(line, worst, to));
  }
}

function spanOf(line: readonly Position[], from: number, to: number): Span {
  const span = { line, from, to, worst: from, metres: 0 };
  const [start, end] = [line[from], line[to]];
  for (let n = from + 1; n < to; n++) {
    const point = line[n];
    const metres = point && start && end ? nearestOn(start, end, point).metres : 0;
    if (metres > span.metres) Object.assign(span, { worst: n, metres });
  }
  return span;
}

function endsOf(line: readonly Position[], spans: readonly Span[]): Position[] {
  const kept = spans.flatMap((span) => (span.line === line ? span.to : []));
  return [0, ...kept].flatMap((n) => line[n] ?? []);
}

/** How near a straight stretch comes to a place, and at what fraction of its length. The earth is flat that close. */
function nearestOn(start: Position, end: Position, place: Position): { metres: number; fraction: number } {
  const shrink = Math.cos(radians(place.latitude));
  const east = ({ longitude }: Position): number =>
    (((longitude - start.longitude + 540) % 360) - 180) * shrink;
  const [x, y] = [east(end), end.latitude - start.latitude];
  const [placeX, placeY] = [east(place), place.latitude - start.latitude];
  const fraction = Math.max(0, Math.min(1, (placeX * x + placeY * y) / (x * x + y * y) || 0));
  const [missX, missY] = [placeX - fraction * x, placeY - fraction * y];
  return { metres: EARTH_RADIUS_METRES * radians(Math.sqrt(missX * missX + missY * missY)), fraction };
}

/** A straight stretch of a track, with the metres before it. */
export interface Stretch {
  start: Position;
  end: Position;
  before: number;
  metres: number;
}

export function stretchesOf(lines: Lines): Stretch[] {
  const stretches: Stretch[] = [];
  for (const line of lines)
    for (const [n, end] of line.entries()) {
      const start = line[n - 1];
      if (start)
        stretches.push({ start, end, before: lengthOf(stretches), metres: metresBetween(start, end) });
    }
  return stretches;
}

export function metresOf(lines: Lines): number {
  return lengthOf(stretchesOf(lines));
}

function lengthOf(stretches: readonly Stretch[]): number {
  const last = stretches.at(-1);
  return last ? last.before + last.metres : 0;
}

export interface Pass {
  /** From the track's beginning. */
  along: number;
  /** From the place. */
  metres: number;
}

/** Where a track first comes about as near to a place as it ever does, once it has gone `after` metres. */
export function passOf(
  stretches: readonly Stretch[],
  place: Position,
  { after = 0, within = Infinity } = {},
): Pass | undefined {
  const passes = stretchesNear(stretches, place, within).flatMap(({ start, end, before, metres: length }) => {
    const { metres, fraction } = nearestOn(start, end, place);
    const along = before + fraction * length;
    return along >= after && metres <= within ? { along, metres, before, until: before + length } : [];
  });
  const nearest = passes.reduce((least, { metres }) => Math.min(least, metres), Infinity);
  const first = passes.find(({ metres, until }, n) => {
    const next = passes[n + 1];
    const isClosingIn = next?.before === until && next.metres < metres;
    return metres <= nearest + AS_NEAR_METRES && !isClosingIn;
  });
  return first && { along: first.along, metres: first.metres };
}

/** A rough sieve, since a large file asks this of 25 million pairs. */
function stretchesNear(stretches: readonly Stretch[], place: Position, within: number): Stretch[] {
  const { latitude, longitude } = place;
  const north = EARTH_RADIUS_METRES * radians(1);
  const east = north * Math.cos(radians(latitude));
  return stretches.filter(({ start, metres }) => {
    const reach = within + metres;
    if (Math.abs(start.latitude - latitude) * north > reach) return false;
    const degrees = Math.abs(start.longitude - longitude);
    return Math.min(degrees, 360 - degrees) * east <= reach;
  });
}

export function positionAlong(stretches: readonly Stretch[], along: number): Position | undefined {
  const stretch = stretches.findLast(({ before }) => before <= along);
  if (!stretch) return undefined;
  const { start, end, before, metres } = stretch;
  const between = (axis: keyof Position): number =>
    start[axis] + ((along - before) / metres || 0) * (end[axis] - start[axis]);
  // Across the 180th meridian, the way between two longitudes is not the way between the numbers.
  if (Math.abs(end.longitude - start.longitude) > 180) return start;
  return { latitude: between("latitude"), longitude: between("longitude") };
}
