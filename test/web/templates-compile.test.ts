import nunjucks from "nunjucks";
import { expect, test } from "vitest";
import { packagePath } from "../../src/platform/package-files.ts";

// Nunjucks throws an included template's syntax error outside the request, where nothing can catch it.
test("every template compiles", () => {
  expect(nunjucks.precompile(packagePath("views"), { include: [/\.njk$/] })).toContain(
    "web/layouts/base.njk",
  );
});
