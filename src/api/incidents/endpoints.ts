import { ok } from "neverthrow";
import type { z } from "zod";
import { andThen } from "../../core/rules/refusal.ts";
import { answerByText, commentOn } from "../../safety/incidents/answer.ts";
import { timelinesOf } from "../../safety/incidents/describe.ts";
import { lookAtEmergencyDetails } from "../../safety/incidents/emergency-details.ts";
import { type Changes, changeIncident } from "../../safety/incidents/handle.ts";
import { raiseIncident } from "../../safety/incidents/raise.ts";
import { gameStaff } from "../../web/access.ts";
import { withIncident } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { pageById } from "../paging.ts";
import {
  incidentAnswer,
  incidentChanges,
  incidentList,
  incidentQuery,
  newAnswer,
  newIncident,
  newWords,
  showIncident,
  showLine,
} from "./schemas.ts";

const ALL = "/api/games/:game/incidents";
const ONE = `${ALL}/:incident`;
const access = withIncident(gameStaff);
const REFUSALS = [
  "incident_empty",
  "too_long",
  "player_unknown",
  "checkpoint_unknown",
  "position_half_given",
  "position_out_of_range",
] as const;

export function incidentEndpoints(api: Endpoints, web: Web): void {
  const { store } = web;

  api.get(
    ALL,
    {
      id: "listIncidents",
      summary: "List incidents, in order of entry",
      access: gameStaff,
      input: incidentQuery,
      answer: incidentList,
    },
    async ({ game }, { status, ...query }) => {
      const { items, next } = await pageById(query, (page) =>
        store.find("incidents", { gameId: game.id, status }, page),
      );
      return ok({ items: items.map((each) => showIncident(each, game)), next });
    },
  );

  api.create(
    ALL,
    {
      id: "createIncident",
      summary: "Raise a call for help, or a note",
      access: gameStaff,
      input: newIncident,
      answer: incidentAnswer,
      refusals: REFUSALS,
    },
    async ({ staff, game }, { status, outcome, ...report }) => {
      const raised = await raiseIncident(web, staff, game.id, asTyped(report));
      const settled = await andThen(raised, async (incident) =>
        status === undefined || status === "open"
          ? ok(incident)
          : changeIncident(web, staff, incident.id, { status, outcome }),
      );
      return settled.map((incident) => showIncident(incident, game));
    },
  );

  api.get(
    ONE,
    {
      id: "readIncident",
      summary: "Read an incident, with its timeline and the player's emergency contact",
      access,
      input: nothing,
      answer: incidentAnswer,
    },
    async ({ staff, game, incident }) => {
      const emergency = await lookAtEmergencyDetails(web, staff, incident);
      const lines = (await timelinesOf(store, [incident])).get(incident.id) ?? [];
      return ok({
        ...showIncident(incident, game),
        timeline: lines.map((line) => showLine(line, game)),
        ...emergency,
      });
    },
  );

  api.patch(
    ONE,
    {
      id: "updateIncident",
      summary: "Acknowledge, close, reopen or correct an incident",
      access,
      input: incidentChanges,
      answer: incidentAnswer,
      refusals: REFUSALS,
    },
    async ({ staff, game, incident }, changes) =>
      (await changeIncident(web, staff, incident.id, asTyped(changes))).map((saved) =>
        showIncident(saved, game),
      ),
  );

  api.post(
    `${ONE}/answer`,
    {
      id: "answerIncident",
      summary: "Answer by text, which also acknowledges it",
      access,
      input: newAnswer,
      answer: incidentAnswer,
      refusals: [
        "text_missing",
        "too_long",
        "nobody_to_answer",
        "number_unconnected",
        "number_stopped",
        "number_premium",
      ],
    },
    async ({ staff, game, incident }, answer) =>
      (await answerByText(web, staff, incident.id, answer)).map((saved) => showIncident(saved, game)),
  );

  api.post(
    `${ONE}/comment`,
    {
      id: "commentOnIncident",
      summary: "Add to an incident's timeline",
      access,
      input: newWords,
      answer: incidentAnswer,
      refusals: ["text_missing", "too_long"],
    },
    async ({ staff, game, incident }, { text }) =>
      (await commentOn(web, staff, incident.id, text)).map((saved) => showIncident(saved, game)),
  );
}

function asTyped<Fields extends z.output<typeof incidentChanges>>(fields: Fields): Fields & Changes {
  return { ...fields, playerId: fields.player, checkpointId: fields.checkpoint, who: fields.bib };
}
