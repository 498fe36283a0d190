import type { Incident } from "../../core/records/incidents.ts";
import { andThen, beside, type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { findInInbox } from "../../messaging/texts/inbox.ts";
import { newSecret } from "../../platform/ids.ts";
import { findOne } from "../../platform/store/store.ts";
import { anyStaff, gameOrganiser, gameStaff, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { paged } from "../../web/paging.ts";
import { withIncident } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { watchFor } from "./banner-view.ts";
import { describeIncidents, timelinesOf } from "./describe.ts";
import { incidentForm, readIncidentForm } from "./form.ts";
import { acknowledge, answerByText, changeIncident, commentOn, lookAtEmergencyDetails } from "./handle.ts";
import { raiseIncident } from "./raise.ts";
import { incidentData, incidentTopic, unclosedIn, unclosedTopic } from "./view.ts";

const ALL = "/games/:game/incidents";
const ONE = `${ALL}/:incident`;
const incidentStaff = withIncident(gameStaff);

type AtIncident = InGame & { incident: Incident };

export function incidentPages(router: Router, web: Web): void {
  listPages(router, web);
  raisingPages(router, web);
  handlingPages(router, web);
}

function pathOf({ gameId, id }: Incident): string {
  return `/games/${gameId}/incidents/${id}`;
}

function listPages(router: Router, web: Web): void {
  const { store, views, live, clock } = web;

  router.get("/calls", anyStaff, async (ctx, { staff }) => {
    ctx.body = views.fragment("safety/incidents/watch", { watch: await watchFor(store, staff) });
    ctx.type = "html";
  });

  router.get("/calls/live", anyStaff, async (ctx) => live.stream(ctx));

  router.get(ALL, gameStaff, async (ctx, { game: { id: gameId } }) => {
    const closed = await paged(ctx, async (slice) =>
      describeIncidents(
        store,
        await store.find("incidents", { gameId, status: "closed" }, { ...slice, descending: true }),
      ),
    );
    const contacts = await store.count("safetyContacts", { gameId });
    await views.page(ctx, "safety/incidents/list", {
      unclosed: await unclosedIn(store, gameId),
      closed,
      contacts,
      now: clock(),
    });
  });

  router.get(`${ALL}/live`, gameStaff, async (ctx, { game }) => live.stream(ctx, unclosedTopic(web, game)));

  router.get("/games/:game/print/incidents", gameOrganiser, async (ctx, { game }) => {
    const incidents = await store.find("incidents", { gameId: game.id });
    const log = await describeIncidents(store, incidents);
    await views.page(ctx, "safety/incidents/print", { log, timelines: await timelinesOf(store, incidents) });
  });
}

function raisingPages(router: Router, web: Web): void {
  const { store, views } = web;

  async function showForm(
    ctx: Context,
    { game, course }: InGame,
    form: { player?: string },
    refusals?: Refusal[],
  ): Promise<void> {
    const player = await findOne(store, "players", { gameId: game.id, id: form.player ?? "" });
    await views.page(ctx, "safety/incidents/new", { course, player, form }, refusals);
  }

  router.get(`${ALL}/new`, gameStaff, async (ctx, visitor) => {
    const reply = await findInInbox(store, visitor.staff, query(ctx, "reply"));
    const form = {
      kind: query(ctx, "kind") === "note" ? "note" : "help",
      player: reply?.playerId ?? query(ctx, "player"),
      checkpoint: query(ctx, "checkpoint"),
      text: reply?.body,
      reply: reply?.id,
      key: newSecret(),
    };
    await showForm(ctx, visitor, form);
  });

  router.post(ALL, gameStaff, async (ctx, visitor) => {
    const { form, report } = readIncidentForm(ctx);
    const raised = await andThen(report, (valid) =>
      raiseIncident(web, visitor.staff, visitor.game.id, valid),
    );
    return raised.isOk() ? seeOther(ctx, pathOf(raised.value)) : showForm(ctx, visitor, form, raised.error);
  });
}

function handlingPages(router: Router, web: Web): void {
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
    act: (visitor: AtIncident, typed: string) => Promise<Outcome<Incident>>,
    said: string,
  ): void {
    router.post(`${ONE}/${name}`, incidentStaff, async (ctx, visitor) => {
      const typed = field(ctx, name);
      const done = (await act(visitor, typed)).mapErr(beside(name));
      return done.isOk()
        ? seeOther(ctx, pathOf(done.value), said)
        : show(ctx, visitor, { [name]: typed }, done.error);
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
    ({ staff, incident }, text) => answerByText(web, staff, incident.id, text),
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
