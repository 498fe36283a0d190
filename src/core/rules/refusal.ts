import { type Err, err, type Result } from "neverthrow";
import type { Values } from "../wording/fill.ts";
import type { Reason } from "../wording/reasons.ts";

export interface Refusal {
  reason: Reason;
  /** The form field or JSON property at fault. */
  field?: string;
  values?: Values;
}

/** Either it was done, or here is everything that stood in the way. */
export type Outcome<T> = Result<T, Refusal[]>;

export function refuse(reason: Reason, details: Omit<Refusal, "reason"> = {}): Err<never, Refusal[]> {
  return err([{ reason, ...details }]);
}

export function tooLong(field: string, label: string, text: string | null, most: number): Refusal[] {
  return text !== null && text.length > most ? [{ reason: "too_long", field, values: { label, most } }] : [];
}

/** For a form whose fields are read one by one, and whose problems are told all at once. */
export function problemsIn(...outcomes: readonly Outcome<unknown>[]): Refusal[] {
  return outcomes.flatMap((outcome) => (outcome.isErr() ? outcome.error : []));
}

/** One more step that has to wait. A longer flow reads better with `safeTry`. */
export async function andThen<From, To>(
  outcome: Outcome<From>,
  next: (value: From) => Promise<Outcome<To>>,
): Promise<Outcome<To>> {
  return outcome.isOk() ? next(outcome.value) : err(outcome.error);
}

export function beside(field: string): (refusals: Refusal[]) => Refusal[] {
  return (refusals) => refusals.map((refusal) => ({ ...refusal, field }));
}
