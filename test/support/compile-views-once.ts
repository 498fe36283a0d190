import nunjucks from "nunjucks";

// Each test starts an app of its own, and would otherwise spend much of its time compiling the same views.
const { compile } = nunjucks.compiler;
const compiled = new Map();
nunjucks.compiler.compile = (source, ...rest) => {
  if (!compiled.has(source)) compiled.set(source, compile(source, ...rest));
  return compiled.get(source);
};
