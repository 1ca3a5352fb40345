// Verifies a session JWT against a JWKS with the jose library, and prints its claims.
import { createRemoteJWKSet, jwtVerify } from "jose";

const [jwksUrl, jwt] = process.argv.slice(2);
const { payload } = await jwtVerify(jwt, createRemoteJWKSet(new URL(jwksUrl)), {
  issuer: "marqo-storefront-admin",
  algorithms: ["ES256"],
});
console.log(JSON.stringify(payload));
