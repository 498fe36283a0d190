const [WIDTH, HEIGHT] = [360, 170];
const MARGIN = { left: 34, right: 16, top: 20, bottom: 26 };
/** With more points than this, their numbers would run into each other. */
const MOST_LABELS = 12;

export interface Chart {
  width: number;
  height: number;
  left: number;
  right: number;
  gridLines: { y: number; place: number }[];
  points: { x: number; y: number; place: number; number: number; labelled: boolean }[];
  line: string;
}

/** A line through these places, with first at the top. Undefined if there are too few to draw. */
export function placeChart(places: readonly (number | null)[]): Chart | undefined {
  const known = places.flatMap((place, n) => (place === null ? [] : { place, n }));
  if (known.length < 2) return undefined;
  const worst = Math.max(3, ...known.map(({ place }) => place));
  const [left, right] = [MARGIN.left, WIDTH - MARGIN.right];
  const round = (value: number): number => Math.round(value * 10) / 10;
  const xOf = (n: number): number => round(left + 10 + ((right - left - 10) * n) / (places.length - 1));
  const yOf = (place: number): number =>
    round(MARGIN.top + ((HEIGHT - MARGIN.top - MARGIN.bottom) * (place - 1)) / (worst - 1));
  const every = Math.ceil(places.length / MOST_LABELS);
  const points = known.map(({ place, n }) => ({
    x: xOf(n),
    y: yOf(place),
    place,
    number: n + 1,
    labelled: (places.length - 1 - n) % every === 0,
  }));
  const gridLines = [1, Math.round((1 + worst) / 2), worst].map((place) => ({ y: yOf(place), place }));
  return {
    width: WIDTH,
    height: HEIGHT,
    left,
    right,
    gridLines,
    points,
    line: points.map(({ x, y }) => `${x},${y}`).join(" "),
  };
}
