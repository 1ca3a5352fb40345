// Runs Storekey as it ships, on one store, and measures it.
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { bareServerLike, delayingProxyTo } from "./fixtures.mjs";
import { call } from "./http.mjs";
import { startIssuer } from "./issuer.mjs";
import { BY_TOKEN, checkOf, loadsOf } from "./loads.mjs";
import { measure } from "./measure.mjs";
import { root, scratch } from "./places.mjs";
import { populationOf } from "./population.mjs";
import { environmentWithout, freePort, run, say, start } from "./processes.mjs";
import { seed } from "./seed.mjs";
import { fillWithTokens } from "./tokens.mjs";
import { cycling } from "./wrk.mjs";

const LAUNCHER = `${root}/bin/storekey`;
const POLICY = `rules:
  - {methods: [GET], path: "/shops/{shop}/settings", scopes: ["settings:read"]}
`;
const WARM_UP = { each: 8, leastInAll: 30 };

export async function measureStorekey(store, plan) {
  const storekey = await configure(store);
  const credentials = await seed(storekey, store, plan);
  const all = loadsOf(storekey, store, credentials);
  const checks = credentials.tokens.map(checkOf);
  const [floor, grows, delays] = [["embedded", "floor"], ["embedded", "million"], ["postgres", "delay"]]
    .map(([on, load]) => store.name === on && plan.loads.includes(load));

  const server = await storekey.serve();
  const chosen = all.filter(({ group, name }) => plan.loads.includes(group) || (grows && name === "check-token"));
  if (floor) chosen.unshift({ name: "floor", send: await bareServerLike(server, storekey.url, checks) });
  const result = await measure(server, warmedEvenly(chosen), plan);
  const add = async (on, loads) => Object.assign(result.loads, (await measure(on, loads, plan)).loads);
  if (grows) {
    // Under the same process, so that the store's size is all that differs.
    say(`growing the store to ${plan.size.grown} tokens`);
    await fillWithTokens(store, populationOf(plan.size.accounts).holderOf, plan.size.grown);
    await add(server, [{ name: "million", warmUp: 6, send: all.find(({ name }) => name === "check-token").send }]);
  }
  if (delays) {
    await server.stop();
    const proxy = await delayingProxyTo(store.port);
    const send = cycling(storekey.url, checks, BY_TOKEN, { connections: 256 });
    const delayed = (millis) => ({ name: `delay-${millis}`, send: (seconds) => proxy.delayBy(millis).then(() => send(seconds)) });
    await add(await storekey.serve(store.settingsAt(proxy.port), "-delayed"), warmedEvenly([delayed(0), delayed(1)]));
  }
  return { ...result, version: store.version };
}

const warmedEvenly = (loads) =>
  loads.map((load) => ({ ...load, warmUp: Math.max(WARM_UP.each, WARM_UP.leastInAll / loads.length) }));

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
  const serve = (settings, suffix = "") =>
    start(`storekey-${store.name}${suffix}`, LAUNCHER, ["serve"], { env: { ...env, ...settings }, probe });
  return { url, issuer, serviceKey, serve };
}
