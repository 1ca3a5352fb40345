import { fileURLToPath } from "node:url";
import express from "express";
import { api } from "./api.ts";
import { frontEnd } from "./front-end.ts";
import { mcpAt } from "./mcp.ts";
import { storekey } from "./storekey.ts";

const port = Number(process.env.PORT ?? 5173);
const origin = `http://127.0.0.1:${port}`;

await storekey.resourceMetadata(`${origin}/mcp`).catch((error: Error) => {
  const policy = fileURLToPath(new URL("../policy.yaml", import.meta.url));
  console.error(`${error.message}\nStart Storekey with this app's origin and policy:\n`);
  console.error(`STOREKEY_ALLOWED_ORIGINS=${origin} STOREKEY_POLICY_FILE="${policy}" storekey dev`);
  process.exit(1);
});

express()
  .use("/api", api)
  .use(mcpAt(`${origin}/mcp`))
  .use(await frontEnd())
  .listen(port, "127.0.0.1", (error) => {
    if (error) throw error;
    console.log(`The app is at ${origin}, and its MCP server at ${origin}/mcp`);
  });
