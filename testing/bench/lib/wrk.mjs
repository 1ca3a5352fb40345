// Loads. Each is a function that runs wrk for some seconds, and throws unless every reply was right.
import { writeFileSync } from "node:fs";
import { root, scratch } from "./places.mjs";
import { run } from "./processes.mjs";

let files = 0;

/**
 * Sends the requests in turn, each run going on from the last, and tells how many are still `unsent`.
 * Each reply must have the `status`, and hold the `text` in its body or else in the named `header`.
 */
export function cycling(url, requests, text, { header, status = 200, connections } = {}) {
  const file = fileOf(requests.map((request) => onTheWire(url, request)).join("\0"));
  let sent = 0;
  return async (seconds) => {
    const result = await wrk(
      "cycle",
      url,
      seconds,
      [file, sent, status, text, ...(header ? [header] : [])],
      connections,
    );
    sent += result.replies;
    return { ...result, unsent: Math.max(0, requests.length - sent) };
  };
}

/** Spends each credential once, then its successor. The styles are in rotate.lua. */
export function rotating(url, credentials, style) {
  const file = fileOf(credentials.join("\n"));
  return (seconds) => wrk("rotate", url, seconds, [file, style]);
}

export const bearer = (credential) => ({ Authorization: `Bearer ${credential}` });

async function wrk(script, url, seconds, args, connections = 32) {
  const scripts = `${root}/testing/bench/wrk`;
  const output = await run(
    "wrk",
    [
      "-t1",
      `-c${connections}`,
      `-d${seconds}s`,
      "--timeout",
      "20s",
      "-s",
      `${scripts}/${script}.lua`,
      url,
      "--",
      ...args,
    ],
    { env: { ...process.env, LUA_PATH: `${scripts}/?.lua` } },
  );
  const result = JSON.parse(output.match(/^{"replies".*/m)?.[0] ?? "{}");
  if (result.wrong !== 0 || result.lost !== 0) {
    throw new Error(`${result.wrong} replies were wrong and ${result.lost} were lost.\n${output}`);
  }
  if (result.replies === 0) throw new Error(`No reply came in ${seconds} s.`);
  return { replies: result.replies, rate: result.replies / result.seconds, p99: result.p99 };
}

function onTheWire(url, { path, headers, form, json }) {
  const body = form ? new URLSearchParams(form).toString() : JSON.stringify(json);
  const ofBody = body && {
    "Content-Type": `application/${form ? "x-www-form-urlencoded" : "json"}`,
    "Content-Length": body.length,
  };
  const lines = Object.entries({ Host: new URL(url).host, ...headers, ...ofBody }).map((pair) => pair.join(": "));
  return [`${body ? "POST" : "GET"} ${path} HTTP/1.1`, ...lines, "", body].join("\r\n");
}

function fileOf(text) {
  const file = `${scratch}/load-${files++}`;
  writeFileSync(file, text);
  return file;
}
