import { expect, test } from "vitest";
import { operationsIn, startApi, validator } from "./client.ts";

// The other files here check each answer that they get against the document.

test("the document describes every endpoint under /api, each under its own id", async () => {
  const { document, router } = await startApi();
  const served = router.koa.stack
    .filter(({ path }) => path.startsWith("/api/") && path !== "/api/openapi.json")
    .map(({ methods, path }) => `${methods.at(-1)} ${path.replace(/:(\w+)/g, "{$1}")}`);
  const operations = operationsIn(document);
  expect(document.openapi).toBe("3.1.0");
  expect(operations.map(({ method, path }) => `${method} ${path}`).sort()).toEqual(served.sort());
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  for (const [, name] of JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g))
    expect(document.components.schemas).toHaveProperty([name.replace("#/components/schemas/", "")]);
});

test("the document and the server agree on the shape of a request", async () => {
  const { document, api, base } = await startApi();
  const { schema } = document.paths["/api/games/{game}/players"].post.requestBody.content["application/json"];
  const bodies = [
    { name: "A" },
    { name: "B", bib: 2, phone: null },
    { name: "C", bib: "3" },
    {},
    { name: 4 },
    { name: "E", bib: -5 },
    { name: "F", age: 6 },
  ];
  for (const body of bodies)
    expect((await api.post(`${base}/players`, body)).status === 201, JSON.stringify(body)).toBe(
      validator(document, schema).safeParse(body).success,
    );
});

test("an answer with a field too many, one too few or a time with no offset does not fit the document", async () => {
  const { document, api, base } = await startApi();
  const { body: game } = await api.get(base);
  const fits = (item) =>
    validator(document, { $ref: "#/components/schemas/GameList" }).safeParse({ items: [item], next: null })
      .success;
  const { name, ...nameless } = game;
  expect(
    [game, { ...game, publicKey: "x" }, nameless, { ...game, startsAt: "2030-06-01T09:00:00" }].map(fits),
  ).toEqual([true, false, false, false]);
});
