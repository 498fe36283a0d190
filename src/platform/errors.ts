/** A reason not to start, worded for the person at the terminal. */
export class StartupError extends Error {}

export function errorCode(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}
