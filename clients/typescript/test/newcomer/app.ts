// A first program with the packed package. It is type-checked and run in an empty project.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { createClient } from "@storekey/client";
import { createSession } from "@storekey/client/browser";
import { guard } from "@storekey/client/express";
import { guard as honoGuard } from "@storekey/client/hono";
import { startStorekey } from "@storekey/client/testing";
import express from "express";
import { Hono } from "hono";

const storekey = await startStorekey({ settings: { JAVA_OPTS: "-Xshare:auto -XX:TieredStopAtLevel=1" } });
const client = createClient({ url: storekey.url, timeoutMs: 3000 });

const server = express()
  .get("/shops/:shop/:id", guard(client, { scopes: ["settings:read"], shop: "shop" }), (req, res) => {
    res.send(res.locals.shop.concat(req.params.id, res.locals.caller.account_id));
  })
  .listen(0, "127.0.0.1");
const hono = new Hono().get("/shops/:shop/:id", honoGuard(client, { scopes: ["settings:read"], shop: "shop" }), (c) =>
  c.text(c.var.shop.concat(c.req.param("id"), c.var.caller.account_id)),
);
await once(server, "listening");

// @ts-expect-error A need says which shops it is about.
assert.throws(() => guard(client, { scopes: ["settings:read"] }));
// @ts-expect-error Its shop cannot be undefined.
await assert.rejects(client.check("", { scopes: ["settings:read"], shop: process.env.NO_SUCH_SHOP }));
// @ts-expect-error A route with no shop gives its handler none.
express().get("/", guard(client, { scopes: [], anyShop: true }), (_, res) => res.send(res.locals.shop));
// @ts-expect-error A member needs a role.
await assert.rejects(storekey.admin.putMember({ account_id: "acme", sub: "ada", email: "ada@acme.test" }));
for await (const each of storekey.admin.findAccounts()) assert.ok(each.account_id.length);
assert.equal(createSession({ url: storekey.url, origins: [] }).getState().status, "loading");

const account = await storekey.createAccount();
const member = await account.addMember();
const revoked = await member.createToken({ scopes: ["settings:read"] });
const good = await member.createToken({ scopes: ["settings:read"] });

async function report(when: string, { authorization }: { authorization: string }): Promise<void> {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/shops/${account.shop}/1`;
  const request = { headers: { authorization } };
  const replies = await Promise.all([fetch(url, request), hono.request(url, request)]);
  console.log(when, ...replies.map((reply) => reply.status));
}

async function reportBehind(when: string, impostor: RequestListener): Promise<void> {
  const other = createServer(impostor).listen(Number(new URL(storekey.url).port), "127.0.0.1");
  await once(other, "listening");
  await report(when, good);
  other.closeAllConnections();
  await once(other.close(), "close");
}

await report("live", revoked);
await revoked.revoke();
await report("revoked", revoked);
await report("live", good);
await storekey.stop();
await report("stopped", good);
await reportBehind("replaced", (_, response) => response.end('{"ok":true}'));
await reportBehind("slow", () => {});
server.close().closeAllConnections();
