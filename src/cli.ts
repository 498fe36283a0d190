#!/usr/bin/env node
import { parseArgs } from "node:util";
import { type Config, readConfig } from "./app/settings/config.ts";
import { readEnvironment } from "./app/settings/env-file.ts";
import { createLog } from "./app/startup/log.ts";
import { StartupError } from "./platform/errors.ts";
import { packageVersion } from "./platform/package-files.ts";

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  json: { type: "boolean" },
  force: { type: "boolean" },
  country: { type: "string" },
} as const;

type Flags = ReturnType<typeof readArguments>["values"];

interface Command {
  /** What follows the name. Capitals are an argument, and square brackets mark what may be left out. */
  takes: string;
  does: string;
  /** Imports what it needs, so that no command waits for another's modules. */
  run(argument: string, flags: Flags): Promise<void>;
}

const COMMANDS: Readonly<Record<string, Command>> = {
  "": {
    takes: "",
    does: "Serve",
    run: async () => (await import("./app/commands/serve.ts")).serve(settings()),
  },
  demo: {
    takes: "",
    does: "Try a sample game in mid-play; nothing is sent or kept",
    run: async () => (await import("./app/commands/demo.ts")).demo(readEnvironment(".env", process.env)),
  },
  roster: {
    takes: "FILE [--country GB] [--json]",
    does: "Show how a roster would be read",
    async run(file, { country = defaultCountry(), json = false }) {
      process.exitCode = await (await import("./app/commands/roster.ts")).rosterCommand(file, {
        country,
        json,
      });
    },
  },
  "reset-password": {
    takes: "NAME",
    does: "Print a new password for a locked-out organiser",
    async run(name) {
      const { resetPasswordCommand } = await import("./app/commands/reset-password.ts");
      await resetPasswordCommand(name, settings().location, createLog("warn"));
    },
  },
  doctor: {
    takes: "[PHONE]",
    does: "Try the live set-up; with PHONE, a real code too",
    run: async (phone) => (await import("./app/commands/doctor.ts")).doctor(settings(), phone),
  },
  backup: {
    takes: "FILE",
    does: "Save the whole state, even in mid-game",
    run: async (file) =>
      (await import("./app/commands/backup.ts")).backupCommand(file, settings().location, createLog("warn")),
  },
  restore: {
    takes: "FILE [--force]",
    does: "Put a backup into the store",
    run: async (file, flags) =>
      (await import("./app/commands/backup.ts")).restoreCommand(
        file,
        flags,
        settings().location,
        createLog("warn"),
      ),
  },
};

function settings(): Config {
  return readConfig(readEnvironment(".env", process.env));
}

/** Reads this one setting alone, so that mistakes in the others do not stand in the way. */
function defaultCountry(): string {
  const { DEFAULT_COUNTRY, LC_ALL, LANG } = readEnvironment(".env", process.env);
  return readConfig({ DEFAULT_COUNTRY, LC_ALL, LANG }).defaultCountry;
}

function usageOf(name: string, { takes }: Command): string {
  return ["checkpoint", name, takes].filter((part) => part !== "").join(" ");
}

function help(): string {
  const lines = Object.entries(COMMANDS).map(
    ([name, command]) => `  ${usageOf(name, command).padEnd(48)}${command.does}`,
  );
  const footer = "Settings come from the environment or from .env; see .env.example.";
  return ["Usage:", ...lines, "  checkpoint --help, --version", "", footer].join("\n");
}

function readArguments(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new StartupError(`${error instanceof Error ? error.message.split(". ")[0] : error}.\n\n${help()}`);
  }
}

async function main(): Promise<void> {
  const { values: flags, positionals } = readArguments();
  if (flags.help) return console.log(help());
  if (flags.version) return console.log(packageVersion());
  const [name = "", argument = "", ...extra] = positionals;
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) throw new StartupError(`There is no command "${name}".\n\n${help()}`);
  const argumentFits = argument === "" ? !/^[A-Z]/.test(command.takes) : /^\[?[A-Z]/.test(command.takes);
  const flagsFit = Object.keys(flags).every((flag) => command.takes.includes(`--${flag}`));
  if (!argumentFits || !flagsFit || extra.length > 0)
    throw new StartupError(`Usage: ${usageOf(name, command)}`);
  await command.run(argument, flags);
}

try {
  await main();
} catch (error) {
  if (!(error instanceof StartupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
