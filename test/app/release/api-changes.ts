// Compares two OpenAPI documents from a caller's side.
import { operationsIn } from "../../api/client.ts";

/** Each thing that a document lets a caller rely on, and each field that it makes a caller send. */
function termsOf(document) {
  const offers = new Set<string>();
  const demands = new Map<string, string>();

  function walk(given, at: string, isRequest: boolean) {
    const schema = given.$ref ? document.components.schemas[given.$ref.split("/").at(-1)] : given;
    offers.add(at);
    for (const type of [schema.type ?? []].flat()) offers.add(`${at} as ${type}`);
    for (const value of schema.enum ?? ("const" in schema ? [schema.const] : []))
      offers.add(`${at} = ${JSON.stringify(value)}`);
    for (const choice of [...(schema.anyOf ?? []), ...(schema.oneOf ?? []), ...(schema.allOf ?? [])])
      walk(choice, at, isRequest);
    if (schema.items) walk(schema.items, `${at}[]`, isRequest);
    for (const [name, field] of Object.entries(schema.properties ?? {}))
      walk(field, `${at}.${name}`, isRequest);
    for (const name of schema.required ?? []) {
      if (isRequest) demands.set(`${at}.${name}`, at);
      else offers.add(`${at}.${name} in every answer`);
    }
  }

  for (const operation of operationsIn(document)) {
    const at = `${operation.method} ${operation.path}`;
    offers.add(at).add(`${at} as ${operation.operationId}`);
    for (const way of operation.security) offers.add(`${at} by ${Object.keys(way).join(" and ")}`);
    if (operation.security.length > 0) demands.set(`${at} sign-in`, at);
    for (const parameter of operation.parameters) {
      walk(parameter.schema, `${at} ${parameter.in}.${parameter.name}`, true);
      if (parameter.required) demands.set(`${at} ${parameter.in}.${parameter.name}`, at);
    }
    if (operation.requestBody?.required) demands.set(`${at} body`, at);
    for (const [type, { schema }] of Object.entries(operation.requestBody?.content ?? {})) {
      offers.add(`${at} takes ${type}`);
      walk(schema, `${at} body`, true);
    }
    for (const [status, { description, content = {} }] of Object.entries(operation.responses)) {
      offers.add(`${at} ${status}`);
      for (const [, code] of description.matchAll(/`(\w+)`/g)) offers.add(`${at} ${status} ${code}`);
      for (const { schema } of Object.values(content)) walk(schema, `${at} ${status}`, false);
    }
  }
  return { offers, demands };
}

/** What would stop a program that was written against `released`. */
export function breakingChanges(released, today): string[] {
  const [then, now] = [termsOf(released), termsOf(today)];
  const gone = [...then.offers].filter((offer) => !now.offers.has(offer));
  // A new operation or a new optional object may demand what it likes: no old caller sends it.
  const demanded = [...now.demands].filter(
    ([field, owner]) => then.offers.has(owner) && !then.demands.has(field),
  );
  return [...gone.map((offer) => `gone: ${offer}`), ...demanded.map(([field]) => `now required: ${field}`)];
}
