import { Client, type ClientBase, type ClientConfig, type QueryResultRow, TypeOverrides, types } from "pg";
import { StartupError } from "../../errors.ts";
import { translate } from "./errors.ts";

/** Runs SQL on one connection. Without values it may hold several statements, and then gives no rows. */
export type Run = <R extends QueryResultRow>(sql: string, values?: unknown[]) => Promise<R[]>;

export interface Connection {
  client: Client;
  run: Run;
  /** Does not wait for a server that may never answer. */
  drop(): void;
}

const CONNECT_TIMEOUT_MS = 4000;

export function settingsFor(url: string): ClientConfig {
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url.replace("@/", "@localhost/"))) {
    throw new StartupError(
      "DATABASE_URL must look like postgres://user:password@host:5432/database, " +
        "with any special characters in the password percent-encoded.",
    );
  }
  const parsers = new TypeOverrides();
  parsers.setTypeParser(types.builtins.INT8, Number);
  return {
    connectionString: url,
    fallback_application_name: "checkpoint",
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    // A last resort, for one connection that hangs while the others answer.
    query_timeout: 120_000,
    keepAlive: true,
    types: parsers,
  };
}

export function runOn(client: ClientBase): Run {
  return async <R extends QueryResultRow>(sql: string, values?: unknown[]): Promise<R[]> => {
    try {
      return (await client.query<R>(sql, values)).rows ?? [];
    } catch (error) {
      throw translate(error);
    }
  };
}

/** A broken connection also fails its queries, which is where the failure is dealt with. */
export function ignoreErrors(emitter: { on(event: "error", listener: () => void): unknown }): void {
  emitter.on("error", () => undefined);
}

export async function connect(settings: ClientConfig): Promise<Connection> {
  const client = new Client(settings);
  ignoreErrors(client);
  const drop = (): void => {
    client.end().catch(() => undefined);
    client.connection.stream.destroy();
  };
  try {
    await client.connect();
  } catch (error) {
    drop();
    throw translate(error);
  }
  return { client, run: runOn(client), drop };
}

export async function withConnection<R>(settings: ClientConfig, work: (run: Run) => Promise<R>): Promise<R> {
  const { run, drop } = await connect(settings);
  return work(run).finally(drop);
}
