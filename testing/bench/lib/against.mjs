// Measures this checkout beside another Storekey, each on its own copy of one store.
import { BY_TOKEN, checkOf, loadsOf } from "./loads.mjs";
import { measure } from "./measure.mjs";
import { FULL } from "./options.mjs";
import { populationOf } from "./population.mjs";
import { freePort, need, run, runScript, say, stopAll } from "./processes.mjs";
import { share, table, whole } from "./report.mjs";
import { amidRevocations } from "./revocations.mjs";
import { seedAnew } from "./seed.mjs";
import { configure, LAUNCHER } from "./storekey.mjs";
import { embeddedStore, postgresStore } from "./stores.mjs";
import { fillWithTokens } from "./tokens.mjs";
import { bearer, cycling } from "./wrk.mjs";

const USAGE = "Give the path of the other bin/storekey, and then embedded or postgres.";
const STORES = { embedded: embeddedStore, postgres: postgresStore };
const LOAD_NAMES = {
  "check-token": "`check`",
  unmet: "`check`, each token new to the node",
  refresh: "Refresh",
  mint: "Making a token",
};

/** More than a server can check in a second, so that no token is sent twice in a round. */
const UNMET_A_SECOND = 60_000;
const STORED = 1_000_000;
const PLAN = { ...FULL, seconds: 2 };

await runScript("testing/bench/against", async ([other, storeName]) => {
  if (!Object.hasOwn(STORES, storeName)) throw new Error(USAGE);
  need({ wrk: "wrk", ss: "iproute2", ...(storeName === "embedded" ? { sqlite3: "sqlite3" } : { psql: "postgresql" }) });
  await run(LAUNCHER, ["prepare"]);

  // The other one fills the store, since it may be older and this one can upgrade its data.
  const store = await STORES[storeName]();
  const theirs = await configure(store, other);
  const credentials = await seedAnew(theirs, store, PLAN.size);
  say(`growing the store to ${STORED} tokens`);
  const unmet = await fillWithTokens(store, populationOf(PLAN.size.accounts).holderOf, STORED, STORED, { used: true });
  const copy = await store.copy("ours");
  const ours = { ...theirs, ...theirs.with(copy.settings, await freePort(), LAUNCHER) };

  const subjectOf = async (name, storekey, store) => ({
    name,
    server: await storekey.serve(name),
    loads: loadsFor(storekey, store, { ...credentials, spare: [...credentials.spare], unmet }),
  });
  const [before, now] = await measure(
    [await subjectOf("other", theirs, store), await subjectOf("this", ours, copy)],
    PLAN,
  );
  await stopAll();
  const cell = ({ rate, slowest, fastest }) => `${whole(rate)} (${whole(slowest)} to ${whole(fastest)})`;
  const rows = Object.entries(LOAD_NAMES).map(([load, name]) => [
    name,
    cell(before.loads[load]),
    cell(now.loads[load]),
    share(now.loads[load].rate / before.loads[load].rate),
  ]);
  console.log(table(["Requests a second", "The other", "This checkout", "Ratio"], rows));
  console.log(
    `\nResident memory: ${whole(before.residentMiB)} MiB for the other, and ${whole(now.residentMiB)} MiB for this checkout.`,
  );
});

function loadsFor(storekey, store, credentials) {
  const { url } = storekey;
  const mint = ({ credential, shop }) => ({
    path: "/api/v1/storefront/auth/tokens",
    headers: bearer(credential),
    json: { name: "bench", scopes: ["settings:read"], shops: [shop] },
  });
  return [
    ...loadsOf(storekey, store, credentials)
      .filter(({ name }) => name in LOAD_NAMES)
      .map((load) => ({ ...load, warmUp: 14 })),
    {
      name: "mint",
      warmUp: 14,
      send: cycling(url, credentials.sessions.map(mint), '"token":"mqsft_', { status: 201 }),
    },
    { name: "unmet", warmUp: 4, send: eachOnce(url, credentials.unmet) },
  ].map((load) => ({ ...load, send: amidRevocations(url, credentials.spare, load.send) }));
}

function eachOnce(url, tokens) {
  let next = 0;
  return async (seconds) => {
    const some = tokens.slice(next, next + seconds * UNMET_A_SECOND);
    const { unsent, ...result } = await cycling(url, some.map(checkOf), BY_TOKEN)(seconds);
    if (unsent === 0) throw new Error("The server was too fast for the tokens that it had not met.");
    next += result.replies + 100; // Some were under way when the time ran out.
    return result;
  };
}
