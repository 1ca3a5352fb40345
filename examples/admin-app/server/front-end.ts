import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import express from "express";
import { url } from "./storekey.ts";

const WEB = fileURLToPath(new URL("../web", import.meta.url));

/** Bundles the React app, and serves it. */
export async function frontEnd(): Promise<express.Router> {
  const { outputFiles } = await build({
    entryPoints: [`${WEB}/main.tsx`],
    define: { STOREKEY_URL: JSON.stringify(url) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return express
    .Router()
    .get("/main.js", (_req, res) => res.type("js").send(outputFiles[0]?.text))
    .use(express.static(`${WEB}/public`));
}
