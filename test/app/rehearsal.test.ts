import { expect, test } from "vitest";
import { startApp } from "../support/app.ts";

test("a failure is chosen in words, met at the desk, and mended", async () => {
  const app = await startApp();
  const ada = await app.addPlayer();
  const page = await app.admin.get("/practice");
  expect(page.text("select[name=fault]")).toContain("start: 402 (no credit)");
  expect(page.text("select[name=fault]")).not.toMatch(/: \d+(?!\d|(-from)? \()/);
  const armed = await page.submit("Make it fail", { fault: "start: 402", lasting: "yes" });
  await app.press(ada);
  await expect.poll(() => app.rowOf(ada)).toContain("out of credit");
  expect(app.simulator.faults()).toHaveLength(1);
  expect((await armed.submit("Mend everything")).text("#armed-faults")).toContain("working normally");
});
