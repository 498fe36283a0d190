import { Result } from "neverthrow";
import type { Game } from "../../../core/records/games.ts";
import type { CheckpointSettings } from "../../../core/rules/games.ts";
import { readLocalTime } from "../../../core/rules/local-time.ts";
import type { Outcome } from "../../../core/rules/refusal.ts";
import type { Place } from "../course-file.ts";

export function readHours(game: Game, { hours }: Place): Outcome<Partial<CheckpointSettings>> {
  const read = (field: "opensAt" | "closesAt"): Outcome<number | null> =>
    readLocalTime(hours?.[field] ?? "", game.timeZone, { field });
  return Result.combine([read("opensAt"), read("closesAt")]).map(([opensAt, closesAt]) => ({
    opensAt: opensAt ?? undefined,
    closesAt: closesAt ?? undefined,
  }));
}
