// Runs commands and servers, and stops every one that it started.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { kept } from "./places.mjs";

const START_LIMIT_MS = 300_000;
const SETTLE_LIMIT_SECONDS = 120;
const running = new Set();

export const JAVA = process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin/java` : "java";

export const say = (text) => console.error(`[${process.uptime().toFixed(0).padStart(4)} s] ${text}`);

/** Takes each command with the Debian package that has it. */
export function need(packages) {
  for (const [command, name] of Object.entries(packages)) {
    if (!process.env.PATH.split(":").some((folder) => existsSync(`${folder}/${command}`))) {
      throw new Error(`${command} is needed. On Debian, it is in the package ${name}.`);
    }
  }
}

/** The environment, less the variables that match. */
export const environmentWithout = (pattern) =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !pattern.test(name)));

/** Returns all that the command printed, and throws if it fails. */
export async function run(command, args, options = {}) {
  const { child, ended } = launch(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const [code] = await ended;
  if (code !== 0) throw new Error(`${command} failed:\n${output}`);
  return output.trim();
}

/** Starts a server, and times it until `probe` stops throwing. */
export async function start(name, command, args, { probe, stopSignal, stdin = "ignore", ...options }) {
  const log = `${kept}/logs/${name}.log`;
  const out = openSync(log, "w");
  const began = performance.now();
  const { child, stop } = launch(command, args, { stdio: [stdin, out, out], ...options }, stopSignal);
  closeSync(out);
  while (
    !(await probe().then(
      () => true,
      () => false,
    ))
  ) {
    if (!running.has(stop) || performance.now() - began > START_LIMIT_MS) {
      throw new Error(`${name} did not start. Its log is ${log}.`);
    }
    await sleep(25);
  }
  const readySeconds = (performance.now() - began) / 1000;
  const pid = await loopbackListener(name, child.pid);
  say(`${name} is ready in ${readySeconds.toFixed(1)} s, as process ${pid}`);
  return {
    pid,
    stdin: child.stdin,
    readySeconds,
    stop,
    residentMiB: () => residentMiB(pid),
    settle: () => settle(name, pid),
  };
}

export async function stopAll() {
  for (const stop of [...running].reverse()) await stop();
}

/** Runs a command's work on its arguments. However that ends, no process is left running. */
export async function runScript(name, work) {
  const fail = async (message) => {
    console.error(`${name}: ${message}`);
    await stopAll();
    process.exit(1);
  };
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => fail(`stopped by ${signal}.`));
  try {
    await work(process.argv.slice(2));
    await stopAll();
    process.exit();
  } catch (error) {
    await fail(error.cause ? `${error.message}: ${error.cause.message}` : error.message);
  }
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function launch(command, args, options, stopSignal = "SIGTERM") {
  const child = spawn(command, args, options);
  const ended = once(child, "close").finally(() => running.delete(stop));
  const stop = async () => {
    child.kill(stopSignal);
    await ended;
  };
  running.add(stop);
  return { child, ended, stop };
}

/** The id of the process that listens: the one started or, as with Keycloak's script, its child. */
async function loopbackListener(name, started) {
  const family = [`${started}`, ...readFileSync(`/proc/${started}/task/${started}/children`, "utf8").split(" ")];
  const sockets = (await run("ss", ["--no-header", "--listening", "--tcp", "--udp", "--numeric", "--processes"]))
    .split("\n")
    .map((line) => ({ address: line.split(/\s+/)[4], pid: line.match(/pid=(\d+)/)?.[1] }))
    .filter(({ pid }) => family.includes(pid));
  const addresses = sockets.map(({ address }) => address);
  if (sockets.length === 0 || !addresses.every((each) => /^(\[::ffff:)?127\.0\.0\.1]?:/.test(each))) {
    throw new Error(`${name} must listen on loopback alone, but listens on: ${addresses.join(" ") || "nothing"}`);
  }
  return sockets[0].pid;
}

/** Waits for a second in which the process uses under a twentieth of a core. */
async function settle(name, pid) {
  const hundredths = () => {
    const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11);
    return Number(user) + Number(system);
  };
  for (let second = 0; second < SETTLE_LIMIT_SECONDS; second++) {
    const before = hundredths();
    await sleep(1000);
    if (hundredths() - before < 5) return;
  }
  throw new Error(`${name} is still busy ${SETTLE_LIMIT_SECONDS} s after its last request.`);
}

function residentMiB(pid) {
  return readFileSync(`/proc/${pid}/status`, "utf8").match(/VmRSS:\s+(\d+)/)[1] / 1024;
}
