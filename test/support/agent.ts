import { load } from "cheerio";
import { CookieJar } from "tough-cookie";

/** A browser without JavaScript: it keeps cookies, follows redirects and posts the forms that it finds. */
export class Agent {
  readonly jar = new CookieJar(undefined, { allowSecureOnLocal: true });
  csrf = "";

  constructor(
    public base: string,
    public headers: Record<string, string> = {},
  ) {}

  /** One request, with no redirect followed. */
  async fetch(path: string, init: RequestInit = {}) {
    const url = new URL(path, this.base).href;
    const headers = { cookie: await this.jar.getCookieString(url), ...this.headers, ...init.headers };
    const response = await fetch(url, { ...init, headers, redirect: "manual" });
    for (const cookie of response.headers.getSetCookie()) await this.jar.setCookie(cookie, url);
    return response;
  }

  async get(path: string, init?: RequestInit): Promise<Page> {
    const response = await this.fetch(path, init);
    const html = await response.text();
    const location = response.headers.get("location");
    if (location) return this.get(location);
    const page = new Page(this, path, response, html);
    this.csrf = page.$("input[name=_csrf]").attr("value") || this.csrf;
    return page;
  }

  post(path: string, fields = {}) {
    return this.get(path, this.form(fields));
  }

  form(fields = {}): RequestInit {
    const pairs = Object.entries({ _csrf: this.csrf, ...fields }).flatMap(([name, value]) =>
      [value].flat().map((each) => [name, String(each)]),
    );
    return { method: "POST", body: new URLSearchParams(pairs) };
  }

  async json(method: string, path: string, body?: unknown) {
    const headers = { "content-type": "application/json", "x-csrf-token": this.csrf };
    const response = await this.fetch(path, {
      method,
      headers,
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text ? JSON.parse(text) : undefined };
  }
}

export class Page {
  readonly $;
  readonly status;

  constructor(
    readonly agent: Agent,
    readonly path: string,
    readonly response: Response,
    readonly html: string,
  ) {
    this.$ = load(html);
    this.status = response.status;
  }

  text(selector = "body") {
    return this.$(selector).text().replace(/\s+/g, " ").trim();
  }

  /** Fills in the form around the button with this label, and presses it. An undefined value unticks a box. */
  submit(label: string, typed = {}, within = "body") {
    const button = this.$(`${within} button`)
      .filter((_, each) => this.$(each).text().trim().startsWith(label))
      .first();
    if (button.length === 0) throw new Error(`No button "${label}" on ${this.path}: ${this.text()}`);
    const form = button.closest("form");
    const fields = {};
    for (const { name, value } of form.serializeArray()) fields[name] = [...(fields[name] ?? []), value];
    if (button.attr("name")) fields[button.attr("name")] = button.attr("value") ?? "";
    for (const [name, value] of Object.entries(typed)) {
      if (form.find(`[name="${name}"]`).length === 0) throw new Error(`No field "${name}" beside "${label}"`);
      fields[name] = value ?? [];
    }
    const action = button.attr("formaction") ?? form.attr("action") ?? this.path.split("?")[0];
    const request = this.agent.form({ _csrf: [], ...fields });
    return form.attr("method") === "post"
      ? this.agent.get(action, request)
      : this.agent.get(`${action}?${request.body}`);
  }
}
