import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { devDependencies } from "../package.json";
import { ROOT, run } from "./support.js";

const cwd = mkdtempSync(join(tmpdir(), "storekey-newcomer-"));

beforeAll(async () => {
  const packed = (await run(join(ROOT, "bin/build-package"))).stdout.trim();
  const others = ["express", "hono", "@types/express", "@types/node"].map((name) => `${name}@${devDependencies[name]}`);
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  await run("npm", ["install", "--prefer-offline", "--ignore-scripts", "--no-audit", packed, ...others], { cwd });
});

afterAll(() => rmSync(cwd, { recursive: true }));

test("in an empty project it guards a route of each framework, and lets nobody in without Storekey", async () => {
  cpSync(join(import.meta.dirname, "newcomer"), cwd, { recursive: true });
  const tsc = join(import.meta.dirname, "../node_modules/.bin/tsc");
  const options = "--strict --skipLibCheck --module nodenext --target es2022 app.ts".split(" ");
  await run(tsc, options, { cwd }).catch(({ stdout }) => expect.fail(stdout));
  // A developer's own settings must not reach the test's server.
  const env = { ...process.env, PATH: join(ROOT, "bin") + delimiter + process.env.PATH, STOREKEY_STORE: "nonsense" };

  const { stdout } = await run("node", ["app.js"], { cwd, env });

  expect(stdout.trim().split("\n")).toEqual([
    "live 200 200",
    "revoked 401 401",
    "live 200 200",
    "stopped 503 503",
    "replaced 503 503",
    "slow 503 503",
  ]);
});

test.each(["", "/hono", "/browser"])("@storekey/client%s needs nothing of Node's, as in a Worker", async (entry) => {
  const stdin = { contents: `export * from "@storekey/client${entry}"`, resolveDir: cwd };

  const { outputFiles } = await build({ stdin, bundle: true, platform: "neutral", write: false });

  expect(outputFiles[0].text).toContain("StorekeyUnavailableError");
  expect(outputFiles[0].text).not.toMatch(/\bprocess\.|\bBuffer\./);
});
