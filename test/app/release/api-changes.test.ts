import { expect, test } from "vitest";
import { breakingChanges } from "./api-changes.ts";
import { released } from "./surface.ts";

const PLAYERS = "/api/games/{game}/players";
const newPlayer = ({ paths }) => paths[PLAYERS].post.requestBody.content["application/json"].schema;

function changesAfter(edit) {
  const document = released("openapi");
  edit(document);
  return breakingChanges(released("openapi"), document);
}

test.each([
  [`gone: POST ${PLAYERS}`, ({ paths }) => delete paths[PLAYERS].post],
  [`gone: POST ${PLAYERS} 409`, ({ paths }) => delete paths[PLAYERS].post.responses[409]],
  [`gone: POST ${PLAYERS} body.team`, (document) => delete newPlayer(document).properties.team],
  [`gone: POST ${PLAYERS} 201.bib`, ({ components }) => delete components.schemas.Player.properties.bib],
  [
    `gone: POST ${PLAYERS} 201.id in every answer`,
    ({ components }) => components.schemas.Player.required.shift(),
  ],
  [
    'gone: GET /api/games/{game}/arrivals 200.items[].status = "sending"',
    ({ components }) => components.schemas.Arrival.properties.status.enum.shift(),
  ],
  [`gone: GET ${PLAYERS} query.after`, ({ paths }) => paths[PLAYERS].get.parameters.splice(1)],
  [`now required: POST ${PLAYERS} body.phone`, (document) => newPlayer(document).required.push("phone")],
  [`now required: POST ${PLAYERS} body.class`, (document) => newPlayer(document).required.push("class")],
])("the comparison reports %s", (change, edit) => {
  expect(changesAfter(edit)).toContain(change);
});

test("additions are no break", () => {
  const changes = changesAfter((document) => {
    document.paths["/api/games/{game}/runners"] = document.paths[PLAYERS];
    document.components.schemas.Arrival.properties.status.enum.push("queried");
    newPlayer(document).properties.kin = { type: "object", required: ["phone"] };
  });
  expect(changes).toEqual([]);
});
