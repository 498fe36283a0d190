import { err, ok } from "neverthrow";
import type { z } from "zod";
import type { Outcome, Refusal } from "../core/rules/refusal.ts";
import type { Reason } from "../core/wording/reasons.ts";
import type { Context } from "../web/context.ts";
import { type Access, formOrJson, type Router } from "../web/router.ts";
import { nothing } from "./fields.ts";
import { wholeFile } from "./file-body.ts";
import { bodyOf, readInput, soundFields } from "./read-input.ts";

/** What the OpenAPI document says of an endpoint. */
export interface Operation {
  id: string;
  method: "get" | "post" | "patch" | "delete";
  path: string;
  summary: string;
  description?: string;
  access: { name: string };
  /** The query of a GET, and otherwise the body. */
  input?: z.ZodObject;
  /** The body may also be form-encoded. */
  takesForm?: boolean;
  /** The body is a file of one of these types, which `sentFile` gives, and `input` is the query. */
  takesFile?: readonly string[];
  status: 200 | 201 | 204;
  answer?: z.ZodObject;
  /** What it answers with 202, which its handler sets, when it keeps what it cannot yet act on. */
  kept?: z.ZodObject;
  /** In bytes, where the usual is too little. */
  bodyLimit?: number;
  /** Refusals of its own, beyond those of its guard and its schema. */
  refusals?: readonly Reason[];
}

interface Endpoint<Visitor, Input extends z.ZodObject, Answer extends z.ZodObject>
  extends Omit<Operation, "method" | "path" | "status"> {
  access: Access<Visitor>;
  input?: Input;
  answer?: Answer;
  /** What the use case would say of these fields. Asked when others are misshapen, so that one answer lists all. */
  problemsWith?(
    fields: Partial<z.output<Input>>,
    visitor: Visitor,
    misshapen: ReadonlySet<Refusal["field"]>,
  ): Refusal[];
}

type Handle<Visitor, Input, Answer> = (
  visitor: Visitor,
  input: Input,
  ctx: Context,
) => Promise<Outcome<Answer>>;

type Register = <
  Visitor,
  Input extends z.ZodObject,
  Answer extends z.ZodObject,
  Kept extends z.ZodObject = never,
>(
  path: string,
  endpoint: Endpoint<Visitor, Input, Answer> & { input: Input; answer: Answer; kept?: Kept },
  handle: Handle<Visitor, z.output<Input>, z.output<Answer> | z.output<Kept>>,
) => void;

/** Adds each endpoint to the router and to the description at once, so that the two cannot differ. */
export class Endpoints {
  readonly operations: Operation[] = [];
  readonly get = this.#register("get", 200);
  readonly create = this.#register("post", 201);
  readonly post = this.#register("post", 200);
  readonly patch = this.#register("patch", 200);
  readonly #router: Router;

  constructor(router: Router) {
    this.#router = router;
  }

  delete<Visitor>(
    path: string,
    endpoint: Endpoint<Visitor, never, never>,
    handle: (visitor: Visitor) => Promise<Outcome<unknown>>,
  ): void {
    this.operations.push({ ...endpoint, method: "delete", path, status: 204 });
    this.#router.delete(path, endpoint.access, async (ctx, visitor) =>
      (await handle(visitor)).map(() => send(ctx, 204, null)),
    );
  }

  #register(method: Operation["method"], status: Operation["status"]): Register {
    return (path, endpoint, handle) => {
      this.operations.push({ ...endpoint, method, path, status });
      const { input, answer, takesForm = false, takesFile, problemsWith, bodyLimit } = endpoint;
      // A record that was read can be changed and sent back whole.
      const readOnly = Object.keys(method === "patch" ? answer.shape : {}).filter(
        (name) => !(name in input.shape),
      );
      const body = bodyLimit === undefined ? undefined : (takesFile ? wholeFile : formOrJson)(bodyLimit);
      this.#router[method](
        path,
        endpoint.access,
        async (ctx, visitor) => {
          const given =
            method === "get" || takesFile || input === nothing
              ? ok(ctx.query)
              : bodyOf(ctx, takesForm, [...readOnly, "_csrf"]);
          if (given.isErr()) return given;
          const read = readInput(input, given.value);
          if (read.isErr()) {
            const misshapen = new Set(read.error.map(({ field }) => field));
            const more = problemsWith?.(soundFields(input, given.value), visitor, misshapen) ?? [];
            return err([...read.error, ...more.filter(({ field }) => !misshapen.has(field))]);
          }
          return (await handle(visitor, read.value, ctx)).map((answer) =>
            send(ctx, ctx.status === 202 ? 202 : status, answer),
          );
        },
        body,
      );
    };
  }
}

function send(ctx: Context, status: number, body: Record<string, unknown> | null): void {
  if (status === 201) ctx.set("Location", `${ctx.path.replace(/\/$/, "")}/${body?.id}`);
  ctx.status = status;
  ctx.body = body;
}
