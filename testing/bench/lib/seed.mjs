// Fills a store with accounts, members, shops, sessions, tokens and legacy keys, and returns their credentials.
import { randomBytes } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { call, many } from "./http.mjs";
import { kept } from "./places.mjs";
import { CUSTOM_ROLE, populationOf } from "./population.mjs";
import { say } from "./processes.mjs";
import { fillWithTokens } from "./tokens.mjs";
import { bearer } from "./wrk.mjs";

/** A session's JWT lives for two hours, and must outlast the run. */
const REUSABLE_MS = 100 * 60_000;

export async function seed(storekey, store, plan) {
  const copy = `${kept}/seed-${Object.values(plan.size).join("-")}`;
  const manifest = `${copy}/credentials.json`;
  const embedded = store.name === "embedded";
  if (embedded && plan.reuse && existsSync(manifest)) {
    const credentials = JSON.parse(readFileSync(manifest, "utf8"));
    if (Date.now() - credentials.madeAt < REUSABLE_MS) {
      say("reusing the seeded store");
      cpSync(`${copy}/store`, store.folder, { recursive: true });
      return credentials;
    }
  }
  const credentials = await seedAnew(storekey, store, plan.size);
  if (embedded) {
    rmSync(copy, { recursive: true, force: true });
    cpSync(store.folder, `${copy}/store`, { recursive: true });
    writeFileSync(manifest, JSON.stringify(credentials));
  }
  return credentials;
}

export async function seedAnew({ url, serviceKey, issuer, serve }, store, size) {
  const madeAt = Date.now();
  const server = await serve();
  say(`seeding ${size.accounts} accounts, ${size.cycled} sessions and ${size.stored} tokens`);
  const population = populationOf(size.accounts);
  const service = (method, path, body) => call(method, url + path, body, { "X-API-Key": serviceKey });
  const idTokens = new Map();

  await many(size.accounts, async (n) => {
    const { id, members, limited, shops } = population.accounts[n];
    await service("POST", "/tenants/provision", { group_name: id });
    const account = `/api/v1/service/accounts/${id}`;
    for (const shop of shops) await service("PUT", `${account}/shops/${shop}`, { name: shop });
    for (const { sub, email, role } of members) {
      await service("PUT", `${account}/members/${sub}`, { email, role });
      idTokens.set(sub, issuer.idTokenOf({ sub, email }));
    }
    const scopes = ["settings:read", "settings:write"];
    await call("PUT", `${url}/tenants/${id}/roles/${CUSTOM_ROLE}`, { scopes }, bearer(idTokens.get(members[0].sub)));
    const { sub, ...member } = limited;
    await service("PUT", `${account}/members/${sub}`, member);
  });
  const keys = await many(size.keys, async (n) => {
    const key = randomBytes(20).toString("hex");
    const { id } = population.accounts[n % size.accounts];
    await service("POST", `/api/v1/service/accounts/${id}/legacy-keys`, { key, name: `key ${n}`, scope: "read_write" });
    return { credential: key, shop: population.holderOf(n).shop };
  });

  const logIn = (path, n, more) =>
    call("POST", url + path, { cognito_token: idTokens.get(population.holderOf(n).member.sub), ...more });
  const sessions = await many(size.cycled, async (n) => {
    const { json } = await logIn("/api/v1/storefront/auth/session", n);
    return { credential: json.session_jwt, shop: population.holderOf(n).shop };
  });
  const cookies = await many(size.cookies, async (n) => {
    const { headers } = await logIn("/api/v3/admin/auth/login", n, { provider: "cognito" });
    return headers.get("Set-Cookie").match(/storekey_refresh=([^;]+)/)[1];
  });
  await server.stop();

  const limited = await fillWithTokens(store, population.limitedHolderOf, size.cycled, size.cycled);
  const rest = await fillWithTokens(store, population.holderOf, size.stored, size.stored);
  const [tokens, spare] = [rest.splice(0, size.cycled), rest.splice(0, size.spare)];
  return { madeAt, sessions, cookies, keys, limited, tokens, spare, unmet: rest };
}
