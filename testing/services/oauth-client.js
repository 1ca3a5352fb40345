// Given only a server's address, goes through discovery, the device flow, introspection and revocation.
import * as client from "openid-client";

const [address, serviceKey] = process.argv.slice(2);
const options = { algorithm: "oauth2", execute: [client.allowInsecureRequests] };
const terminal = await client.discovery(new URL(address), "storekey-cli", undefined, client.None(), options);
const api = await client.discovery(new URL(address), "an-api", serviceKey, undefined, options);

const started = await client.initiateDeviceAuthorization(terminal, { scope: "settings:read orders:read" });
console.log(`open ${started.verification_uri_complete} please`);
const { access_token, scope } = await client.pollDeviceAuthorizationGrant(terminal, started);

const before = await client.tokenIntrospection(api, access_token);
await client.tokenRevocation(terminal, access_token);
const after = await client.tokenIntrospection(api, access_token);
console.log(JSON.stringify({ scope, before, after }));
