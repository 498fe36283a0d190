import type { IncomingMessage, ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { type Endpoint, type Incoming, invalid, problem, type Reply } from "./endpoints/endpoint.ts";
import { insightsEndpoints } from "./endpoints/insights.ts";
import { messagesEndpoints } from "./endpoints/messages.ts";
import { silentAuthEndpoints } from "./endpoints/silent-auth.ts";
import { templateEndpoints } from "./endpoints/templates.ts";
import { verifyEndpoints } from "./endpoints/verify.ts";
import type { Call, Fault } from "./faults.ts";
import type { World } from "./world.ts";

export interface LoggedCall {
  call: Call;
  phone: string | undefined;
  body: unknown;
  /** Of the answer, even if that was then lost. 0 if the call was lost before anything was done. */
  status: number;
  at: number;
}

const CALLS_KEPT = 1000;
/** The field that a forced 422 blames. */
const BLAMED: Partial<Record<Call, string>> = {
  start: "workflow[0].to",
  text: "to",
};

/** Takes a request through authentication, any armed fault and its endpoint, and logs it in `calls`. */
export function dispatcher(
  world: World,
  isAuthorised: (header: string) => Promise<boolean>,
  calls: LoggedCall[],
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  // Templates come first, or "templates" would be read as a request's id.
  const endpoints = [
    templateEndpoints,
    verifyEndpoints,
    messagesEndpoints,
    insightsEndpoints,
    silentAuthEndpoints,
  ].flatMap((make) => make(world));

  return async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url ?? "/", world.url);
    const body = await readJson(request);
    const endpoint = endpoints.find(({ method, path }) => method === request.method && path.test(pathname));
    if (!endpoint) return write(response, problem(404, "There is no such resource."));

    const { call } = endpoint;
    // A silent check is made by the phone's browser, which has no token, and has faults of its own.
    const fromApp = call !== "silent";
    const refused = fromApp && !(await isAuthorised(request.headers.authorization ?? ""));
    const [, id = "", subId = ""] = endpoint.path.exec(pathname) ?? [];
    const incoming = { id, subId, query, body };
    const phone = endpoint.phoneOf?.(incoming);
    const fault = fromApp && !refused ? world.faults.take(call, phone) : undefined;
    const reply = refused
      ? problem(401, "The token is missing, wrong or expired.")
      : act(endpoint, { ...incoming, fault });

    calls.push({ call, phone, body, status: reply?.status ?? 0, at: world.clock() });
    if (calls.length > CALLS_KEPT) calls.shift();
    if (world.settings.latencyMs > 0) await sleep(world.settings.latencyMs, undefined, { ref: false });
    answer(response, reply, fault);
  };
}

/** Undefined unless it is JSON and says so. */
async function readJson(request: IncomingMessage): Promise<unknown> {
  const raw = await text(request);
  if (raw === "" || !request.headers["content-type"]?.startsWith("application/json")) return undefined;
  try {
    return JSON.parse(raw);
  } catch {
    return undefined;
  }
}

function act(endpoint: Endpoint, incoming: Incoming): Reply | undefined {
  const { fault } = incoming;
  if (fault === "timeout" || fault === "drop" || fault === "garbled") return undefined;
  const reason = "The simulator was told to refuse this.";
  if (fault === "422") return invalid({ name: BLAMED[endpoint.call] ?? "body", reason });
  if (fault === "422-from")
    return invalid({ name: endpoint.call === "start" ? "workflow[0].from" : "from", reason });

  const status = Number(fault);
  if (Number.isNaN(status)) return endpoint.handle(incoming);
  endpoint.onForced?.(status, incoming);
  return problem(status, reason);
}

function answer(response: ServerResponse, reply: Reply | undefined, fault: Fault | undefined): void {
  if (fault === "drop" || fault === "drop-after") response.destroy();
  else if (fault === "garbled")
    response.writeHead(200, { "content-type": "text/html" }).end("<h1>Sign in to this network</h1>");
  else if (reply && fault !== "timeout-after") write(response, reply);
  // A timeout is left hanging until the caller gives up.
}

function write(response: ServerResponse, { status, body, location }: Reply): void {
  response.statusCode = status;
  if (location) response.setHeader("location", location);
  if (body)
    response.setHeader("content-type", status >= 400 ? "application/problem+json" : "application/json");
  response.end(body && JSON.stringify(body));
}
