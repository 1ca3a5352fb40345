// Does the same work on a store and on one ten times its size, and prints the ratios.
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { call } from "./http.mjs";
import { startIssuer } from "./issuer.mjs";
import { root, scratch } from "./places.mjs";
import { environmentWithout, freePort, run, runScript, say, start } from "./processes.mjs";
import { scimReads } from "./scim.mjs";
import { postgresStore } from "./stores.mjs";
import { mediansInTurn } from "./turns.mjs";

const LAUNCHER = `${root}/bin/storekey`;
const ACCOUNTS = [2_000, 20_000];
const KEYS = [10_000, 100_000];
const ACCOUNTS_WITH_KEYS = 100;
const USERS = [1_000, 10_000];

const serviceKey = randomBytes(24).toString("hex");
const issuer = await startIssuer();
const common = {
  ...environmentWithout(/^(STOREKEY_|STOREFRONT_|CONTROLLER_|AWS_|FULL_ENV$)/),
  JAVA_OPTS: "-Xmx256m",
  STOREKEY_LOG_LEVEL: "error",
  STOREKEY_SERVICE_KEYS: serviceKey,
  STOREKEY_SERVICE_KEY: serviceKey,
  STOREKEY_OIDC_ISSUER: issuer.url,
  STOREKEY_OIDC_CLIENT_ID: issuer.clientId,
};

async function serve(name, store = {}) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = { ...common, ...store, STOREKEY_PORT: port, STOREKEY_URL: url, STOREKEY_DATA_DIR: `${scratch}/${name}` };
  const { stop } = await start(name, LAUNCHER, ["serve"], { env, probe: () => call("GET", `${url}/health/readiness`) });
  return { url, env, stop };
}

/** Seconds. It throws unless the command's output matches. */
async function timed(args, env, expected) {
  const began = performance.now();
  const output = await run(LAUNCHER, args, { env });
  if (!expected.test(output)) throw new Error(`storekey ${args.join(" ")} said:\n${output}`);
  return (performance.now() - began) / 1000;
}

function importing(server, header, count, rowOf, thing) {
  say(`importing ${count} ${thing}`);
  const file = `${scratch}/${thing}-${count}.csv`;
  writeFileSync(file, [header, ...Array.from({ length: count }, (_, i) => rowOf(i))].join("\n"));
  return timed(["admin", "import", file], server.env, new RegExp(`${thing}: +${count} added`));
}

function medians(servers, queryOf, found, [path, list] = ["accounts", "accounts"]) {
  return mediansInTurn(servers, async ({ url }, which, i) => {
    const query = queryOf((i * 7919) % ACCOUNTS[which]);
    const { json } = await call("GET", `${url}/api/v1/service/${path}?${query}`, undefined, {
      "X-API-Key": serviceKey,
    });
    if (json[list].length !== found) throw new Error(`${query} found ${json[list].length} ${list}.`);
  });
}

async function listing() {
  const idOf = (i) => `account-${String(i).padStart(5, "0")}`;
  const rowOf = (i) => `${idOf(i)},shop-${i}.test,Merchant ${i} Ltd,person-${i},person-${i}@example.test,OWNER`;
  const people = ["people", "memberships"];
  const servers = [];
  for (const count of ACCOUNTS) {
    servers.push(await serve(`accounts-${count}`));
    await importing(servers.at(-1), "account_id,shop,name,sub,email,role", count, rowOf, "accounts");
  }
  const cursorBefore = (i) => Buffer.from(`0:${idOf(Math.floor(i / 2))}`).toString("base64url");
  const rows = [
    ["A page of 100 accounts", "ms", await medians(servers, (i) => `cursor=${cursorBefore(i)}`, 100)],
    ["A search by the start of an id", "ms", await medians(servers, (i) => `q=${idOf(i).slice(0, -1)}`, 10)],
    ["A search by a shop", "ms", await medians(servers, (i) => `q=shop-${i}.test`, 1)],
    ["A search by the start of a name", "ms", await medians(servers, (i) => `q=merchant+${i}+`, 1)],
    ["A person by email", "ms", await medians(servers, (i) => `email=Person-${i}@example.test`, 1, people)],
    ["A person by sub", "ms", await medians(servers, (i) => `sub=person-${i}`, 1, people)],
  ];
  for (const server of servers) await server.stop();
  return rows;
}

