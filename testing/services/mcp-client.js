// An agent on one of the official TypeScript MCP clients, given only a server's address. It prints
// each address that a person must open, and exits with an error unless every step goes as it should.
import assert from "node:assert/strict";
import { on, once } from "node:events";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";

const [address, major, documentUrl] = process.argv.slice(2);
const sdk =
  major === "1"
    ? {
        ...(await import("@modelcontextprotocol/sdk/client/index.js")),
        ...(await import("@modelcontextprotocol/sdk/client/streamableHttp.js")),
        ...(await import("@modelcontextprotocol/sdk/client/auth.js")),
      }
    : await import("@modelcontextprotocol/client");

const callback = createServer((_, reply) => reply.end("Back at the agent")).listen(0, "127.0.0.1");
await once(callback, "listening");
const redirectUrl = `http://127.0.0.1:${callback.address().port}/callback`;

const kept = {};
const authProvider = {
  redirectUrl,
  clientMetadataUrl: documentUrl,
  clientMetadata: { client_name: "Sale planner", redirect_uris: [redirectUrl], token_endpoint_auth_method: "none" },
  clientInformation: () => kept.client,
  saveClientInformation: (client) => (kept.client = client),
  tokens: () => kept.tokens,
  saveTokens: (tokens) => (kept.tokens = tokens),
  codeVerifier: () => kept.verifier,
  saveCodeVerifier: (verifier) => (kept.verifier = verifier),
  discoveryState: () => kept.discovery,
  saveDiscoveryState: (state) => (kept.discovery = state),
  invalidateCredentials: () => (kept.tokens = undefined),
  redirectToAuthorization: (url) => console.log(`consent ${url} please`),
};

const transport = () => new sdk.StreamableHTTPClientTransport(new URL(address), { authProvider });
const client = () => new sdk.Client({ name: "sale-planner", version: "1" }, { versionNegotiation: { mode: "auto" } });

const first = transport();
const answered = once(callback, "request");
await assert.rejects(client().connect(first), sdk.UnauthorizedError);
const answer = new URL((await answered)[0].url, redirectUrl).searchParams;
await first.finishAuth(major === "1" ? answer.get("code") : answer);

const agent = client();
const connection = transport();
await agent.connect(connection);
const call = async (name, args) => {
  const result = await agent.callTool({ name, arguments: args });
  assert.ok(!result.isError, result.content[0].text);
  return result.structuredContent;
};
const tools = (await agent.listTools()).tools.map((tool) => tool.name);
console.log(JSON.stringify({ revision: connection.protocolVersion, clientId: kept.client.client_id, tools }));

const shop = "shop.acme.test";
const { version } = await call("get_settings", { shop });
const patch = [{ op: "replace", path: "/results/perPage", value: 36 }];
await call("stage_change", { shop, theme_id: "sale", base_version: version, patch });
const { requestId, url } = await call("request_deploy", { shop, theme_id: "sale", note: "More on a page" });
console.log(`review ${url} please`);
while ((await call("get_deploy_request", { shop, request_id: requestId })).status === "open") await setTimeout(100);
assert.equal((await call("get_settings", { shop, pointer: "/results/perPage" })).settings, 36);

// With an access token that no longer works, the client refreshes by itself.
const before = kept.tokens.refresh_token;
kept.tokens.access_token = "spoilt";
await call("list_shops", {});
assert.notEqual(kept.tokens.refresh_token, before);

console.log("It is live, so revoke me");
for await (const [request] of on(callback, "request")) {
  if (request.url === "/revoked") break;
}
await assert.rejects(call("list_shops", {}), sdk.UnauthorizedError);
process.exit(0);
