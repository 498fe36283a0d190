import type { ArrivalRate, Period } from "../../core/rules/arrival-rate.ts";
import { roundLength, wallClock } from "../../core/rules/periods.ts";
import { clockTime, DAY, dayOf, HOUR, MINUTE } from "../../core/rules/time.ts";

/** As many times as fit side by side on a phone. */
const MOST_TICKS = 5;
/** The share of its period that a bar leaves empty on each side. */
const BAR_GAP = 0.1;

interface Bar extends Period {
  /** Such as "Sat 5 Jun, 10:00 to 10:15". */
  label: string;
  x: string;
  width: string;
  whole: { y: string; height: string };
  finish: { y: string; height: string };
}

/** Placed in per cent, like the map, so that it fits any width with its lettering the same size. */
export interface RateChart extends Pick<ArrivalRate, "earlier" | "later"> {
  /** What a bar covers, such as "5 minutes". */
  each: string;
  bars: Bar[];
  busiest: Bar | undefined;
  total: number;
  atFinish: number;
  gridLines: { y: string; count: number }[];
  ticks: { x: string; lines: string[] }[];
}

export function rateChart({ length, periods, earlier, later }: ArrivalRate, zone: string): RateChart {
  const most = Math.max(...periods.map(({ arrivals }) => arrivals));
  const step = gridStep(most);
  const top = step * Math.ceil(most / step);
  const column = (count: number): Bar["whole"] => ({
    y: percent(1 - count / top),
    height: percent(count / top),
  });
  const manyDays = new Set(periods.map(({ from }) => dayOf(from, zone))).size > 1;
  const bars = periods.map((period, n) => ({
    ...period,
    label: labelOf(period, length, manyDays, zone),
    x: percent((n + BAR_GAP) / periods.length),
    width: percent((1 - 2 * BAR_GAP) / periods.length),
    whole: column(period.arrivals),
    finish: column(period.atFinish),
  }));
  return {
    each: lengthInWords(length),
    bars,
    busiest: bars.find(({ arrivals }) => arrivals === most),
    total: periods.reduce((sum, { arrivals }) => sum + arrivals, 0),
    atFinish: periods.reduce((sum, { atFinish }) => sum + atFinish, 0),
    gridLines: Array.from({ length: top / step + 1 }, (_, n) => ({ y: column(n * step).y, count: n * step })),
    ticks: ticksOf(periods, length, manyDays, zone),
    earlier,
    later,
  };
}

function percent(share: number): string {
  return `${Math.round(share * 10_000) / 100}%`;
}

/** A round number, of which four or fewer reach the tallest bar. */
function gridStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, most / 4)));
  return power * ([1, 2, 5].find((each) => 4 * each * power >= most) ?? 10);
}

function ticksOf(periods: Period[], length: number, manyDays: boolean, zone: string): RateChart["ticks"] {
  const apart = roundLength((periods.length * length) / MOST_TICKS, length);
  let dayShown = "";
  let lastPlace = -Infinity;
  return periods.flatMap(({ from }, place) => {
    // When the clocks go back, the same time comes again an hour on, too close to be read.
    if (wallClock(from, zone) % apart !== 0 || place - lastPlace < (0.75 * apart) / length) return [];
    const day = dayOf(from, zone);
    const [weekday = "", ...date] = day.split(" ");
    const time = [clockTime(from, zone), ...(manyDays && day !== dayShown ? [weekday] : [])];
    [dayShown, lastPlace] = [day, place];
    return { x: percent(place / periods.length), lines: apart >= DAY ? [weekday, date.join(" ")] : time };
  });
}

function labelOf({ from, until }: Period, length: number, manyDays: boolean, zone: string): string {
  if (length === DAY) return dayOf(from, zone);
  if (length > DAY) return `${dayOf(from, zone)} to ${dayOf(until - 1, zone)}`;
  return `${manyDays ? `${dayOf(from, zone)}, ` : ""}${clockTime(from, zone)} to ${clockTime(until, zone)}`;
}

function lengthInWords(length: number): string {
  const [unit, name] = length >= DAY ? [DAY, "day"] : length >= HOUR ? [HOUR, "hour"] : [MINUTE, "minute"];
  return length === unit ? name : `${length / unit} ${name}s`;
}
