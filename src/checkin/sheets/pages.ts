import type { Refusal } from "../../core/rules/refusal.ts";
import { explain } from "../../core/wording/reasons.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import { deskStaff } from "../../web/access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import { formOrJson, type Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { countLines, enterSheet, SHEET_BYTES } from "./enter-sheet.ts";
import type { PlannedLine } from "./planner.ts";

const PATH = "/desk/:checkpoint/sheet";
const MOST_GOOD_LINES_SHOWN = 300;

export function sheetPages(router: Router, web: Web): void {
  const { views } = web;

  router.get(PATH, deskStaff, (ctx, { checkpoint }) =>
    views.page(ctx, "checkin/sheets/sheet", { checkpoint }),
  );

  router.post(
    PATH,
    deskStaff,
    async (ctx, { staff, game, checkpoint }) => {
      const [text, dryRun] = [field(ctx, "text"), field(ctx, "step") !== "enter"];
      const contest = await contestOf(web.store, game);
      const sheet = await enterSheet(web, staff, { ...contest, checkpoint }, { text, dryRun });
      const page = { checkpoint, form: { text } };
      if (sheet.isErr()) return views.page(ctx, "checkin/sheets/sheet", page, sheet.error);
      const { lines } = sheet.value;
      if (dryRun) return views.page(ctx, "checkin/sheets/sheet", { ...page, preview: previewOf(lines) });
      const leftOut = lines.filter(({ fate }) => fate === "refused");
      const tone = leftOut.length > 0 ? "warning" : "good";
      seeOther(ctx, `/games/${game.id}/corrections`, { text: outcomeOf(lines, leftOut), tone });
    },
    formOrJson(SHEET_BYTES),
  );
}

function previewOf(lines: readonly PlannedLine[]): object {
  const inDoubt = (line: PlannedLine): number => Number(line.fate !== "refused" && line.longGap === true);
  const good = lines.filter(({ problem }) => !problem).sort((a, b) => inDoubt(b) - inDoubt(a));
  const say = (problem: Refusal | undefined): string => (problem ? explain(problem) : "");
  return {
    troubled: lines.filter(({ problem }) => problem).map((line) => ({ ...line, message: say(line.problem) })),
    good: good.slice(0, MOST_GOOD_LINES_SHOWN),
    unshown: Math.max(0, good.length - MOST_GOOD_LINES_SHOWN),
    arrivals: countLines(lines, "arrival"),
    already: countLines(lines, "already"),
    kept: countLines(lines, "unknown") + countLines(lines, "sighting"),
    refused: countLines(lines, "refused"),
  };
}

function outcomeOf(lines: readonly PlannedLine[], leftOut: readonly PlannedLine[]): string {
  const [recorded, kept] = [countLines(lines, "arrival"), countLines(lines, "unknown")];
  return [
    `Recorded ${recorded} ${recorded === 1 ? "arrival" : "arrivals"}.`,
    kept > 0 && `Kept ${kept} unknown ${kept === 1 ? "bib" : "bibs"} for an organiser to match.`,
    leftOut.length > 0 &&
      `Left out ${leftOut.length === 1 ? "line" : "lines"} ${leftOut.map(({ line }) => line).join(", ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
