import { coordinateProblems, type Fix } from "../../core/rules/positions.ts";
import type { Context } from "../../web/context.ts";
import { field } from "../../web/request.ts";

const MOST_METRES = 1_000_000;

/** A position that makes no sense is left out, and the rest goes on without it. */
export function postedFix(ctx: Context): Fix | undefined {
  const number = (name: string): number => Number.parseFloat(field(ctx, name));
  const given = { latitude: number("latitude"), longitude: number("longitude") };
  if (coordinateProblems(given).length > 0) return undefined;
  const metres = Math.ceil(number("accuracy"));
  return { ...given, accuracyMetres: metres > 0 && metres < MOST_METRES ? metres : null };
}
