// Prints a JWKS, and in "tokens" an ID token under each asymmetric algorithm.
import { generateKeyPairSync, sign } from "node:crypto";
import { base64url, exportJWK, generateKeyPair, SignJWT } from "jose";

const claims = { iss: process.argv[2], aud: "console", sub: "ada", exp: 8888888888 };
const keys = [];
const tokens = [];

const families = ["RS", "PS", "ES"].flatMap((family) => [256, 384, 512].map((bits) => family + bits));
for (const alg of [...families, "EdDSA", "Ed25519"]) {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  keys.push({ ...(await exportJWK(publicKey)), kid: alg, alg, use: "sig" });
  tokens.push(await new SignJWT(claims).setProtectedHeader({ alg, kid: alg }).sign(privateKey));
}

const ed448 = generateKeyPairSync("ed448");
keys.push({ ...ed448.publicKey.export({ format: "jwk" }), kid: "448" });
for (const alg of ["EdDSA", "Ed448"]) {
  const input = [{ alg, kid: "448" }, claims].map((part) => base64url.encode(JSON.stringify(part))).join(".");
  tokens.push(`${input}.${base64url.encode(sign(null, Buffer.from(input), ed448.privateKey))}`);
}

console.log(JSON.stringify({ keys, tokens }));
