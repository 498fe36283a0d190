import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { PASSWORD } from "../support/app.ts";
import { operationsIn, startApi } from "./client.ts";

const manual = readFileSync(new URL("../../docs/api.md", import.meta.url), "utf8");
const blocks = (language: string) =>
  [...manual.matchAll(/^```(\w+)\n(.*?)^```$/gms)].flatMap(([, each, code]) =>
    each === language ? code : [],
  );

test("the worked example plays a whole game, and prints what the manual says", async () => {
  const { url, put, adminStaff, simulator } = await startApi();
  const { phone } = await put("staff", { ...adminStaff, phone: "+447700900900" });
  const script = spawn("bash", ["-c", blocks("sh").join("\n")], {
    env: { PATH: process.env.PATH, CHECKPOINT_URL: url, IDENTIFIER: "07700 900900", PASSWORD },
  });
  onTestFinished(() => void script.kill());
  const closed = once(script, "close");
  const said = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) script[stream].on("data", (text) => (said[stream] += text));

  for (const [prompt, number] of [
    ["Your sign-in code: ", phone],
    ["Ada's code: ", "+447700900101"],
  ]) {
    await expect.poll(() => said.stderr).toContain(prompt);
    await expect.poll(() => simulator.lastCode(number)).toBeTruthy();
    script.stdin.write(`${simulator.lastCode(number)}\n`);
  }
  expect(await closed, said.stderr).toEqual([0, null]);
  expect([said.stdout]).toEqual(blocks("text"));
});

test("the manual's error is a real one, and its table lists every endpoint", async () => {
  const { api, base, document } = await startApi();
  const { body } = await api.post(`${base}/players`, { phone: "07700 900101", bib: true });
  expect(blocks("json").map((json) => JSON.parse(json))).toEqual([body]);
  const rows = manual.split("\n").filter((line) => line.startsWith("|"));
  for (const { method, path } of operationsIn(document)) {
    const row = rows.find((each) => each.includes(`${path.replace(/\{(\w+)\}/g, ":$1")}\``));
    expect(row, path).toContain(method);
  }
});
