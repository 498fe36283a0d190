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
