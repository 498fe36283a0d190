import { andThen, type Outcome, type Refusal } from "../../core/rules/refusal.ts";
import { gameOrganiser, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { withTrack } from "../../web/record-access.ts";
import { type Notice, seeOther, stepDone } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { atUploadField, markOf, readUpload, uploadBody } from "../files/upload-form.ts";
import { describePlan } from "./describe-plan.ts";
import { courseGpx } from "./gpx.ts";
import { readHomes } from "./homes-form.ts";
import { importCourse } from "./import-course.ts";
import { planCourse } from "./plan/plan.ts";
import { previewOf } from "./preview-view.ts";
import { readCourseInWorker } from "./read-in-worker.ts";
import { removeTrack } from "./remove-track.ts";

const IMPORT = "/games/:game/course/import";
const UPLOAD = "organise/course-files/upload";
const CHOICES_CHANGED: Notice = {
  text: "You changed what a track draws, so nothing is imported yet. Check the new preview, then import.",
  tone: "warning",
};

/** They must be added before the course's own pages, where `import` would be taken for a checkpoint's id. */
export function courseFilePages(router: Router, web: Web): void {
  const { store, views } = web;

  router.get(IMPORT, gameOrganiser, (ctx) => views.page(ctx, UPLOAD));

  router.post(IMPORT, gameOrganiser, submit, uploadBody);

  router.post(
    "/games/:game/tracks/:track/remove",
    withTrack(gameOrganiser),
    async (ctx, { staff, game, track }) =>
      (await removeTrack(web, staff, track)).map(({ name }) =>
        seeOther(ctx, `/games/${game.id}/course`, `Removed the track ${name}.`),
      ),
  );

  router.get("/games/:game/export/course.gpx", gameOrganiser, async (ctx, visitor) => {
    const tracks = await store.find("tracks", { gameId: visitor.game.id });
    ctx.attachment("course.gpx");
    ctx.body = courseGpx(visitor, tracks);
  });

  /** As with a roster, the preview carries the file, and each of its buttons sends it again. */
  async function submit(ctx: Context, { staff, game }: InGame): Promise<Outcome<unknown> | void> {
    const read = await andThen(await readUpload(ctx), async (upload) =>
      (await readCourseInWorker(upload.bytes, { country: game.country, takesText: true })).map((file) => ({
        upload,
        file,
      })),
    );
    if (read.isErr()) return askAgain(ctx, read.error);
    const { upload, file } = read.value;
    const plan = await planCourse(store, game, file, readHomes(ctx, file));
    const problems = plan.problems.length > 0 ? plan.problems : undefined;
    const wantsImport = field(ctx, "intent") === "import" && !problems;
    if (wantsImport && field(ctx, "shown") === markOf(plan.homes))
      return (await importCourse(web, staff, game.id, file, plan.homes)).map((done) =>
        seeOther(
          ctx,
          `/games/${game.id}/course`,
          stepDone(`Imported the course: ${describePlan(done) || "nothing changed"}.`),
        ),
      );
    const page = {
      ...previewOf(file, plan),
      ...(wantsImport && { notice: CHOICES_CHANGED }),
    };
    await views.page(ctx, "organise/course-files/preview", { ...page, upload }, problems);
  }

  function askAgain(ctx: Context, refusals: readonly Refusal[]): Promise<void> {
    return views.page(ctx, UPLOAD, { form: { text: field(ctx, "text") } }, atUploadField(ctx, refusals));
  }
}
