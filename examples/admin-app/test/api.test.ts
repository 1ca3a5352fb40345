import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { after, test } from "node:test";
import { startStorekey } from "@storekey/client/testing";
import express from "express";

const command = process.env.STOREKEY_COMMAND ?? "storekey";

const storekey = await startStorekey({ command, policy: readFileSync("policy.yaml", "utf8") });
after(storekey.stop);

process.env.STOREKEY_URL = storekey.url;
const { api } = await import("../server/api.ts");
const server = express().use(api).listen(0, "127.0.0.1");
after(() => server.close());
await once(server, "listening");

async function statusOf(shop: string, { authorization }: { authorization: string }): Promise<number> {
  const { port } = server.address() as AddressInfo;
  return (await fetch(`http://127.0.0.1:${port}/shops/${shop}/orders`, { headers: { authorization } })).status;
}

test("a token reads its own shop's orders until it is revoked", async () => {
  const account = await storekey.createAccount();
  const member = await account.addMember({ role: "MERCH" });
  const token = await member.createToken({ scopes: ["orders:read"] });

  assert.equal(await statusOf(account.shop, token), 200);
  assert.equal(await statusOf((await storekey.createAccount()).shop, token), 403);
  await token.revoke();
  assert.equal(await statusOf(account.shop, token), 401);
});
