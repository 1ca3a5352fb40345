// Runs Storekey as it ships, on one store, and measures it.
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { call } from "./http.mjs";
import { startIssuer } from "./issuer.mjs";
import { measure } from "./measure.mjs";
import { root, scratch } from "./places.mjs";
import { populationOf } from "./population.mjs";
import { environmentWithout, freePort, run, say, start } from "./processes.mjs";
import { seed } from "./seed.mjs";
import { fillWithTokens } from "./tokens.mjs";
import { bearer, cycling, rotating } from "./wrk.mjs";

const LAUNCHER = `${root}/bin/storekey`;
const POLICY = `rules:
  - {methods: [GET], path: "/shops/{shop}/settings", scopes: ["settings:read"]}
`;
const WARM_UP = { each: 12, leastInAll: 30 };

export async function measureStorekey(store, plan) {
  const storekey = await configure(store);
  const all = loadsOf(storekey, store, await seed(storekey, store, plan));
  const grows = store.name === "embedded" && plan.loads.includes("million");
  const chosen = all.filter(({ group, name }) => plan.loads.includes(group) || (grows && name === "check-token"));
  const warmUp = Math.max(WARM_UP.each, WARM_UP.leastInAll / chosen.length);

  const server = await storekey.serve();
  const result = await measure(server, chosen.map((load) => ({ ...load, warmUp })), plan);
  if (grows) {
    // Under the same process, so that the store's size is all that differs.
    say(`growing the store to ${plan.size.grown} tokens`);
    await fillWithTokens(store, populationOf(plan.size.accounts), plan.size.grown);
    const { send } = all.find(({ name }) => name === "check-token");
    Object.assign(result.loads, (await measure(server, [{ name: "million", warmUp: 6, send }], plan)).loads);
  }
  return { ...result, version: store.version };
}

async function configure(store) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const issuer = await startIssuer();
  const serviceKey = randomBytes(24).toString("hex");
  writeFileSync(`${scratch}/policy.yaml`, POLICY);
  const env = {
    ...environmentWithout(/^(STOREKEY_|STOREFRONT_|CONTROLLER_|AWS_|FULL_ENV$)/),
    ...store.settings,
    STOREKEY_PORT: port,
    STOREKEY_SERVICE_KEYS: serviceKey,
    STOREKEY_OIDC_ISSUER: issuer.url,
    STOREKEY_OIDC_CLIENT_ID: issuer.clientId,
    STOREKEY_POLICY_FILE: `${scratch}/policy.yaml`,
  };
  say("building Storekey, if its sources have changed");
  await run(LAUNCHER, ["prepare"], { env });
  if (store.needsKeys) await run(LAUNCHER, ["keys", "init"], { env });
  const probe = () => call("GET", `${url}/health/readiness`);
  return { url, issuer, serviceKey, serve: () => start(`storekey-${store.name}`, LAUNCHER, ["serve"], { env, probe }) };
}

function loadsOf({ url, serviceKey }, store, { tokens, sessions, cookies }) {
  const check = ({ credential, shop }) => ({
    path: `/api/v1/check?scope=settings:read&shop=${shop}`,
    headers: bearer(credential),
  });
  const introspect = ({ credential }) => ({
    path: "/oauth/introspect",
    headers: { "X-API-Key": serviceKey },
    form: { token: credential },
  });
  const gateway = ({ credential, shop }) => ({
    path: "/api/v1/gateway",
    headers: { ...bearer(credential), "X-Forwarded-Method": "GET", "X-Forwarded-Uri": `/shops/${shop}/settings` },
  });
  const sends = {
    floor: cycling(url, [{ path: "/health/liveness" }], '"status":"UP"'),
    "check-token": cycling(url, tokens.map(check), '"actor_id":"token:'),
    "check-session": cycling(url, sessions.map(check), '"actor_id":"user:'),
    introspect: cycling(url, sessions.map(introspect), '"active":true'),
    gateway: cycling(url, tokens.map(gateway), "token:", "X-Storekey-Actor"),
    refresh: countedIn(store, rotating(`${url}/api/v3/admin/auth/refresh`, cookies, "cookie")),
  };
  return Object.entries(sends).map(([name, send]) => ({ name, group: name.split("-")[0], send }));
}

/** The store must show a rotation for every reply. */
function countedIn(store, refresh) {
  const generations = async () => Number(await store.sql("SELECT sum(generation) FROM sessions"));
  return async (seconds) => {
    const before = await generations();
    const result = await refresh(seconds);
    const rotations = (await generations()) - before;
    if (!(rotations >= result.replies)) throw new Error(`${result.replies} replies made ${rotations} rotations.`);
    return result;
  };
}
