// Fetches Keycloak, and runs it in production mode on loopback, with its loads.
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { call, many } from "./http.mjs";
import { kept } from "./places.mjs";
import { environmentWithout, freePort, run, say, start } from "./processes.mjs";
import { bearer, cycling, rotating } from "./wrk.mjs";

const VERSION = "26.7.3";
const HOME = `${kept}/keycloak-${VERSION}`;
const LAUNCHER = `${HOME}/bin/kc.sh`;
const OIDC = "/realms/bench/protocol/openid-connect";
const USERS = 50;
const env = environmentWithout(/^(JAVA_OPTS|KC_|DEBUG)/);

export async function prepareKeycloak(plan) {
  await install();
  const secret = randomBytes(24).toString("hex");
  rmSync(`${HOME}/data`, { recursive: true, force: true });
  mkdirSync(`${HOME}/data/import`, { recursive: true });
  writeFileSync(`${HOME}/data/import/bench-realm.json`, JSON.stringify(realmWith(secret)));

  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  // With no cluster, health checks or metrics, this is its only listener.
  const listener = ["--http-enabled=true", "--http-host=127.0.0.1", `--http-port=${port}`, `--hostname=${url}`];
  const serve = (...more) =>
    start("keycloak", LAUNCHER, ["start", "--optimized", "--cache=local", ...listener, ...more], {
      env,
      probe: () => call("GET", `${url}/realms/bench`),
    });
  await (await serve("--import-realm")).stop(); // This start makes the database, so it is not timed.

  const subject = async () => {
    const server = await serve();
    say(`logging in ${plan.keycloakSessions} sessions`);
    const logins = await many(plan.keycloakSessions, async (n) => {
      const form = {
        grant_type: "password",
        client_id: "app",
        scope: "openid",
        username: `person-${n % USERS}`,
        password: secret,
      };
      return (await call("POST", `${url}${OIDC}/token`, new URLSearchParams(form))).json;
    });
    return { server, loads: loadsOf(url, secret, logins).filter(({ name }) => plan.loads.includes(name)) };
  };
  return { version: VERSION, serve, subject };
}

async function install() {
  if (existsSync(`${HOME}/built`)) return;
  say(`fetching and building Keycloak ${VERSION}`);
  const artifact = `-Dartifact=org.keycloak:keycloak-quarkus-dist:${VERSION}:tar.gz`;
  const copy = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy";
  await run("mvn", ["--batch-mode", "--quiet", copy, artifact, `-DoutputDirectory=${kept}`], { cwd: kept });
  const archive = `${kept}/keycloak-quarkus-dist-${VERSION}.tar.gz`;
  await run("tar", ["-xzf", archive, "-C", kept]);
  rmSync(archive);
  await run(LAUNCHER, ["build", "--db=dev-file"], { env });
  writeFileSync(`${HOME}/built`, "");
}

/** People log in to `app`, and `api` introspects their tokens, for which it must be in the audience. */
function realmWith(secret) {
  const audience = {
    name: "api",
    protocol: "openid-connect",
    protocolMapper: "oidc-audience-mapper",
    config: { "included.client.audience": "api", "access.token.claim": "true", "introspection.token.claim": "true" },
  };
  return {
    realm: "bench",
    enabled: true,
    accessTokenLifespan: 3600,
    // Logging in is not measured, and a costly hash would add to the memory that is.
    passwordPolicy: "hashAlgorithm(pbkdf2-sha256) and hashIterations(1)",
    clients: [
      { clientId: "app", publicClient: true, directAccessGrantsEnabled: true, protocolMappers: [audience] },
      { clientId: "api", secret },
    ],
    users: Array.from({ length: USERS }, (_, n) => ({
      username: `person-${n}`,
      email: `person-${n}@bench.test`,
      emailVerified: true,
      firstName: "Person",
      lastName: `${n}`,
      enabled: true,
      credentials: [{ type: "password", value: secret }],
    })),
  };
}

function loadsOf(url, secret, logins) {
  const introspect = ({ access_token }) => ({
    path: `${OIDC}/token/introspect`,
    headers: { Authorization: `Basic ${btoa(`api:${secret}`)}` },
    form: { token: access_token },
  });
  const userinfo = ({ access_token }) => ({ path: `${OIDC}/userinfo`, headers: bearer(access_token) });
  const refreshTokens = logins.map((login) => login.refresh_token);
  return [
    { name: "introspect", warmUp: 80, untilSteady: true, send: cycling(url, logins.map(introspect), '"active":true') },
    { name: "userinfo", warmUp: 20, send: cycling(url, logins.map(userinfo), '"preferred_username":"person-') },
    { name: "refresh", warmUp: 40, send: rotating(`${url}${OIDC}/token`, refreshTokens, "oauth") },
  ];
}
