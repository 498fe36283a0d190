import { describe, expect, test } from "vitest";
import { DAY, MINUTE } from "../../src/core/rules/time.ts";
import { PASSWORD, startApp } from "../support/app.ts";
import { givePassword, whoIs } from "./support.ts";

describe("password guesses", () => {
  const behindProxy = () => startApp({ env: { TRUST_PROXY: "1" } });
  const from = (app, address) => app.visitor({ "x-forwarded-for": address });
  const guess = async (agent, username = "admin", password = "wrong") =>
    (await agent.post("/login", { username, password })).status;

  test("stop after ten at an account from one address, even if sent together, and only there", async () => {
    const app = await behindProxy();
    const stranger = from(app, "192.0.2.1");
    const answers = await Promise.all(Array.from({ length: 14 }, () => guess(stranger)));
    expect(answers.sort()).toEqual([...Array(10).fill(401), ...Array(4).fill(429)]);
    expect(await guess(stranger, "admin", PASSWORD)).toBe(429);
    expect(await guess(from(app, "198.51.100.9, 192.0.2.1"), "admin", PASSWORD)).toBe(429);
    expect(await guess(from(app, "192.0.2.2"), "admin", PASSWORD)).toBe(200);
    app.advance(5 * MINUTE);
    expect(await guess(stranger, "admin", PASSWORD)).toBe(200);
  });

  test("from many addresses leave each only two, and the organiser still gets in", async () => {
    const app = await behindProxy();
    for (let n = 0; n < 25; n++) await guess(from(app, `192.0.2.${n}`));
    const answers = [];
    for (let n = 1; n <= 3; n++) answers.push(await guess(from(app, `2001:db8::${n}`)));
    expect(answers).toEqual([401, 401, 429]);
    expect(await guess(from(app, "198.51.100.1"), "admin", PASSWORD)).toBe(200);
  });

  test("stop after thirty from an address, through a restart, except in a browser that is known", async () => {
    const first = await startApp();
    const known = await first.addMarshal("maya");
    await known.post("/logout");
    for (const name of ["ann", "bob", "cat"]) await first.addMarshal(name);
    for (let n = 0; n < 30; n++) expect(await guess(first.visitor(), ["ann", "bob", "cat"][n % 3])).toBe(401);
    await first.stop();

    const app = await startApp({ location: first.location });
    expect(await guess(app.visitor(), "maya", PASSWORD)).toBe(429);
    known.base = app.url;
    expect(await guess(known, "admin", PASSWORD)).toBe(429);
    expect(await guess(known, "maya", PASSWORD)).toBe(200);
  });

  test("get the same answer for a username that does not exist", async () => {
    const app = await startApp();
    const [real, unreal] = [
      await givePassword(app.visitor(), "admin", "x"),
      await givePassword(app.visitor(), "nemo", "x"),
    ];
    expect([unreal.status, unreal.text()]).toEqual([401, real.text()]);
  });
});

describe("a sign-in", () => {
  test("lasts through a game day and a restart, and ends after a week", async () => {
    const first = await startApp();
    await first.stop();
    const app = await startApp({ location: first.location });
    first.admin.base = app.url;
    app.advance(6 * DAY);
    expect(await whoIs(first.admin)).toBe("admin");
    app.advance(DAY);
    expect(await whoIs(first.admin)).toBeUndefined();
  });

  test("ends on the server when they sign out, or sign in again", async () => {
    const app = await startApp();
    for (const end of [() => givePassword(app.admin), () => app.admin.post("/logout")]) {
      const copy = app.visitor({ cookie: await app.admin.jar.getCookieString(app.url) });
      expect(await whoIs(copy)).toBe("admin");
      await end();
      expect(await whoIs(copy)).toBeUndefined();
    }
  });

  test("takes no write without its own CSRF token, and none from another site's form", async () => {
    const app = await startApp();
    const other = await app.signIn("admin");
    for (const _csrf of [[], "", "wrong", other.csrf])
      expect((await app.admin.fetch("/logout", app.admin.form({ _csrf }))).status).toBe(403);
    expect(await whoIs(app.admin)).toBe("admin");
    const elsewhere = app.visitor({ "sec-fetch-site": "cross-site" });
    expect((await elsewhere.post("/login", { username: "admin", password: PASSWORD })).status).toBe(403);
  });

  test("leads only to our own pages", async () => {
    const app = await startApp();
    const landing = async (next) => {
      const browser = app.visitor();
      const form = browser.form({ username: "admin", password: PASSWORD, next });
      return (await browser.fetch("/login", form)).headers.get("location");
    };
    expect(await landing("/staff?a=1")).toBe("/staff?a=1");
    const host = "example.invalid";
    for (const next of [
      `https://${host}`,
      `//${host}`,
      `/\\${host}`,
      `/.//${host}`,
      `/\t/${host}`,
      "javascript:1",
    ])
      expect(await landing(next), next).toBe("/");
  });

  test.each([
    ["https://game.example.org", true],
    ["http://game.example.org", false],
  ])("behind a proxy at %s has cookies that are secure: %s", async (PUBLIC_URL, secure) => {
    const app = await startApp({ env: { PUBLIC_URL, TRUST_PROXY: "1" } });
    const browser = app.visitor();
    const response = await browser.fetch("/login", browser.form({ username: "admin", password: PASSWORD }));
    const cookies = response.headers.getSetCookie();
    expect(cookies.map((cookie) => cookie.split("=")[0])).toContain("session");
    for (const cookie of cookies) {
      expect(cookie).toMatch(/httponly/i);
      expect(cookie).toMatch(/samesite=lax/i);
      expect(/; secure/i.test(cookie)).toBe(secure);
    }
  });
});
