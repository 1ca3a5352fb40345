// Just enough of an OpenID Connect provider, on loopback, for Storekey to run in production mode.
import { generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";

export async function startIssuer() {
  const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const header = { alg: "RS256", kid: "bench" };
  const keys = [{ ...publicKey.export({ format: "jwk" }), ...header, use: "sig" }];
  const server = createServer((request, reply) => {
    reply.setHeader("Content-Type", "application/json");
    reply.end(JSON.stringify(request.url === "/keys" ? { keys } : discovery));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const discovery = { issuer: url, jwks_uri: `${url}/keys`, authorization_endpoint: url, token_endpoint: url };
  const clientId = "bench";

  function idTokenOf({ sub, email }) {
    const iat = Math.floor(Date.now() / 1000);
    const claims = { iss: url, aud: clientId, sub, email, email_verified: true, iat, exp: iat + 3600 };
    const signed = [header, claims].map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
    return `${signed}.${sign("sha256", Buffer.from(signed), privateKey).toString("base64url")}`;
  }

  return { url, clientId, idTokenOf };
}
