// The package's entries for a back end, against the real server.
import { once } from "node:events";
import { buffer, text } from "node:stream/consumers";
import express from "express";
import { Hono } from "hono";
import { afterAll, describe, expect, test, vi } from "vitest";
import * as onExpress from "../src/express.js";
import * as onHono from "../src/hono.js";
import { createWebhooks, InvalidWebhookError } from "../src/index.js";
import { startStorekey } from "../src/testing/index.js";
import { EXAMPLE, realStorekey, run, serve } from "./support.js";

const SECRET = `whsec_${btoa("a secret of at least 32 bytes, for tests")}`;
const READ = { scopes: ["orders:read"] };

const deliveries = new EventTarget();
const receiver = await serve(async (request, response) => {
  deliveries.dispatchEvent(new CustomEvent("post", { detail: [await buffer(request), request.headers] }));
  response.end();
});
const storekey = await realStorekey({
  STOREKEY_WEBHOOK_URL: receiver.url,
  STOREKEY_WEBHOOK_SECRETS: SECRET,
  STOREKEY_WEBHOOK_EVENTS: "member.removed",
});
const { admin, client } = storekey;
const acme = await storekey.createAccount();
const globex = await storekey.createAccount();
const ada = await (await acme.addMember()).signIn();
const agency = await (await acme.addMember({ role: "MERCH", shops: [acme.shop] })).signIn();

afterAll(async () => {
  receiver.close();
  await storekey.stop();
});

async function expressApp() {
  const { guard } = onExpress;
  const show = (_, res) => res.json({ account: res.locals.caller.account_id, shop: res.locals.shop });
  const byShop = guard(client, { ...READ, shop: "shop" });
  const app = express()
    .get("/shops/:shop", byShop, show)
    .get("/write/:shop", guard(client, { scopes: ["orders:write"], shop: "shop" }), show)
    .get("/query", guard(client, { ...READ, shop: (req) => req.query.shop }), show)
    .get("/any", guard(client, { ...READ, anyShop: true }), show)
    .get("/all", guard(client, { ...READ, allShops: true }), show)
    .get("/typo", guard(client, { scopes: ["order:read"], anyShop: true }), show)
    .use("/nested/:shop", express.Router().get("/orders", byShop, show));
  const server = await serve(app);
  afterAll(server.close);
  return (path, init) => fetch(server.url + path, init);
}

function honoApp() {
  const { guard } = onHono;
  const show = (c) => Response.json({ account: c.var.caller.account_id, shop: c.var.shop });
  const byShop = guard(client, { ...READ, shop: "shop" });
  return new Hono()
    .get("/shops/:shop", byShop, show)
    .get("/write/:shop", guard(client, { scopes: ["orders:write"], shop: "shop" }), show)
    .get("/query", guard(client, { ...READ, shop: (c) => c.req.query("shop") }), show)
    .get("/any", guard(client, { ...READ, anyShop: true }), show)
    .get("/all", guard(client, { ...READ, allShops: true }), show)
    .get("/typo", guard(client, { scopes: ["order:read"], anyShop: true }), show)
    .use("/nested/*", byShop)
    .get("/nested/:shop/orders", show)
    .onError((error, c) => c.text(error.message, 500)).request;
}

describe.each([
  ["Express", await expressApp(), onExpress.guard],
  ["Hono", honoApp(), onHono.guard],
])("the guard for %s", (_, app, guard) => {
  const get = (path, { authorization }) => app(path, { headers: authorization ? { authorization } : {} });

  test("gives the handler the caller and the shop that was checked", async () => {
    const expected = { account: acme.id, shop: acme.shop };

    expect(await (await get(`/shops/${acme.shop.toUpperCase()}.`, agency)).json()).toEqual(expected);
    expect(await (await get(`/query?shop=${acme.shop}`, agency)).json()).toEqual(expected);
    expect(await (await get("/any", agency)).json()).toEqual({ account: acme.id });
    expect(await (await get("/all", ada)).json()).toEqual({ account: acme.id });
  });

  test.each([
    [401, "authentication_required", `/shops/${acme.shop}`, {}],
    [401, "invalid_credential", `/shops/${acme.shop}`, { authorization: "Bearer guess" }],
    [403, "shop_not_owned", `/shops/${globex.shop}`, ada],
    [403, "shop_not_in_grant", `/shops/${acme.shops[1]}`, agency],
    [403, "shop_not_in_grant", "/all", agency],
    [403, "insufficient_scope", `/write/${acme.shop}`, agency],
    [400, "invalid_request", "/shops/%20", ada],
    [400, "invalid_request", "/shops/*", ada],
  ])("passes on %i %s", async (status, code, path, credential) => {
    const reply = await get(path, credential);

    expect(await reply.json()).toMatchObject({ status, code });
    expect(reply.status).toBe(status);
    expect(reply.headers.get("Content-Type")).toContain("application/problem+json");
    expect(reply.headers.has("WWW-Authenticate")).toBe(status === 401);
  });

  test.each([
    [`/nested/${globex.shop}/orders`, "has no parameter"],
    ["/query", "gave no shop"],
    ["/typo", "unknown scope"],
  ])("takes %s for the server's own mistake", async (path, message) => {
    const reply = await get(path, ada);

    expect(await reply.text()).toContain(message);
    expect(reply.status).toBe(500);
  });

  test("cannot be made without a word on shops", () => {
    expect(() => guard(client, READ)).toThrow("just one of shop");
  });

  test("passes on that a key is being retired", async () => {
    const key = `old-key-${crypto.randomUUID()}`;
    await admin.importKey({ account_id: acme.id, key, name: "ERP", scope: "read" });
    await admin.setAccountMode({ account_id: acme.id, mode: "warn" });

    const reply = await get("/any", { authorization: `Bearer ${key}` });

    expect([reply.status, reply.headers.has("Deprecation")]).toEqual([200, true]);
  });
});

