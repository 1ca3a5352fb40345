// Turns the command line into the plan of a run.
import { parseArgs } from "node:util";

const SERVERS = ["embedded", "postgres", "keycloak"];
const LOADS = [
  "floor",
  "check",
  "custom",
  "legacy",
  "refused",
  "gateway",
  "introspect",
  "userinfo",
  "refresh",
  "new",
  "million",
  "delay",
];

export const USAGE = `Usage: testing/bench/compare [options]

  --on LIST     The servers to measure: ${SERVERS.join(",")}
  --only LIST   The loads to run: ${LOADS.join(",")}
  --seconds N   The length of each measured round. The default is 3.
  --reuse       Use the embedded store as last seeded, while its sessions last.
  --smoke       Little data and next to no warm-up. It tries the command; its figures mean nothing.

JAVA_OPTS reaches Storekey alone. Results and logs go to testing/bench/target.
A run with no option and no JAVA_OPTS also draws docs/images/performance.svg.`;

export const FULL = {
  size: {
    accounts: 500,
    cycled: 10_000,
    spare: 10_000,
    stored: 100_000,
    grown: 1_000_000,
    cookies: 1_000,
    keys: 1_000,
  },
  keycloakSessions: 1_000,
  starts: 3,
  rounds: 5,
  seconds: 3,
  warmUp: (seconds) => seconds,
};
const SMOKE = {
  size: { accounts: 5, cycled: 100, spare: 600, stored: 1_000, grown: 10_000, cookies: 200, keys: 10 },
  keycloakSessions: 200,
  starts: 1,
  rounds: 1,
  seconds: 2,
  warmUp: () => 3,
};

export function planOf(args) {
  const text = { type: "string" };
  const flag = { type: "boolean" };
  const options = { on: text, only: text, seconds: text, reuse: flag, smoke: flag, help: flag };
  const { values } = parseArgs({ args, options });
  const scale = values.smoke ? SMOKE : FULL;
  const seconds = Number(values.seconds ?? scale.seconds);
  if (!Number.isInteger(seconds) || seconds < 1 || seconds > 60) {
    throw new Error("--seconds must be a whole number from 1 to 60.");
  }
  return {
    ...scale,
    ...values,
    seconds,
    servers: chosen("--on", values.on, SERVERS),
    loads: chosen("--only", values.only, LOADS),
    command: ["testing/bench/compare", ...args].join(" "),
    standard: args.length === 0 && !process.env.JAVA_OPTS,
  };
}

function chosen(option, list, known) {
  const names = list?.split(",") ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`${option} takes ${known.join(", ")}; not "${unknown}".`);
  return known.filter((name) => names.includes(name));
}
