import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from "pino";

/** One JSON object a line, on stderr, which leaves stdout to what a person has to read. */
export function createLog(level: string, stream: DestinationStream = stderr()): Logger {
  return pino(
    {
      level,
      base: { pid: process.pid },
      timestamp: stdTimeFunctions.isoTime,
      serializers: { err: describeError },
    },
    stream,
  );
}

function stderr(): DestinationStream {
  // A full disk must not take the app down with its log.
  return destination({ fd: 2, sync: true }).on("error", () => undefined);
}

/** Errors carry requests and rows in their other properties, and now and then a number in their message. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const stack = (error.stack ?? error.message).replace(/\d{6,}/g, "[number]");
  return { stack, cause: error.cause === undefined ? undefined : describeError(error.cause) };
}
