import type { Incident } from "../../core/records/incidents.ts";
import { andThen, beside, type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { gameStaff, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { withIncident } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { answerByText, commentOn } from "./answer.ts";
import { describeIncidents, pathOf } from "./describe.ts";
import { lookAtEmergencyDetails } from "./emergency-details.ts";
import { incidentForm, readIncidentForm } from "./form.ts";
import { acknowledge, changeIncident } from "./handle.ts";
import { incidentData, incidentTopic } from "./view.ts";

const ONE = "/games/:game/incidents/:incident";
const incidentStaff = withIncident(gameStaff);

type AtIncident = InGame & { incident: Incident };

export function incidentPages(router: Router, web: Web): void {
  const { store, views, live } = web;

  async function shownForm(incident: Incident): Promise<Partial<Record<string, string>>> {
    return (await describeIncidents(store, [incident])).map(incidentForm)[0] ?? {};
  }

  async function show(
    ctx: Context,
    visitor: AtIncident,
    typed: object = {},
    refusals?: Refusal[],
  ): Promise<void> {
    const { staff, game, course, incident } = visitor;
    // First, so that the timeline has the look in it.
    const emergency = await lookAtEmergencyDetails(web, staff, incident);
    const form = { ...(await shownForm(incident)), ...typed };
    await views.page(
      ctx,
      "safety/incidents/page",
      { ...(await incidentData(web, game, incident)), course, emergency, form },
      refusals,
    );
  }

  /** A form with one box to type in, which has the same name as its address. */
  function takes(
    name: string,
    act: (visitor: AtIncident, typed: string, ctx: Context) => Promise<Outcome<Incident>>,
    said: string,
  ): void {
    router.post(`${ONE}/${name}`, incidentStaff, async (ctx, visitor) => {
      const typed = field(ctx, name);
      const done = (await act(visitor, typed, ctx)).mapErr(beside(name));
      return done.isOk()
        ? seeOther(ctx, pathOf(done.value), said)
        : show(ctx, visitor, { [name]: typed, to: field(ctx, "to") }, done.error);
    });
  }

  router.get(ONE, incidentStaff, (ctx, visitor) => show(ctx, visitor));

  router.get(`${ONE}/live`, incidentStaff, async (ctx, { staff, incident }) =>
    live.stream(ctx, incidentTopic(web, incident, staff.role === "organiser")),
  );

  router.post(ONE, incidentStaff, async (ctx, visitor) => {
    const { staff, incident } = visitor;
    const { form, report } = readIncidentForm(ctx, await shownForm(incident));
    const saved = await andThen(report, (valid) => changeIncident(web, staff, incident.id, valid));
    return saved.isOk() ? seeOther(ctx, pathOf(incident), "Saved.") : show(ctx, visitor, form, saved.error);
  });

  router.post(`${ONE}/acknowledge`, incidentStaff, async (ctx, { staff, incident }) =>
    (await acknowledge(web, staff, incident.id)).map(() => seeOther(ctx, pathOf(incident))),
  );

  router.post(`${ONE}/reopen`, incidentStaff, async (ctx, { staff, incident }) =>
    (await changeIncident(web, staff, incident.id, { status: "acknowledged" })).map(() =>
      seeOther(ctx, pathOf(incident)),
    ),
  );

  takes(
    "answer",
    ({ staff, incident }, text, ctx) => answerByText(web, staff, incident.id, { text, to: field(ctx, "to") }),
    "The text is on its way. The timeline shows whether it arrives.",
  );
  takes(
    "comment",
    ({ staff, incident }, text) => commentOn(web, staff, incident.id, text),
    "Added to the timeline.",
  );
  takes(
    "outcome",
    async ({ staff, incident }, outcome) =>
      tidy(outcome) === ""
        ? refuse("outcome_missing")
        : changeIncident(web, staff, incident.id, { status: "closed", outcome }),
    "The incident is closed.",
  );
}
