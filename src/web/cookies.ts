import { timingSafeEqual } from "node:crypto";
import type { z } from "zod";
import { fingerprint } from "../platform/ids.ts";
import type { AppContext } from "./context.ts";

/** For secrets of our own making, whose length is no secret. */
export function sameSecret(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** For a value that is its own proof, such as a random key. */
export function writePlainCookie(ctx: AppContext, name: string, value: string, maxAge: number): void {
  ctx.cookies.set(name, value, { maxAge, sameSite: "lax", httpOnly: true, signed: false, overwrite: true });
}

/** Signed, so that it comes back as it went or not at all. The browser's owner can read it. */
export function writeCookie(ctx: AppContext, name: string, value: object, maxAge: number): void {
  const payload = Buffer.from(JSON.stringify(value)).toString("base64url");
  writePlainCookie(ctx, name, `${payload}.${signature(ctx, name, payload)}`, maxAge);
}

export function readCookie<T>(ctx: AppContext, name: string, schema: z.ZodType<T>): T | undefined {
  const [payload, given] = ctx.cookies.get(name)?.split(".") ?? [];
  if (!payload || !given || !sameSecret(given, signature(ctx, name, payload))) return undefined;
  return schema.safeParse(JSON.parse(Buffer.from(payload, "base64url").toString())).data;
}

function signature(ctx: AppContext, name: string, payload: string): string {
  return fingerprint(String(ctx.app.keys), `cookie:${name}=${payload}`);
}
