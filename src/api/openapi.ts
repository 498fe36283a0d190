import { STATUS_CODES } from "node:http";
import { z } from "zod";
import { groupBy } from "../core/rules/groups.ts";
import { statusOf } from "../core/wording/reasons.ts";
import type { Operation } from "./endpoints.ts";
import { nothing } from "./fields.ts";
import { problem } from "./problem.ts";
import { parametersOf, refusalsOf } from "./refusals.ts";

const SECURITY_SCHEMES = {
  token: { type: "http", scheme: "bearer", bearerFormat: "JWT", description: "From `/api/login/verify`." },
  browser: { type: "apiKey", in: "cookie", name: "session", description: "A signed-in browser." },
  csrf: {
    type: "apiKey",
    in: "header",
    name: "X-CSRF-Token",
    description: "The `_csrf` field of any staff form.",
  },
};

const WHO: Readonly<Record<string, string>> = {
  staff: "For all staff.",
  organiser: "For organisers.",
  "game staff": "For organisers and the game's marshals.",
  "desk staff": "For organisers and the checkpoint's marshals.",
};

const PATCHING =
  "A field that is left out stays as it is, null clears it, and one that can only be read is ignored.";

/** The OpenAPI 3.1 document, from the schemas that read the requests and type the answers. */
export function describeApi(operations: readonly Operation[], version: string): object {
  const paths = [...groupBy(operations, ({ path }) => path)].map(([path, sharing]) => [
    path.replace(/:(\w+)/g, "{$1}"),
    Object.fromEntries(sharing.map((operation) => [operation.method, describeOperation(operation)])),
  ]);
  const answers = operations.flatMap(({ answer, kept }) => [answer ?? [], kept ?? []].flat());
  return {
    openapi: "3.1.0",
    info: {
      title: "Checkpoint",
      version,
      description: "Check players in at the checkpoints of a live game.",
    },
    servers: [{ url: "/" }],
    paths: Object.fromEntries(paths),
    components: { schemas: components([...answers, problem]), securitySchemes: SECURITY_SCHEMES },
  };
}

function describeOperation(operation: Operation): object {
  const { id, method, summary, description, access, input, takesForm, takesFile } = operation;
  const sent = input && embedded(z.toJSONSchema(input, { io: "input" }));
  const inPath = parametersOf(operation).map((name) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const inQuery = Object.entries(((method === "get" || takesFile) && sent?.properties) || {}).map(
    ([name, schema]) => ({
      name,
      in: "query",
      schema,
    }),
  );
  const types = takesFile ?? [
    "application/json",
    ...(takesForm ? ["application/x-www-form-urlencoded"] : []),
  ];
  const content = Object.fromEntries(
    types.map((type) => [type, { schema: takesFile ? { type: "string", contentMediaType: type } : sent }]),
  );
  const byCookie = method === "get" ? { browser: [] } : { browser: [], csrf: [] };
  return {
    operationId: id,
    summary,
    description: [WHO[access.name], description, method === "patch" && PATCHING].filter(Boolean).join(" "),
    security: access.name === "anyone" ? [] : [{ token: [] }, byCookie],
    parameters: [...inPath, ...inQuery],
    ...(sent && method !== "get" && input !== nothing && { requestBody: { required: true, content } }),
    responses: responsesOf(operation),
  };
}

function responsesOf(operation: Operation): object {
  const { status, answer, kept } = operation;
  const refused = [...groupBy(refusalsOf(operation), statusOf)].map(([status, reasons]) => [
    status,
    {
      description: `${STATUS_CODES[status]}: ${reasons.map((reason) => `\`${reason}\``).join(", ")}`,
      content: { "application/problem+json": { schema: { $ref: addressOf(nameOf(problem)) } } },
    },
  ]);
  return {
    [status]: success(status, answer),
    ...(kept && { 202: success(202, kept) }),
    ...Object.fromEntries(refused),
  };
}

function success(status: number, answer: z.ZodType | undefined): object {
  const content = answer && { "application/json": { schema: { $ref: addressOf(nameOf(answer)) } } };
  return { description: STATUS_CODES[status], content };
}

function components(answers: readonly z.ZodType[]): object {
  const registry = z.registry<{ id: string }>();
  for (const answer of new Set(answers)) registry.add(answer, { id: nameOf(answer) });
  const { schemas } = z.toJSONSchema(registry, { uri: addressOf });
  return Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, embedded(schema)]));
}

/** Zod writes each schema as a document of its own. */
function embedded({ $schema, $id, ...schema }: z.core.JSONSchema.BaseSchema): z.core.JSONSchema.BaseSchema {
  return schema;
}

function nameOf(answer: z.ZodType): string {
  const title = answer.meta()?.title;
  if (!title) throw new Error("The schema of an answer needs a title");
  return title;
}

function addressOf(name: string): string {
  return `#/components/schemas/${name}`;
}
