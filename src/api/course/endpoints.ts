import { err, ok, safeTry } from "neverthrow";
import { tidy } from "../../core/rules/text.ts";
import { importCourse } from "../../organise/course-files/import-course.ts";
import { planCourse } from "../../organise/course-files/plan/plan.ts";
import type { Home } from "../../organise/course-files/plan/tracks.ts";
import { readCourseInWorker } from "../../organise/course-files/read-in-worker.ts";
import { removeTrack } from "../../organise/course-files/remove-track.ts";
import { MOST_BYTES } from "../../organise/files/limits.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import { withTrack } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { sentFile } from "../file-body.ts";
import { pageById, pageQuery } from "../paging.ts";
import { importAnswer, importQuery, showImport, showTrack, trackList } from "./schemas.ts";

const LISTS = ["text/csv", "text/tab-separated-values"];
const TRACKS = "/api/games/:game/tracks";

export function courseEndpoints(api: Endpoints, web: Web): void {
  api.post(
    "/api/games/:game/course",
    {
      id: "importCourse",
      summary: "Import a course from a file",
      description:
        "The body is GPX, KML, KMZ, IOF 3.0 course data or a workbook, told apart by its content, or a list sent as CSV. Checkpoints and routes are updated by name, and none is removed. At most 10 MB.",
      access: gameOrganiser,
      takesFile: ["application/xml", "application/octet-stream", ...LISTS],
      bodyLimit: MOST_BYTES,
      input: importQuery,
      answer: importAnswer,
      refusals: [
        "file_empty",
        "file_damaged",
        "file_too_large",
        "file_too_complex",
        "workbook_too_large",
        "map_too_large",
        "too_many_columns",
        "too_many_rows",
        "quote_unclosed",
        "xml_malformed",
        "xml_entities",
        "xml_too_deep",
        "xml_too_long",
        "course_unsupported",
        "course_list_undeclared",
        "course_is_roster",
        "course_iof_old",
        "course_file_empty",
        "course_only_grid",
        "course_entry_invalid",
        "course_full",
        "too_many_routes",
        "too_many_tracks",
      ],
    },
    async ({ staff, game }, { dryRun, route }, ctx) =>
      safeTry(async function* () {
        const options = { country: game.country, takesText: Boolean(ctx.is(LISTS)) };
        const file = yield* await readCourseInWorker(sentFile(ctx), options);
        const homes = file.tracks.map(() => homeCalled(route));
        if (dryRun !== "true")
          return ok(showImport(yield* await importCourse(web, staff, game.id, file, homes), false));
        const plan = await planCourse(web.store, game, file, homes);
        return plan.problems.length > 0 ? err(plan.problems) : ok(showImport(plan, true));
      }),
  );

  api.get(
    TRACKS,
    { id: "listTracks", summary: "List tracks", access: gameStaff, input: pageQuery, answer: trackList },
    async ({ game }, query) => {
      const { items, next } = await pageById(query, (page) =>
        web.store.find("tracks", { gameId: game.id }, page),
      );
      return ok({ items: items.map(showTrack), next });
    },
  );

  api.delete(
    `${TRACKS}/:track`,
    { id: "deleteTrack", summary: "Remove a track", access: withTrack(gameOrganiser) },
    ({ staff, track }) => removeTrack(web, staff, track),
  );
}

function homeCalled(route: string | undefined): Home | undefined {
  if (route === undefined) return undefined;
  return tidy(route) === "" ? "course" : `route:${tidy(route)}`;
}
