// The two small Java programs that run beside Storekey. They are built with its tests.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { call } from "./http.mjs";
import { BY_TOKEN } from "./loads.mjs";
import { root } from "./places.mjs";
import { freePort, JAVA, start } from "./processes.mjs";
import { cycling } from "./wrk.mjs";

const CLASS_PATH = ["storekey.jar", "test-classes"].map((part) => `${root}/bootstrap/target/${part}`).join(":");

/** A load that sends the checks to a bare Netty server, which has Storekey's heap and gives its reply to the first. */
export async function bareServerLike(storekey, url, checks) {
  const { json, headers } = await call("GET", url + checks[0].path, undefined, checks[0].headers);
  const reply = [JSON.stringify(json), ...[...headers].map((header) => header.join(": "))];
  const heap = readFileSync(`/proc/${storekey.pid}/cmdline`, "utf8")
    .split("\0")
    .filter((flag) => /^-Xm|^-XX:\+Use\w+GC$/.test(flag));
  const { port } = await startJava("BareServer", heap, reply);
  return cycling(`http://127.0.0.1:${port}`, checks, BY_TOKEN);
}

export async function delayingProxyTo(target) {
  const { port, stdin } = await startJava("DelayingProxy", ["-XX:+UseSerialGC"], [target]);
  return { port, delayBy: (millis) => new Promise((sent) => stdin.write(Buffer.of(millis), sent)) };
}

async function startJava(name, flags, args) {
  const port = await freePort();
  const probe = async () => {
    const socket = connect(port, "127.0.0.1");
    await once(socket, "connect");
    socket.end();
  };
  const command = [...flags, "-cp", CLASS_PATH, `dev.storekey.bootstrap.bench.${name}`, port, ...args];
  return { port, ...(await start(name, JAVA, command, { probe, stdin: "pipe" })) };
}
