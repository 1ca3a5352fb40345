// Runs Storekey as it ships, on one store, with its loads.
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { bareServerLike, delayingProxyTo } from "./fixtures.mjs";
import { call } from "./http.mjs";
import { startIssuer } from "./issuer.mjs";
import { BY_TOKEN, checkOf, loadsOf } from "./loads.mjs";
import { root, scratch } from "./places.mjs";
import { populationOf } from "./population.mjs";
import { environmentWithout, freePort, run, say, start } from "./processes.mjs";
import { amidRevocations } from "./revocations.mjs";
import { seed } from "./seed.mjs";
import { fillWithTokens } from "./tokens.mjs";
import { cycling } from "./wrk.mjs";

export const LAUNCHER = `${root}/bin/storekey`;
const POLICY = `rules:
  - {methods: [GET], path: "/shops/{shop}/settings", scopes: ["settings:read"]}
`;
const WARM_UP = { each: 14, leastInAll: 40 };
const NEW_NODE_SECONDS = 7;

export async function prepareStorekey(store, plan) {
  const storekey = await configure(store, LAUNCHER);
  const credentials = await seed(storekey, store, plan);
  const checks = credentials.tokens.map(checkOf);
  const wanted = (on, load) => store.name === on && plan.loads.includes(load);
  const revoking = (url, send) => amidRevocations(url, credentials.spare, send);

  /** Each start is given tokens that no server has met. */
  const firstLoad = () => {
    const unmet = credentials.unmet.splice(0, plan.size.cycled).map(checkOf);
    return revoking(storekey.url, cycling(storekey.url, unmet, BY_TOKEN))(NEW_NODE_SECONDS);
  };
  const subject = async () => {
    const server = await storekey.serve();
    const chosen = loadsOf(storekey, store, credentials).filter(({ group }) => plan.loads.includes(group));
    const loads = warmedEvenly(chosen.map((load) => ({ ...load, send: revoking(storekey.url, load.send) })));
    if (wanted("embedded", "floor")) {
      loads.unshift({ name: "floor", warmUp: WARM_UP.each, send: await bareServerLike(server, storekey.url, checks) });
    }
    return { server, loads };
  };
  const pairing = (wanted("embedded", "million") && smallAndLarge) || (wanted("postgres", "delay") && nearAndFar);
  return {
    version: store.version,
    serve: storekey.serve,
    firstLoad: plan.loads.includes("new") && firstLoad,
    subject,
    pair: pairing && (() => pairing(storekey, store, checks, plan)),
  };
}

/** Two servers, one of them on a copy of the store that has been grown. */
async function smallAndLarge(storekey, store, checks, plan) {
  const copy = store.copy("grown");
  say(`growing a copy of the store to ${plan.size.grown} tokens`);
  await fillWithTokens(copy, populationOf(plan.size.accounts).holderOf, plan.size.grown);
  const subjectOf = async (name, { serve, url }) => ({
    server: await serve(name),
    loads: warmedEvenly([{ name, send: cycling(url, checks, BY_TOKEN) }]),
  });
  const large = storekey.with(copy.settings, await freePort());
  return [await subjectOf("before-million", storekey), await subjectOf("million", large)];
}

/** One server, whose way to PostgreSQL is through a proxy that delays it or does not. */
async function nearAndFar(storekey, store, checks) {
  const proxy = await delayingProxyTo(store.port);
  const send = cycling(storekey.url, checks, BY_TOKEN, { connections: 256 });
  const delayed = (millis) => ({
    name: `delay-${millis}`,
    send: (seconds) => proxy.delayBy(millis).then(() => send(seconds)),
  });
  const { serve } = storekey.with(store.settingsAt(proxy.port));
  return [{ server: await serve("delayed"), loads: warmedEvenly([delayed(0), delayed(1)]) }];
}

const warmedEvenly = (loads) =>
  loads.map((load) => ({ ...load, warmUp: Math.max(WARM_UP.each, WARM_UP.leastInAll / loads.length) }));

export async function configure(store, launcher) {
  const port = await freePort();
  const issuer = await startIssuer();
  const serviceKey = randomBytes(24).toString("hex");
  writeFileSync(`${scratch}/policy.yaml`, POLICY);
  const env = {
    ...environmentWithout(/^(STOREKEY_|STOREFRONT_|CONTROLLER_|AWS_|FULL_ENV$|SSL_CERT_FILE$)/),
    ...store.settings,
    STOREKEY_SERVICE_KEYS: serviceKey,
    STOREKEY_OIDC_ISSUER: issuer.url,
    STOREKEY_OIDC_CLIENT_ID: issuer.clientId,
    STOREKEY_POLICY_FILE: `${scratch}/policy.yaml`,
  };
  say("building Storekey, if its sources have changed");
  await run(launcher, ["prepare"], { env });
  if (store.needsKeys) await run(launcher, ["keys", "init"], { env });
  const changed = (settings, at = port, program = launcher) => {
    const url = `http://127.0.0.1:${at}`;
    const options = {
      env: { ...env, ...settings, STOREKEY_PORT: at },
      probe: () => call("GET", `${url}/health/readiness`),
    };
    return { url, serve: (name = store.name) => start(`storekey-${name}`, program, ["serve"], options) };
  };
  return { ...changed({}), with: changed, issuer, serviceKey };
}
