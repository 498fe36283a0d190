import { err, ok, type Result } from "neverthrow";

const NAME_AND_EQUALS = /^(?:(?:export|set)\s+)?([a-z_][\w.-]*)\s*=/i;
/** Word processors curl the quotes, and not always the right way round. */
const QUOTED = /^(?:"(.*?)"|'(.*?)'|`(.*?)`|[“”„](.*?)[“”"]|[‘’](.*?)[‘’'])\s*(?:#.*)?$/s;
const OPENING_QUOTE = /^["'`“”„‘’]/;
const UNDECODED = /[\ufffd\0]/;

type Setting = [name: string, value: string];

/**
 * Gives the settings, or what is wrong with each line, without quoting it: it may hold a secret. Node's own
 * `parseEnv` refuses nothing. It loses the setting after a stray line, and cuts a password short at a #.
 */
export function parseEnvFile(text: string): Result<Setting[], string[]> {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const settings: Setting[] = [];
  const problems: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (/^(#|$)/.test(lines[at] ?? "")) continue;
    const last = lastLineOf(lines, at);
    const read = readSetting(lines.slice(at, last + 1).join("\n"));
    if (read.isOk()) settings.push(read.value);
    else problems.push(`Line ${at + 1} ${read.error}.`);
    at = last;
  }
  return problems.length > 0 ? err(problems) : ok(settings);
}

/** Only a pasted key runs over several lines, so that a forgotten quote cannot swallow other settings. */
function lastLineOf(lines: readonly string[], first: number): number {
  if (!lines[first]?.includes("-----BEGIN")) return first;
  const end = lines.findIndex((line, at) => at >= first && line.includes("-----END"));
  if (end < 0) return first;
  return /^["'`“”’]$/.test(lines[end + 1] ?? "") ? end + 1 : end;
}

function readSetting(line: string): Result<Setting, string> {
  const [start = "", name] = NAME_AND_EQUALS.exec(line) ?? [];
  const value = readValue(line.slice(start.length));
  if (UNDECODED.test(value ?? line)) return err("is not in UTF-8. Save the file again in that encoding");
  if (name === undefined) return err("is not NAME=value. If it is a comment, start it with #");
  if (value === undefined) return err(`opens a quote for ${name}. Close it at the end of the value`);
  return ok([name.toUpperCase(), value]);
}

/** A backslash is itself, as in a Windows path. */
function readValue(typed: string): string | undefined {
  if (!OPENING_QUOTE.test(typed.trim())) return typed.replace(/\s#.*/, "").trim();
  return QUOTED.exec(typed.trim())?.slice(1).join("");
}
