// Measures the servers side by side, and reports.
import { writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { chartOf } from "./chart.mjs";
import { prepareKeycloak } from "./keycloak.mjs";
import { measure, measureStarts } from "./measure.mjs";
import { planOf, USAGE } from "./options.mjs";
import { kept, root } from "./places.mjs";
import { JAVA, need, run, runScript, say, stopAll } from "./processes.mjs";
import { markdownOf } from "./report.mjs";
import { prepareStorekey } from "./storekey.mjs";
import { embeddedStore, postgresStore } from "./stores.mjs";

const SERVERS = {
  embedded: { tools: { sqlite3: "sqlite3" }, prepare: (plan) => prepareStorekey(embeddedStore(), plan) },
  postgres: {
    tools: { pg_config: "postgresql", psql: "postgresql" },
    prepare: async (plan) => prepareStorekey(await postgresStore(), plan),
  },
  keycloak: { tools: { mvn: "maven" }, prepare: prepareKeycloak },
};

async function compare(plan) {
  need(Object.assign({ wrk: "wrk", ss: "iproute2" }, ...plan.servers.map((name) => SERVERS[name].tools)));
  const servers = await measureAll(plan);
  await stopAll();
  const results = { setting: await settingOf(plan, servers), servers };
  writeFileSync(`${kept}/results.json`, JSON.stringify(results, null, 2));
  writeFileSync(`${kept}/results.md`, markdownOf(results));
  writeFileSync(`${kept}/performance.svg`, chartOf(results));
  if (plan.standard) writeFileSync(`${root}/docs/images/performance.svg`, chartOf(results));
  say(`the results are in ${kept}\n`);
  console.log(markdownOf(results));
}

/**
 * A prepared program has its `version`, `serve` to start it, and `subject` to start it with its loads.
 * Its `pair` starts the servers for a ratio that needs two of its own.
 */
async function measureAll(plan) {
  const programs = [];
  for (const name of plan.servers) programs.push({ name, ...(await SERVERS[name].prepare(plan)) });
  const starts = await measureStarts(programs, plan);
  const servers = Object.fromEntries(programs.map(({ name, version }, n) => [name, { version, ...starts[n] }]));

  const together = async (subjects) => {
    const results = await measure(subjects, plan);
    for (const { server } of subjects) await server.stop();
    return results;
  };
  const subjects = [];
  for (const { name, subject } of programs) subjects.push({ name, ...(await subject()) });
  for (const { name, residentMiB, loads } of await together(subjects)) {
    Object.assign(servers[name], { residentMiB, loads: { ...servers[name].loads, ...loads } });
  }
  for (const { name, pair } of programs.filter(({ pair }) => pair)) {
    const results = await together((await pair()).map((subject) => ({ name, ...subject })));
    Object.assign(servers[name].loads, ...results.map(({ loads }) => loads));
  }
  return servers;
}

async function settingOf(plan, { postgres, keycloak }) {
  const { JAVA_OPTS } = process.env;
  const java = (await run(JAVA, ["-version"])).match(/version "(.+?)"/)[1];
  const software = [
    `Java ${java}`,
    postgres && `PostgreSQL ${postgres.version}`,
    keycloak && `Keycloak ${keycloak.version}`,
  ];
  return [
    plan.smoke && "**A smoke run, on little data and cold servers: these figures mean nothing.**",
    `From \`${JAVA_OPTS ? `JAVA_OPTS='${JAVA_OPTS}' ` : ""}${plan.command}\`, on ${availableParallelism()} cores` +
      ` (${cpus()[0].model}) shared with wrk, and ${Math.round(totalmem() / 2 ** 30)} GiB of memory.`,
    `${software.filter(Boolean).join(", ")}.`,
  ]
    .filter(Boolean)
    .join("\n");
}

await runScript("testing/bench/compare", async (args) => {
  const plan = planOf(args);
  if (plan.help) console.log(USAGE);
  else await compare(plan);
});
