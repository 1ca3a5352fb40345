// Measures a check of an app's access token beside a check of a CLI token, on one server.
import { createHash, randomBytes } from "node:crypto";
import { call, many } from "./http.mjs";
import { BY_TOKEN, checkOf } from "./loads.mjs";
import { measure } from "./measure.mjs";
import { FULL } from "./options.mjs";
import { freePort, need, runScript, stopAll } from "./processes.mjs";
import { share, table, whole } from "./report.mjs";
import { seedAnew } from "./seed.mjs";
import { configure, LAUNCHER } from "./storekey.mjs";
import { embeddedStore } from "./stores.mjs";
import { bearer, cycling } from "./wrk.mjs";

const PLAN = { ...FULL, rounds: 9, seconds: 2 };

await runScript("testing/bench/apps", async () => {
  need({ wrk: "wrk", ss: "iproute2", sqlite3: "sqlite3" });
  const store = await embeddedStore();
  const seeded = await configure(store, LAUNCHER);
  const { sessions } = await seedAnew(seeded, store, PLAN.size);
  const storekey = seeded.with({ ...store.settings, STOREKEY_APPS: "open" }, await freePort(), LAUNCHER);
  const server = await storekey.serve("apps");
  const { url } = storekey;

  // Each person has one credential of each kind, with the same rights.
  const connect = await appAt(url);
  const access = await many(sessions.length, (n) => connect(sessions[n]));
  const cli = await many(sessions.length, async (n) => {
    const { credential, shop } = sessions[n];
    const order = { name: "Benchmark", scopes: ["settings:read"], shops: [shop] };
    return {
      shop,
      credential: (await call("POST", `${url}/api/v1/storefront/auth/tokens`, order, bearer(credential))).json.token,
    };
  });

  const load = (name, tokens) => ({ name, warmUp: 14, send: cycling(url, tokens.map(checkOf), BY_TOKEN) });
  const [{ loads }] = await measure([{ name: "this", server, loads: [load("cli", cli), load("app", access)] }], PLAN);
  await stopAll();
  const row = ["`check`", whole(loads.cli.rate), whole(loads.app.rate), share(loads.app.rate / loads.cli.rate)];
  console.log(table(["Requests a second", "A CLI token", "An app's token", "Ratio"], [row]));
});

/** Registers an app, and gives the function by which a person connects it for their shop. */
async function appAt(url) {
  const metadata = {
    client_name: "Benchmark",
    redirect_uris: ["http://localhost/"],
    token_endpoint_auth_method: "none",
  };
  const { client_id } = (await call("POST", `${url}/oauth/register`, metadata)).json;
  const code_verifier = randomBytes(32).toString("base64url");
  const code_challenge = createHash("sha256").update(code_verifier).digest("base64url");
  const parameterOf = async (name, path, options) => {
    const reply = await fetch(url + path, { ...options, redirect: "manual" });
    if (reply.status !== 303) throw new Error(`${path} answered ${reply.status}`);
    return new URL(reply.headers.get("Location"), url).searchParams.get(name);
  };
  const asked = new URLSearchParams({
    response_type: "code",
    client_id,
    code_challenge,
    code_challenge_method: "S256",
  });
  const request = await parameterOf("request", `/oauth/authorize?${asked}`);

  return async ({ credential, shop }) => {
    const { account_id } = (await call("GET", `${url}/api/v1/storefront/auth/me`, undefined, bearer(credential))).json;
    const code = await parameterOf("code", "/oauth/consent", {
      method: "POST",
      headers: { Cookie: `__sft_session=${credential}`, Origin: url },
      body: new URLSearchParams({
        request,
        account: account_id,
        scopes: "settings:read",
        shops: shop,
        decision: "approve",
      }),
    });
    const form = new URLSearchParams({ grant_type: "authorization_code", client_id, code, code_verifier });
    return { shop, credential: (await call("POST", `${url}/oauth/token`, form)).json.access_token };
  };
}
