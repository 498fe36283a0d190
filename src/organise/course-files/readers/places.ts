import type { Checkpoint } from "../../../core/records/games.ts";
import { metresBetween, type Position } from "../../../core/rules/positions.ts";
import { fold, tidy } from "../../../core/rules/text.ts";
import { LONGEST_CELL } from "../../files/limits.ts";
import type { Place } from "../course-file.ts";

/** Two marks of one name that are this close are one place, marked twice. */
const SAME_PLACE_METRES = 30;

/** A file's checkpoints, each once however often the file mentions it. */
export class Places {
  readonly all: Place[] = [];
  readonly #byName = new Map<string, Place[]>();

  /** A namesake elsewhere is another place: a course may have two called Water. */
  find(name: string, position?: Position): Place | undefined {
    return this.#byName
      .get(fold(nameFrom(name)))
      ?.find(
        (each) => !position || !each.position || metresBetween(each.position, position) < SAME_PLACE_METRES,
      );
  }

  add(written: string, position?: Position, settings: Place["settings"] = {}): Place {
    const name = nameFrom(written) || `Checkpoint ${this.all.length + 1}`;
    const known = this.find(name, position);
    if (known) return known;
    const place = { name, position, settings };
    this.all.push(place);
    // The last few are enough to tell by, and keep a file of nothing but namesakes quick.
    this.#byName.set(fold(name), [...(this.#byName.get(fold(name)) ?? []).slice(-50), place]);
    return place;
  }
}

export function nameFrom(written: string): string {
  return tidy(written.slice(0, LONGEST_CELL));
}

/** Undefined unless both are numbers. Programs write 0, 0 for a place that they do not know. */
export function positionFrom(north: string | undefined, east: string | undefined): Position | undefined {
  const [latitude = Number.NaN, longitude = Number.NaN] = [north, east].map((written) =>
    written?.trim() ? Number(written.replace(",", ".")) : Number.NaN,
  );
  const isKnown = Number.isFinite(latitude + longitude) && (latitude !== 0 || longitude !== 0);
  return isKnown ? { latitude, longitude } : undefined;
}

const START = /^(the |race |la |le )?(start|begin|depart|salida|inicio)\b/;
const FINISH = /^(the |race |la |l')?(finish|ziel|arrivee|meta|llegada)\b|^(end|fin|ende)$/;
const BOTH = /^\p{L}+ ?(\W|and|und|et|y) ?(finish|ziel|arrivee|meta|llegada|end)\b|^s ?[/&] ?f$/u;

/** What a name or a type says of a place. One that is both is the finish, and a loop sets out from it. */
export function kindCalled(words: string): Checkpoint["kind"] | undefined {
  const plain = fold(tidy(words));
  if (FINISH.test(plain) || isBothEnds(words)) return "finish";
  // "Start of the climb" is on the way.
  return START.test(plain) && !/^\S+ (of|des?|du|del|der)\b/.test(plain) ? "start" : undefined;
}

export function isBothEnds(words: string): boolean {
  const plain = fold(tidy(words));
  return BOTH.test(plain) && (START.test(plain) || plain.length <= 5);
}
