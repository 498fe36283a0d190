import { err, ok } from "neverthrow";
import { CHECKPOINT_KINDS, type Checkpoint, type Game, order } from "../../core/records/games.ts";
import {
  CHECKPOINT_SETTINGS,
  GAME_SETTINGS,
  readTimeZone,
  withCheckpointSettings,
  withGameSettings,
} from "../../core/rules/games.ts";
import { readLocalTime, toLocalInput } from "../../core/rules/local-time.ts";
import { formatPosition, readPosition } from "../../core/rules/positions.ts";
import { type Outcome, problemsIn } from "../../core/rules/refusal.ts";
import { wholeNumberIn } from "../../core/rules/text.ts";
import type { Context } from "../../web/context.ts";
import { field, fieldList, fields, sentFields } from "../../web/request.ts";

export interface Posted<Settings> {
  /** As typed, to show again. */
  form: Partial<Record<string, string>>;
  settings: Outcome<Settings>;
}

export const LIMITS = ["timeLimitMinutes", "penaltyPerMinute", "overTimeMinutes"] as const;

export function gameForm(game: Game): object {
  return { ...game, startsAt: toLocalInput(game.startsAt, game.timeZone) };
}

export function checkpointForm(checkpoint: Checkpoint, { timeZone }: Game): object {
  const { opensAt, closesAt } = checkpoint;
  return {
    ...checkpoint,
    opensAt: toLocalInput(opensAt, timeZone),
    closesAt: toLocalInput(closesAt, timeZone),
    location: formatPosition(checkpoint),
    answers: checkpoint.answers.join("\n"),
  };
}

/** A setting for which the form has no field stays as in `before`. */
export function readGameForm(ctx: Context, before: Game): Posted<Game> {
  const form = { ...sentFields(ctx, ...GAME_SETTINGS), ...fields(ctx, "name", "startsAt", "keepClockTimes") };
  const readStart = (zone: string): Outcome<number | null> =>
    readLocalTime(form.startsAt ?? "", zone, { field: "startsAt", current: before.startsAt });
  // The start was shown in the old zone, so left alone it is the same moment whatever the new one.
  const asShown = readStart(before.timeZone);
  const leftAlone = asShown.isOk() && asShown.value === before.startsAt && !form.keepClockTimes;
  const startsAt = leftAlone ? asShown : readStart(readTimeZone(form.timeZone ?? "") ?? before.timeZone);
  const settings = withGameSettings(before, {
    name: form.name,
    timeZone: form.timeZone || undefined,
    country: form.country || undefined,
    startsAt: startsAt.unwrapOr(null),
    order: order.options.find((each) => each === form.order),
    teamRule: (["all", "any"] as const).find((rule) => rule === form.teamRule),
    ...numbersIn(form, ...LIMITS, "revisitSeconds"),
    laps: form.laps === undefined ? undefined : (wholeNumberIn(form.laps) ?? 1),
    ...ticksIn(ctx, "trustPhones", "sharedPhones", "joinOpen", "nameNext"),
  });
  return { form, settings: withProblemsOf(settings, startsAt) };
}

export function readCheckpointForm(ctx: Context, before: Checkpoint, game: Game): Posted<Checkpoint> {
  const form = { ...fields(ctx, ...CHECKPOINT_SETTINGS), ...sentFields(ctx, "location") };
  const post = sentFields(ctx, "question", "answers", "radiusMetres");
  const readTime = (field: "opensAt" | "closesAt"): Outcome<number | null> =>
    readLocalTime(form[field] ?? "", game.timeZone, { field, current: before[field] });
  const opensAt = readTime("opensAt");
  const closesAt = readTime("closesAt");
  // It is shown rounded, so left alone it must not be read back.
  const moved = form.location !== undefined && form.location !== formatPosition(before);
  const position = moved ? readPosition(form.location ?? "", "location") : ok({});
  const settings = withCheckpointSettings(before, {
    ...position.unwrapOr({}),
    name: form.name,
    kind: CHECKPOINT_KINDS.find((kind) => kind === form.kind),
    points: wholeNumberIn(form.points) ?? 1,
    required: form.required !== "",
    opensAt: opensAt.unwrapOr(null),
    closesAt: closesAt.unwrapOr(null),
    minMinutes: wholeNumberIn(form.minMinutes),
    maxMinutes: wholeNumberIn(form.maxMinutes),
    clue: form.clue,
    ...ticksIn(ctx, "unstaffed"),
    question: post.question,
    answers: post.answers?.split(/[\r\n]/),
    ...numbersIn(post, "radiusMetres"),
  });
  return { form, settings: withProblemsOf(settings, opensAt, closesAt, position) };
}

/** An unticked box sends nothing, so a form lists its boxes in `boxes`. One that the form does not have is left out. */
function ticksIn<Name extends string>(ctx: Context, ...names: Name[]): Partial<Record<Name, boolean>> {
  const ticks: Partial<Record<Name, boolean>> = {};
  for (const name of names) {
    const ticked = field(ctx, name) !== "";
    if (ticked || fieldList(ctx, "boxes").includes(name)) ticks[name] = ticked;
  }
  return ticks;
}

/** Null for an empty field. One that the form does not have is left out. */
export function numbersIn<Name extends string>(
  form: Partial<Record<string, string>>,
  ...names: Name[]
): Partial<Record<Name, number | null>> {
  const numbers: Partial<Record<Name, number | null>> = {};
  for (const name of names) if (form[name] !== undefined) numbers[name] = wholeNumberIn(form[name]);
  return numbers;
}

export function withProblemsOf<T>(outcome: Outcome<T>, ...others: Outcome<unknown>[]): Outcome<T> {
  const problems = problemsIn(outcome, ...others);
  return problems.length > 0 ? err(problems) : outcome;
}
