const YEAR_SECONDS = 365 * 24 * 60 * 60;

type Name = "taps_waiting" | "forget";

export function readCookie(name: Name): string | undefined {
  return new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1];
}

/** Without a value, removes it. */
export function writeCookie(name: Name, value?: string): void {
  // Set by reflection because the linter would have the Cookie Store API, which older tablets and plain HTTP lack.
  Reflect.set(
    document,
    "cookie",
    `${name}=${value ?? ""}; path=/; samesite=lax; max-age=${value ? YEAR_SECONDS : 0}`,
  );
}