test("the guard in Python decides as the others do", async () => {
  const program = `import guard, sys
for shop in sys.argv[3:] + [None]:
    caller, problem = guard.check(sys.argv[2], "orders:read", shop, sys.argv[1])
    print(caller["account_id"] if caller else problem["code"])`;
  const input = [new URL(storekey.url).host, ada.authorization, acme.shop, globex.shop];

  const { stdout } = await run("python3", ["-Bc", program, ...input], { cwd: EXAMPLE });

  expect(stdout.trim().split("\n")).toEqual([acme.id, "shop_not_owned", "invalid_request"]);
});

describe("the service API", () => {
  const account_id = globex.id;

  test("lists follow every page, and fetch none before it is needed", async () => {
    const sent = vi.spyOn(globalThis, "fetch");
    const shops = admin.listAccountShops({ account_id, limit: 1 });
    const domains = [(await shops.next()).value.domain];
    expect(sent).toHaveBeenCalledTimes(1);
    sent.mockRestore();

    for await (const { domain } of shops) domains.push(domain);

    expect(domains).toEqual(globex.shops.toSorted());
  });

  test("an id stays text, and a change from an older version is refused", async () => {
    const member = { account_id, sub: "auth0|a/b?c#d%", email: "bo@globex.test" };
    const first = await admin.putMember({ ...member, role: "MERCH" });
    await admin.putMember({ ...member, role: "MEMBER", ifMatch: first.etag });

    expect(first.sub).toBe(member.sub);
    await expect(admin.putMember({ ...member, role: "OWNER", ifMatch: first.etag })).rejects.toMatchObject({
      name: "StorekeyRefusedError",
      status: 412,
    });
  });

  test("a missing id or a misspelt field is named", async () => {
    await expect(admin.removeMember({ account_id, sub: undefined })).rejects.toThrow("sub must be text");
    await expect(admin.removeMember({ account_id, sub: ".." })).rejects.toThrow("sub must be text");
    await expect(admin.findAccounts({ query: "a" }).next()).rejects.toThrow("query is not a parameter");
    await expect(admin.renameAccount({ account_id, name: "G", title: "G" })).rejects.toThrow("title");
  });

  test("an export is a stream", async () => {
    expect(await text(await admin.exportAccount({ account_id }))).toContain(globex.shop);
    await expect(admin.exportAccount({ account_id: "nobodys" })).rejects.toMatchObject({ code: "not_found" });
  });
});

test("a webhook verifies under any of the secrets, and only as it was sent", async () => {
  const other = `whsec_${btoa("another secret")}`;
  const delivered = once(deliveries, "post");
  const leaver = await acme.addMember();
  await leaver.remove();
  const [body, headers] = (await delivered)[0].detail;

  expect(createWebhooks(other, SECRET).verify(body, headers)).toMatchObject({
    id: headers["webhook-id"],
    type: "member.removed",
    data: { account_id: acme.id, target: `user:${leaver.sub}` },
  });
  expect(() => createWebhooks(other).verify(body, new Headers(headers))).toThrow(InvalidWebhookError);
  expect(() => createWebhooks(SECRET).verify(`${body} `, headers)).toThrow(InvalidWebhookError);
  expect(() => createWebhooks(SECRET).verify(body, {})).toThrow(InvalidWebhookError);
  expect(() => createWebhooks(SECRET).verify(JSON.parse(body), headers)).toThrow("express.raw");
});

test("a server that cannot start says why", async () => {
  await expect(startStorekey({ command: "no-such-program" })).rejects.toThrow("Put storekey on the PATH");
  await expect(realStorekey({}, "scopes: nonsense")).rejects.toThrow("STOREKEY_POLICY_FILE");
});