/** On each store, each size has a server and a database of its own. */
async function provisioning(postgres) {
  const rows = [];
  for (const store of ["embedded", "PostgreSQL"]) {
    const servers = [];
    for (const count of USERS) {
      const name = `users_${count}`;
      const settings =
        store === "embedded"
          ? {}
          : { ...(await newDatabase(postgres, name)), STOREKEY_KEY_FILE: `${scratch}/${name}.json` };
      if (store !== "embedded") await run(LAUNCHER, ["keys", "init"], { env: { ...common, ...settings } });
      servers.push({ ...(await serve(`${store}-${name}`, settings)), count });
    }
    for (const [work, times] of await scimReads(servers, issuer, serviceKey))
      rows.push([`${work}, ${store}`, "ms", times]);
    for (const server of servers) await server.stop();
  }
  return rows;
}

async function newDatabase(postgres, name) {
  await postgres.sql(`CREATE DATABASE ${name}`);
  return {
    STOREKEY_STORE: "postgres",
    STOREKEY_DATABASE_URL: postgres.settings.STOREKEY_DATABASE_URL.replace("/postgres?", `/${name}?`),
  };
}

async function keys(postgres) {
  const [small, large] = [await moving(KEYS[0], postgres), await moving(KEYS[1], postgres)];
  return Object.keys(small).map((work) => [work, "s", [small[work], large[work]]]);
}

async function moving(count, postgres) {
  const server = await serve(`keys-${count}`);
  const row = (i) => `account-${i % ACCOUNTS_WITH_KEYS},key-${randomBytes(16).toString("hex")},read`;
  const imported = await importing(server, "account_id,key,key_scope", count, row, "keys");
  await server.stop();

  say(`moving ${count} keys`);
  const ring = { ...common, STOREKEY_KEY_FILE: `${server.env.STOREKEY_DATA_DIR}/keys.json` };
  const onPostgres = { ...ring, ...(await newDatabase(postgres, `keys_${count}`)) };
  // Each key and each account is a record, and so is the audit event of each.
  const whole = new RegExp(`ed ${(2 * (count + ACCOUNTS_WITH_KEYS)).toLocaleString("en")} records`);
  const [first, second] = ["embedded", "postgres"].map((name) => `${scratch}/${name}-${count}.jsonl`);
  return {
    "Importing keys": imported,
    "Dumping the embedded store": await timed(["dump", first], server.env, whole),
    "Loading PostgreSQL": await timed(["load", first], onPostgres, whole),
    "Dumping PostgreSQL": await timed(["dump", second], onPostgres, whole),
    "Loading the embedded store": await timed(
      ["load", second],
      { ...ring, STOREKEY_DATA_DIR: `${scratch}/loaded-${count}` },
      whole,
    ),
  };
}

const PARTS = { accounts: listing, users: provisioning, keys };

await runScript("testing/bench/scale", async (args) => {
  const asked = args.length > 0 ? args : Object.keys(PARTS);
  if (!asked.every((part) => Object.hasOwn(PARTS, part)))
    throw new Error(`Name any of ${Object.keys(PARTS).join(", ")}, or nothing for all.`);
  await run(LAUNCHER, ["prepare"], { env: common });
  await run(LAUNCHER, ["--version"], { env: common });
  const postgres = await postgresStore();
  const rows = [];
  for (const part of asked) rows.push(...(await PARTS[part](postgres)));
  console.log("| Work | Smaller | Ten times the size | Ratio |\n| --- | --- | --- | --- |");
  for (const [work, unit, [a, b]] of rows) {
    console.log(
      `| ${work} | ${a.toPrecision(2)} ${unit} | ${Number(b.toPrecision(2))} ${unit} | ${(b / a).toFixed(1)} |`,
    );
  }
});
