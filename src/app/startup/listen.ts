import { once } from "node:events";
import type { Server } from "node:http";
import { isIPv6 } from "node:net";
import { errorCode, StartupError } from "../../platform/errors.ts";

/** Longer than a reverse proxy keeps an idle connection, so that we never close one as it is reused. */
const KEEP_ALIVE_MS = 75_000;

/** Resolves with an address at which this machine can reach the server. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new StartupError(
      errorCode(error) === "EADDRINUSE"
        ? `Port ${port} is already in use. Stop what is using it, or set PORT to another.`
        : `Checkpoint cannot listen on ${host}, port ${port} (${errorCode(error)}). Check HOST and PORT.`,
    );
  }
  const address = server.address();
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : isIPv6(host) ? `[${host}]` : host;
  return `http://${name}:${typeof address === "object" && address ? address.port : port}`;
}

/** Lets requests in flight finish, for as long as `graceMs`. */
export async function stopListening(server: Server, graceMs: number): Promise<void> {
  const idle = setInterval(() => server.closeIdleConnections(), 25);
  const deadline = setTimeout(() => server.closeAllConnections(), graceMs);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(idle);
  clearTimeout(deadline);
}
