import { createHash } from "node:crypto";
import { tidy } from "../../core/rules/text.ts";
import type { Context } from "../../web/context.ts";
import { field } from "../../web/request.ts";
import type { CourseFile } from "./course-file.ts";
import type { Home } from "./plan/tracks.ts";

/** What the preview's form says that each track draws. */
export function readHomes(ctx: Context, { tracks }: CourseFile): (Home | undefined)[] {
  return tracks.map((_, n) => {
    const chosen = field(ctx, `track${n}`);
    if (chosen === "course" || chosen === "none") return chosen;
    const name = tidy(/^route:(.+)/.exec(chosen)?.[1] ?? "");
    return name === "" ? undefined : (`route:${name}` as const);
  });
}

/** Changes with any choice, so that an import can tell whether it is the one that was previewed. */
export function markOf(homes: readonly Home[]): string {
  return createHash("sha256").update(JSON.stringify(homes)).digest("base64url");
}
