// Writes src/generated from the server's OpenAPI document.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import openapiTS, { astToString } from "openapi-typescript";
import { parse } from "yaml";

const DOCUMENT = new URL("../../../adapters-web/src/main/resources/docs/openapi.yaml", import.meta.url);
const NOTICE = "// Generated from the OpenAPI document by `npm run generate`.\n\n";
const SERVICE_API = /^\/api\/v1\/service\/|^\/tenants\/provision$/;

/** The text of each generated file, by its name. */
export async function generate() {
  const document = parse(readFileSync(DOCUMENT, "utf8"));
  const routes = Object.entries(document.paths)
    .filter(([path]) => SERVICE_API.test(path))
    .flatMap(([path, methods]) =>
      Object.entries(methods).map(
        ([method, operation]) =>
          `  /** ${operation.summary} */\n  ${operation.operationId}: ${JSON.stringify(routeOf(document, path, method, operation))},\n`,
      ),
    );
  const types = await openapiTS(document, { defaultNonNullable: false, emptyObjectsUnknown: true });
  return {
    "api.ts": NOTICE + astToString(types),
    "service-routes.ts": `${NOTICE}export const serviceRoutes = {\n${routes.join("")}} as const;\n`,
  };
}

function routeOf(document, path, method, operation) {
  const resolve = (node) =>
    node?.$ref
      ? node.$ref
          .split("/")
          .slice(1)
          .reduce((at, key) => at[key], document)
      : node;
  const parameters = (operation.parameters ?? []).map(resolve);
  const [status, reply] = Object.entries(operation.responses).find(([code]) => code.startsWith("2"));
  const [type, content] = Object.entries(reply.content ?? {})[0] ?? [];
  const schema = resolve(content?.schema);

  // A call takes its parameters and its body's fields in one object.
  const fields = Object.keys(resolve(operation.requestBody?.content["application/json"].schema)?.properties ?? {});
  if (parameters.some(({ name }) => fields.includes(name))) {
    throw new Error(`${operation.operationId} has a parameter and a field of one name.`);
  }
  return {
    method: method.toUpperCase(),
    path,
    takesBody: Boolean(operation.requestBody),
    gives: status === "204" ? "nothing" : type,
    required: schema?.required ?? [],
    list: parameters.some(({ name }) => name === "cursor")
      ? Object.keys(schema.properties).find((name) => schema.properties[name].type === "array")
      : undefined,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, text] of Object.entries(await generate())) {
    writeFileSync(new URL(`../src/generated/${name}`, import.meta.url), text);
  }
}
