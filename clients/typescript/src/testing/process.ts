import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

export interface RunningServer {
  url: string;
  /** What the server has printed so far. */
  log(): string;
  stop(): Promise<void>;
}

const READY = "Storekey is running";
const PORT_ATTEMPTS = 3;

/** Long enough for the first start after an installation, which prepares a cache. */
const START_MS = 120_000;

/** Runs `storekey dev` in a folder. It must know its address before it listens, so it cannot be given port 0. */
export async function runServer(
  command: string,
  folder: string,
  settings: Record<string, string>,
): Promise<RunningServer> {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      return await runOn(port, command, folder, settings);
    } catch (error) {
      // Another program can take the port first.
      if (attempt === PORT_ATTEMPTS || !String(error).includes("STOREKEY_PORT")) throw error;
    }
  }
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

function runOn(port: number, command: string, cwd: string, settings: Record<string, string>): Promise<RunningServer> {
  // The developer's own settings could name a real store.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("STOREKEY_"));
  const env = { ...Object.fromEntries(inherited), ...settings, STOREKEY_PORT: String(port) };
  const child = spawn(command, ["dev"], { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  const kill = () => child.kill("SIGKILL");
  const ended = new Promise((resolve) => child.once("close", resolve)).then(() => process.off("exit", kill));
  process.once("exit", kill);
  let log = "";

  async function stop(): Promise<void> {
    kill();
    await ended;
  }

  return new Promise<RunningServer>((resolve, reject) => {
    const timer = setTimeout(kill, START_MS);
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        log += text;
        if (!log.includes(READY)) return;
        clearTimeout(timer);
        resolve({ url: `http://127.0.0.1:${port}`, log: () => log, stop });
      });
    }
    child.once("error", (cause) => {
      reject(new Error(`${command} cannot be run. Put storekey on the PATH, or give its path as command.`, { cause }));
    });
    ended.then(() => {
      clearTimeout(timer);
      reject(new Error(`Storekey did not start:\n${log}`));
    });
  });
}
