import { expect } from "vitest";
import { z } from "zod";
import { startApp } from "../support/app.ts";

/** A validator built from the served document alone, and not from the schemas that produced it. */
export function validator(document, schema) {
  const text = JSON.stringify({ ...schema, $defs: document.components.schemas });
  return z.fromJSONSchema(JSON.parse(text.replaceAll("#/components/schemas/", "#/$defs/")));
}

export function operationsIn(document) {
  return Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      path,
      method: method.toUpperCase(),
    })),
  );
}

/** Calls the API as this agent, and fails the test on any answer that the document does not allow. */
export function client(document, agent) {
  const operations = operationsIn(document);

  async function send(method: string, path: string, init: RequestInit = {}) {
    const response = await agent.fetch(path, {
      ...init,
      method,
      headers: { "x-csrf-token": agent.csrf, ...init.headers },
    });
    const text = await response.text();
    const { status, headers } = response;
    const body = text ? JSON.parse(text) : undefined;
    const operation = operations.find(
      (each) =>
        each.method === method && new RegExp(`^${each.path.replace(/\{\w+\}/g, "[^/]+")}(\\?|$)`).test(path),
    );
    const said = `${method} ${path} answered ${status} ${text.slice(0, 300)}`;
    const described = operation.responses[status];
    expect(described, said).toBeDefined();
    expect(status, said).not.toBe(500);
    if (status >= 400) expect(described.description, said).toContain(`\`${body.code}\``);
    if (described.content) {
      const { schema } = described.content[headers.get("content-type").split(";")[0]];
      expect(validator(document, schema).safeParse(body).error, said).toBeUndefined();
    } else expect(text).toBe("");
    return { status, headers, body };
  }

  const json = (method: string) => (path: string, body: unknown) =>
    send(method, path, { headers: { "content-type": "application/json" }, body: JSON.stringify(body) });

  return {
    send,
    get: (path: string) => send("GET", path),
    delete: (path: string) => send("DELETE", path),
    post: json("POST"),
    patch: json("PATCH"),
    async create(path: string, body: unknown) {
      const created = await json("POST")(path, body);
      expect(created).toMatchObject({ status: 201 });
      return created.body;
    },
    items: async (path: string) => (await send("GET", path)).body.items,
  };
}

/** The app, with `api` calling as its organiser and `base` as the address of its game. */
export async function startApi(options = {}) {
  const app = await startApp(options);
  const { body: document } = await app.visitor().json("GET", "/api/openapi.json");
  const as = (agent) => client(document, agent);
  return { ...app, document, as, api: as(app.admin), base: `/api/games/${app.game.id}` };
}

/** A refusal as its status and each field's code. */
export function refusal({ status, body }) {
  return [status, ...(body.errors ?? []).map(({ field, code }) => (field ? `${field}: ${code}` : code))];
}
