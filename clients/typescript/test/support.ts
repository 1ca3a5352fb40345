import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { startStorekey } from "../src/testing/index.js";

export const ROOT = join(import.meta.dirname, "../../..");
export const EXAMPLE = join(ROOT, "examples/admin-app");
export const LAUNCHER = join(ROOT, "bin/storekey");
export const POLICY = readFileSync(join(EXAMPLE, "policy.yaml"), "utf8");

/** These servers are too short-lived to gain from the class cache or the optimising compiler. */
export const QUICK_JAVA = { JAVA_OPTS: "-Xshare:auto -XX:TieredStopAtLevel=1" };

export const run = promisify(execFile);

export function realStorekey(settings = {}, policy = POLICY) {
  return startStorekey({ command: LAUNCHER, policy, settings: { ...QUICK_JAVA, ...settings } });
}

export async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close().closeAllConnections();
    },
  };
}

/** Starts a program, and waits until it prints this. */
export function start(command: string[], ready: string, options = {}) {
  const child = spawn(command[0], command.slice(1), options);
  let output = "";
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
        if (output.includes(ready)) resolve(child);
      });
    }
    child.once("close", () => reject(new Error(output)));
  });
}
