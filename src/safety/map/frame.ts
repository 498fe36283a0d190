import { type Position, radians } from "../../core/rules/positions.ts";

// Web Mercator, as tiles use, in units of the world's width.

const EQUATOR_METRES = 40_075_017;
/** Where Mercator's square ends. */
const MOST_LATITUDE = 85;
/** A single checkpoint is shown with about this much around it. */
const LEAST_WIDTH_METRES = 300;
/** Room at the edges, for labels. */
const FILL = 0.74;
const SHAPES = { wide: 3 / 2, square: 1 };

/** In per cent of the frame's width and height, so that a drawing stretches while its lettering does not. */
export interface Spot {
  x: number;
  y: number;
}

export interface Frame {
  shape: keyof typeof SHAPES;
  spotOf(position: Position): Spot;
  /** Its south-west and north-east corners, each as latitude and longitude. */
  bounds: number[];
  /** A round distance, and how much of the width it takes. */
  scale: { label: string; width: number };
}

/** `near` keeps a course that crosses the 180th meridian in one piece. */
function project({ latitude, longitude }: Position, near: Position): Spot {
  const north = radians(Math.max(-MOST_LATITUDE, Math.min(MOST_LATITUDE, latitude)));
  return {
    x: longitude / 360 - Math.round((longitude - near.longitude) / 360),
    y: -Math.asinh(Math.tan(north)) / (2 * Math.PI),
  };
}

function latitudeAt(y: number): number {
  return (Math.atan(Math.sinh(-2 * Math.PI * y)) * 180) / Math.PI;
}

export function frameAround(first: Position, others: readonly Position[]): Frame {
  const spots = [first, ...others].map((position) => project(position, first));
  const span = (axis: keyof Spot): { middle: number; size: number } => {
    const values = spots.map((spot) => spot[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, size: most - least };
  };
  const [across, down] = [span("x"), span("y")];
  const shape = across.size >= 1.25 * down.size ? "wide" : "square";
  const worldMetres = EQUATOR_METRES * Math.cos(radians(latitudeAt(down.middle)));
  const width = Math.max(across.size, down.size * SHAPES[shape], LEAST_WIDTH_METRES / worldMetres) / FILL;
  const height = width / SHAPES[shape];
  const [left, top] = [across.middle - width / 2, down.middle - height / 2];
  return {
    shape,
    spotOf(position) {
      const { x, y } = project(position, first);
      return { x: (100 * (x - left)) / width, y: (100 * (y - top)) / height };
    },
    bounds: [latitudeAt(top + height), left * 360, latitudeAt(top), (left + width) * 360],
    scale: scaleFor(width * worldMetres),
  };
}

function scaleFor(widthMetres: number): Frame["scale"] {
  const most = widthMetres / 3;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((step) => step * power <= most) ?? 1);
  return {
    label: metres < 1000 ? `${metres} m` : `${metres / 1000} km`,
    width: (100 * metres) / widthMetres,
  };
}
