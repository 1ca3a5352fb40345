// Makes sessions and CLI tokens on a `storekey dev` server, and writes them one to a line.
import { writeFileSync } from "node:fs";

const [url, count, folder] = process.argv.slice(2);

async function post(path, body, credential) {
  const headers = { "Content-Type": "application/json" };
  if (credential) headers.Authorization = `Bearer ${credential}`;
  const reply = await fetch(url + path, { method: "POST", headers, body: JSON.stringify(body) });
  if (!reply.ok) throw new Error(`${path}: ${await reply.text()}`);
  return reply.json();
}

const login = { grant_type: "password", username: "owner@acme.test", password: "storekey-demo" };
const { access_token } = await post("/dev/idp/token", login);

const sessions = [];
const tokens = [];
let left = Number(count);

async function work() {
  while (left-- > 0) {
    const { session_jwt } = await post("/api/v1/storefront/auth/session", { cognito_token: access_token });
    const request = { name: "bench", shops: ["shop.acme.test"] };
    const { token } = await post("/api/v1/storefront/auth/tokens", request, session_jwt);
    sessions.push(session_jwt);
    tokens.push(token);
  }
}

await Promise.all(Array.from({ length: 8 }, work));
writeFileSync(`${folder}/sessions`, sessions.join("\n"));
writeFileSync(`${folder}/tokens`, tokens.join("\n"));
