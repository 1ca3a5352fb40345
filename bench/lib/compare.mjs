// Measures each server in turn, with the others stopped, and reports.
import { writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { chartOf } from "./chart.mjs";
import { measureKeycloak } from "./keycloak.mjs";
import { USAGE, planOf } from "./options.mjs";
import { kept, root } from "./places.mjs";
import { JAVA, need, run, say, stopAll } from "./processes.mjs";
import { markdownOf } from "./report.mjs";
import { measureStorekey } from "./storekey.mjs";
import { embeddedStore, postgresStore } from "./stores.mjs";

const SERVERS = {
  embedded: { tools: { sqlite3: "sqlite3" }, measure: (plan) => measureStorekey(embeddedStore(), plan) },
  postgres: {
    tools: { pg_config: "postgresql", psql: "postgresql" },
    measure: async (plan) => measureStorekey(await postgresStore(), plan),
  },
  keycloak: { tools: { mvn: "maven" }, measure: measureKeycloak },
};

async function compare(plan) {
  need(Object.assign({ wrk: "wrk", ss: "iproute2" }, ...plan.servers.map((name) => SERVERS[name].tools)));
  const servers = {};
  for (const name of plan.servers) {
    servers[name] = await SERVERS[name].measure(plan);
    await stopAll();
  }
  const results = { setting: await settingOf(plan, servers), servers };
  writeFileSync(`${kept}/results.json`, JSON.stringify(results, null, 2));
  writeFileSync(`${kept}/results.md`, markdownOf(results));
  writeFileSync(`${kept}/performance.svg`, chartOf(results));
  if (plan.standard) writeFileSync(`${root}/docs/images/performance.svg`, chartOf(results));
  say(`the results are in ${kept}\n`);
  console.log(markdownOf(results));
}

async function settingOf(plan, { postgres, keycloak }) {
  const { JAVA_OPTS } = process.env;
  const java = (await run(JAVA, ["-version"])).match(/version "(.+?)"/)[1];
  const software = [`Java ${java}`, postgres && `PostgreSQL ${postgres.version}`, keycloak && `Keycloak ${keycloak.version}`];
  return [
    plan.smoke && "**A smoke run, on little data and cold servers: these figures mean nothing.**",
    `From \`${JAVA_OPTS ? `JAVA_OPTS='${JAVA_OPTS}' ` : ""}${plan.command}\`, on ${availableParallelism()} cores`
      + ` (${cpus()[0].model}) shared with wrk, and ${Math.round(totalmem() / 2 ** 30)} GiB of memory.`,
    `${software.filter(Boolean).join(", ")}.`,
  ].filter(Boolean).join("\n");
}

async function fail(message) {
  console.error(`bench/compare: ${message}`);
  await stopAll();
  process.exit(1);
}

for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => fail(`stopped by ${signal}.`));

try {
  const plan = planOf(process.argv.slice(2));
  if (plan.help) console.log(USAGE);
  else await compare(plan);
} catch (error) {
  await fail(error.cause ? `${error.message}: ${error.cause.message}` : error.message);
}
