// What the client makes of needs and replies that a working program and server would not give.
import { inspect } from "node:util";
import { afterAll, expect, test } from "vitest";
import table from "../../check-replies.json";
import { createAdmin, createClient, StorekeyUnavailableError } from "../src/index.js";
import { serve } from "./support.js";

const SECRET = "Bearer mqsft_secret";
const NEED = { scopes: ["orders:read"], shop: "a.test" };

let answer = (response) => response.end();
let asked = [];
const server = await serve((request, response) => {
  asked.push(request.url);
  if (request.url === "/elsewhere") response.end(JSON.stringify(table.caller));
  else answer(response);
});
const client = createClient({ url: server.url });
afterAll(server.close);

test.each(table.replies)("$name means $means", async ({ need, status, headers, body, caller, means, code }) => {
  const text = body?.replaceAll("'", '"') ?? JSON.stringify({ ...table.caller, ...caller });
  answer = (response) => response.writeHead(status, headers).end(text);

  const outcome = await client.check(SECRET, need).catch((error) => error);

  if (means === "allowed") {
    expect(outcome).toEqual({ allowed: true, caller: JSON.parse(text), deprecation: headers.Deprecation });
  } else if (means === "refused") {
    const challenge = headers["WWW-Authenticate"];
    expect(outcome).toEqual({ allowed: false, status, code, problem: JSON.parse(text), challenge });
  } else {
    expect(outcome).toBeInstanceOf(StorekeyUnavailableError);
    expect(inspect(outcome)).not.toContain("mqsft_secret");
  }
});

test("the need goes in the query as text, and nothing is cached", async () => {
  answer = (response) => response.setHeader("Cache-Control", "max-age=60").end(JSON.stringify(table.caller));
  asked = [];
  const need = { scopes: [], anyOf: ["a:b", "orders:read"], shop: "é &scope=x#" };

  await client.check(SECRET, need);
  await client.check(SECRET, need);

  const sent = "/api/v1/check?any_scope=a%3Ab&any_scope=orders%3Aread&shop=%C3%A9+%26scope%3Dx%23";
  expect(asked).toEqual([sent, sent]);
});

test.each([
  [{ scopes: ["a:b"] }, "just one of"],
  [{ scopes: ["a:b"], anyShop: false }, "just one of"],
  [{ scopes: ["a:b"], anyShop: "false" }, "just one of"],
  [{ ...NEED, anyShop: true }, "just one of"],
  [{ ...NEED, shop: undefined }, "shop is undefined"],
  [{ ...NEED, shop: undefined, anyShop: true }, "shop is undefined"],
  [{ ...NEED, shop: "" }, "shop is undefined"],
  [{ ...NEED, shop: ["a.test"] }, "shop is undefined"],
  [{ shop: "a.test" }, "scopes must be a list"],
  [{ ...NEED, scopes: "a:b" }, "scopes must be a list"],
  [{ ...NEED, scopes: [undefined] }, "scopes must be a list"],
  [{ ...NEED, anyOf: [] }, "at least one scope"],
  [{ ...NEED, anyOf: undefined }, "at least one scope"],
  [{ ...NEED, anyof: ["a:b"] }, "has no anyof"],
  [{ scopes: [], allShops: true }, "must name a scope"],
])("the need %j is an error, and nothing is asked", async (need, message) => {
  asked = [];

  await expect(client.check(SECRET, need)).rejects.toThrow(message);

  expect(asked).toEqual([]);
});

test.each([
  [undefined, "authentication_required"],
  [null, "authentication_required"],
  [" ", "authentication_required"],
  ["Bearer a\r\nX-API-Key: b", "invalid_credential"],
  ["Bearer 鍵", "invalid_credential"],
  [`Bearer ${"a".repeat(17_000)}`, "invalid_credential"],
])("header %# cannot be sent, and is a 401", async (header, code) => {
  expect(await client.check(header, NEED)).toMatchObject({ allowed: false, status: 401, code });
});

test.each([
  ["headers", () => {}],
  ["body", (response) => response.write("{")],
])("the time-out covers the %s", async (_, stall) => {
  answer = stall;

  await expect(createClient({ url: server.url, timeoutMs: 200 }).check(SECRET, NEED)).rejects.toThrow("in 200 ms");
});

test("an endless reply is cut off", async () => {
  answer = function more(response) {
    response.write(Buffer.alloc(1 << 20), (error) => error || more(response));
  };

  await expect(createClient({ url: server.url, timeoutMs: 60_000 }).check(SECRET, NEED)).rejects.toThrow("16 MiB");
});

test.each([undefined, "localhost:8080", "ftp://a.test", "http://me:hunter2@a.test", "http://a.test?a"])(
  "the address %s is refused, and not repeated",
  (url) => expect(() => createClient({ url })).toThrow(/^Storekey's url must be http or https(?!.*hunter2)/),
);

test("something else that answers 200 has done nothing for the service API", async () => {
  answer = (response) => response.end("{}");
  const admin = createAdmin({ url: server.url, serviceKey: "key" });

  for (const call of [
    () => admin.removeMember({ account_id: "acme", sub: "ada" }),
    () => admin.setAccountStatus({ account_id: "acme", status: "SUSPENDED" }),
    () => admin.findAccounts().next(),
    () => admin.exportAccount({ account_id: "acme" }),
  ]) {
    await expect(call()).rejects.toThrow(StorekeyUnavailableError);
  }
  expect(() => createAdmin({ url: server.url, serviceKey: undefined })).toThrow("serviceKey must be");
});
