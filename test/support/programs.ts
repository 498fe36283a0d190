// Finds the machine's own builds of the programs that tests run.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

/** Debian keeps each major version's server here, off the PATH. */
const DEBIAN_POSTGRES = "/usr/lib/postgresql";
/** The first whose `initdb` can give a database an ICU collation. */
const OLDEST_POSTGRES = 15;
/** PostgreSQL refuses to run as root, so it runs as nobody. */
export const POSTGRES_USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

function onPath(name: string) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).filter((path) => existsSync(path));
}

/** Whether this `postgres` is new enough, and open to the user who has to run it. */
function canServe(postgres: string) {
  const { stdout } = spawnSync(postgres, ["--version"], {
    ...POSTGRES_USER,
    cwd: tmpdir(),
    encoding: "utf8",
  });
  return Number(/\d+/.exec(stdout ?? "")) >= OLDEST_POSTGRES;
}

/** Gives nothing where Playwright should look for the machine's Chrome. */
export function findChromium() {
  return process.env.CHROME_PATH || [...onPath("chromium-headless-shell"), ...onPath("chromium")][0];
}

/** The folder that holds `postgres` and `initdb`. */
export function findPostgres() {
  const debian = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).sort().reverse() : [];
  const installed = [
    ...onPath("postgres").map((path) => realpathSync(path)),
    ...debian.map((major) => join(DEBIAN_POSTGRES, major, "bin", "postgres")),
  ].find(canServe);
  return installed && dirname(installed);
}
