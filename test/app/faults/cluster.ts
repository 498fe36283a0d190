import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { PASSWORD } from "../../support/app.ts";
import { newLocation, postgresServer, type StoreKind } from "../../support/postgres.ts";
import { sql } from "../../support/postgres-server.ts";
import { launch, simulatedAccount } from "../../support/process.ts";

const REFUSE_WRITES_WHEN_FULL = `
  CREATE TABLE disk (is_full boolean); INSERT INTO disk VALUES (false);
  CREATE FUNCTION refuse_when_full() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF (SELECT is_full FROM disk) THEN RAISE 'No space left on device' USING ERRCODE = 'disk_full'; END IF;
    RETURN NULL;
  END $$;
  DO $$ DECLARE name text; BEGIN
    FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'disk' LOOP
      EXECUTE format('CREATE TRIGGER disk BEFORE INSERT OR UPDATE OR DELETE ON %I EXECUTE FUNCTION refuse_when_full()', name);
    END LOOP;
  END $$;`;

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** Real processes in live mode on one store, behind a balancer that does not know which are alive. */
export async function startCluster(kind: StoreKind, extraEnv = {}) {
  const location = await newLocation(kind);
  const { dataDir, databaseUrl } = location;
  const fullFlag = join((await newLocation("lowdb")).dataDir, "full");
  const urls: string[] = [];
  let turn = 0;
  const anyUrl = () => urls[turn++ % urls.length];
  const { simulator, env } = await simulatedAccount(anyUrl);
  const settings = {
    ...env,
    DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl,
    ADMIN_PASSWORD: PASSWORD,
    VONAGE_TIMEOUT_MS: "1500",
    VONAGE_RATE: "100",
    TRUST_PROXY: "1",
    DISK_FULL_FLAG: fullFlag,
    ...extraEnv,
  };
  const processes: ReturnType<typeof launch>[] = [];
  const crashes: string[] = [];

  async function start(n: number) {
    // The same port again, as under a service manager.
    const PORT = urls[n] ? new URL(urls[n]).port : "0";
    const running = launch(
      [],
      { ...settings, PORT },
      { nodeFlags: ["--import", new URL("disk.mjs", import.meta.url).href] },
    );
    processes[n] = running;
    running.exited.then(({ stderr }) => running.child.killed || crashes.push(stderr.slice(-2000)));
    urls[n] = await running.listening();
    // Its first page is slow to make, and on a busy machine the next kill could come before any is served.
    await fetch(`${urls[n]}/result/447700900999`).then((response) => response.text());
  }

  onTestFinished(async () => {
    await Promise.all(processes.map((running) => running.kill()));
    await simulator.close();
  });
  await Promise.all((databaseUrl ? [0, 1] : [0]).map(start));
  if (databaseUrl) await sql(databaseUrl, REFUSE_WRITES_WHEN_FULL);

  async function setDiskFull(full: boolean) {
    if (databaseUrl) await sql(databaseUrl, `UPDATE disk SET is_full = ${full}`);
    else if (full) writeFileSync(fullFlag, "");
    else rmSync(fullFlag);
  }

  return {
    location,
    simulator,
    anyUrl,
    size: processes.length,
    /** What was said by any process that stopped without being told to. */
    crashes,
    async killAndRestart(n: number) {
      await processes[n].kill();
      await start(n);
    },
    async fillDisk(forMs: number) {
      await setDiskFull(true);
      await sleep(forMs);
      await setDiskFull(false);
    },
    async crashDatabase() {
      const server = await postgresServer();
      await server.stop({ crash: true });
      await server.start();
    },
  };
}
