// Given only a server's address, registers an app, and goes through the code flow and a refresh.
import { once } from "node:events";
import { createServer } from "node:http";
import * as client from "openid-client";

const [address] = process.argv.slice(2);
const callback = createServer((_, reply) => reply.end("Back at the app")).listen(0, "127.0.0.1");
await once(callback, "listening");
const redirect_uri = `http://127.0.0.1:${callback.address().port}/callback`;

const options = { algorithm: "oauth2", execute: [client.allowInsecureRequests] };
const app = await client.dynamicClientRegistration(
  new URL(address),
  { redirect_uris: [redirect_uri] },
  undefined,
  options,
);

const pkceCodeVerifier = client.randomPKCECodeVerifier();
const state = client.randomState();
const code_challenge = await client.calculatePKCECodeChallenge(pkceCodeVerifier);
const parameters = { redirect_uri, scope: "settings:read", state, code_challenge, code_challenge_method: "S256" };
console.log(`consent ${client.buildAuthorizationUrl(app, parameters)} please`);

const [request] = await once(callback, "request");
const first = await client.authorizationCodeGrant(app, new URL(request.url, redirect_uri), {
  pkceCodeVerifier,
  expectedState: state,
});
const next = await client.refreshTokenGrant(app, first.refresh_token);
const me = await client.fetchProtectedResource(
  app,
  next.access_token,
  new URL("/api/v1/storefront/auth/me", address),
  "GET",
);
console.log(
  JSON.stringify({ scope: next.scope, rotated: next.refresh_token !== first.refresh_token, me: await me.json() }),
);
process.exit(0);
