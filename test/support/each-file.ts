import nunjucks from "nunjucks";
import { afterAll } from "vitest";
import { endFile } from "./after-file.ts";

afterAll(endFile);

// Each test starts an app of its own, and would otherwise spend much of its time compiling the same views.
if (!nunjucks.compiler.compile.cache) {
  const { compile } = nunjucks.compiler;
  const cache = new Map();
  const remembering = (source, ...rest) => {
    if (!cache.has(source)) cache.set(source, compile(source, ...rest));
    return cache.get(source);
  };
  nunjucks.compiler.compile = Object.assign(remembering, { cache });
}
