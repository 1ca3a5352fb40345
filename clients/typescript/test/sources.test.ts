import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../scripts/generate.js";
import { EXAMPLE, ROOT } from "./support.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const unindented = (code) => code.replace(/^ +/gm, "");

test("the generated files are those of the OpenAPI document", async () => {
  for (const [name, text] of Object.entries(await generate())) {
    const isCurrent = read(import.meta.dirname, "../src/generated", name) === text;
    expect(isCurrent, `${name} is stale. Run "npm run generate".`).toBe(true);
  }
});

test("the manual's TypeScript and Python are the example's", () => {
  const sources = ["server", "web", "test", "."].flatMap((folder) =>
    readdirSync(join(EXAMPLE, folder))
      .filter((name) => /\.(tsx?|py)$/.test(name))
      .map((name) => unindented(read(EXAMPLE, folder, name))),
  );
  const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
  const snippets = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) => [...read(ROOT, page).matchAll(/^```(?:tsx?|python)\n(.*?)^```/gms)])
    .flatMap(([, code]) => unindented(code).trim().split("\n\n"));

  expect(snippets.length).toBeGreaterThan(5);
  expect(snippets.filter((snippet) => !sources.some((source) => source.includes(snippet)))).toEqual([]);
});

test("the package has the server's version", () => {
  expect(read(ROOT, "pom.xml")).toContain(
    `<version>${JSON.parse(read(import.meta.dirname, "../package.json")).version}<`,
  );
});

test.each(["clients/typescript", "examples/admin-app", "testing/services"])(
  "the lock file of %s has no download address",
  (folder) => {
    const { packages } = JSON.parse(read(ROOT, folder, "package-lock.json"));
    expect(Object.values(packages).filter(({ resolved }) => resolved && !resolved.startsWith("file:"))).toEqual([]);
  },
);
