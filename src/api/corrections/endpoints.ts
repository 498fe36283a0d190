import { ok } from "neverthrow";
import { planning } from "../../checkin/corrections/revise.ts";
import { planShift, shiftProblems, shiftTimes } from "../../checkin/corrections/shift.ts";
import { swapBibs } from "../../checkin/corrections/swap.ts";
import { correctionsFor, undoCorrection } from "../../checkin/corrections/undo-correction.ts";
import { countLines, enterSheet, SHEET_BYTES } from "../../checkin/sheets/enter-sheet.ts";
import { explain } from "../../core/wording/reasons.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import { withCheckpoint, withCorrection, withOwnCheckpoint, withPlayer } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { pageById, pageQuery } from "../paging.ts";
import { playerAnswer, showPlayer } from "../players/schemas.ts";
import {
  correctionAnswer,
  correctionList,
  sheet,
  sheetAnswer,
  shift,
  shiftAnswer,
  showCorrection,
  swap,
} from "./schemas.ts";

const GAME = "/api/games/:game";

export function correctionEndpoints(api: Endpoints, web: Web): void {
  api.post(
    `${GAME}/checkpoints/:checkpoint/shift`,
    {
      id: "shiftTimes",
      summary: "Shift a checkpoint's times, for a clock that was wrong",
      access: withCheckpoint(gameOrganiser),
      input: shift,
      answer: shiftAnswer,
      refusals: [
        "shift_invalid",
        "shift_span_backwards",
        "shift_into_future",
        "arrival_clash",
        "reason_missing",
        "too_long",
      ],
      problemsWith: shiftProblems,
    },
    async (visitor, input) => {
      const { staff, checkpoint } = visitor;
      if (input.dryRun)
        return (await planShift(planning(web, staff), visitor, input)).map(({ count }) => ({
          shifted: count,
          correction: null,
        }));
      return (await shiftTimes(web, staff, checkpoint.id, input)).map(({ plan, correction }) => ({
        shifted: plan.count,
        correction: correction?.id ?? null,
      }));
    },
  );

  api.post(
    `${GAME}/checkpoints/:checkpoint/sheet`,
    {
      id: "enterSheet",
      summary: "Enter a paper sheet of bibs and times",
      description: "The good lines become witnessed arrivals, and send nothing. Sent twice, it adds nothing.",
      access: withOwnCheckpoint(gameStaff),
      input: sheet,
      answer: sheetAnswer,
      bodyLimit: SHEET_BYTES,
      refusals: ["sheet_empty", "sheet_too_long"],
    },
    async (visitor, { text, dryRun }) =>
      (await enterSheet(web, visitor.staff, visitor, { text, dryRun: dryRun ?? false })).map(
        ({ lines, correction }) => ({
          recorded: countLines(lines, "arrival"),
          already: countLines(lines, "already"),
          kept: countLines(lines, "unknown"),
          problems: lines.flatMap(({ line, problem }) =>
            problem ? { line, code: problem.reason, message: explain(problem) } : [],
          ),
          correction: correction?.id ?? null,
        }),
      ),
  );

  api.post(
    `${GAME}/players/:player/swap-bib`,
    {
      id: "swapBibs",
      summary: "Swap two players' bibs",
      description: "Each keeps their own arrivals.",
      access: withPlayer(gameOrganiser),
      input: swap,
      answer: playerAnswer,
      refusals: ["swap_with_self", "swap_without_bibs", "too_long"],
    },
    async (visitor, input) =>
      (await swapBibs(web, visitor.staff, visitor.player.id, input.with, input.reason ?? "")).map((player) =>
        showPlayer(player, visitor),
      ),
  );

  api.get(
    `${GAME}/corrections`,
    {
      id: "listCorrections",
      summary: "List moves, shifts, swaps, sheets and matches, in order of entry",
      description: "A marshal gets their own.",
      access: gameStaff,
      input: pageQuery,
      answer: correctionList,
    },
    async ({ staff, game }, query) => {
      const { items, next } = await pageById(query, (page) =>
        correctionsFor(web.store, staff, game.id, page),
      );
      return ok({ items: items.map((each) => showCorrection(each, game)), next });
    },
  );

  api.post(
    `${GAME}/corrections/:correction/undo`,
    {
      id: "undoCorrection",
      summary: "Undo a correction",
      description: "A marshal may undo only their own.",
      access: withCorrection(gameStaff),
      input: nothing,
      answer: correctionAnswer,
      refusals: ["forbidden", "correction_undone", "correction_overtaken", "arrival_clash"],
    },
    async ({ staff, game, correction }) =>
      (await undoCorrection(web, staff, correction.id)).map((undone) => showCorrection(undone, game)),
  );
}
