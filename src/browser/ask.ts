/** A connection that hangs for this long is as good as none. */
const PATIENCE_MS = 8000;

export function ask(url: string, init: RequestInit = {}): Promise<Response> {
  const signal = init.signal ?? AbortSignal.timeout(PATIENCE_MS);
  return fetch(url, { ...init, signal, headers: { "X-Requested-With": "desk", ...init.headers } });
}

export interface Problem {
  status: number;
  code: string;
  detail: string;
}

export type Answer<T> = { kind: "ok"; body: T } | ({ kind: "problem" } & Problem) | { kind: "none" };

/** Whatever is not our own JSON, such as a proxy's error or a Wi-Fi portal's page, counts as no answer. */
export async function askForJson<T>(url: string, init: RequestInit = {}): Promise<Answer<T>> {
  try {
    const response = await ask(url, { ...init, redirect: "error" });
    if (response.ok)
      return { kind: "ok", body: response.status === 204 ? JSON.parse("null") : await response.json() };
    if (!response.headers.get("Content-Type")?.startsWith("application/problem+json"))
      return { kind: "none" };
    const { status, code, detail }: Problem = await response.json();
    return { kind: "problem", status, code, detail };
  } catch {
    return { kind: "none" };
  }
}
