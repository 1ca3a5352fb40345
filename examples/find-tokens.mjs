// Prints, as the body of a leak report, the genuine Storekey tokens in its input. It calls nobody.
//   git log -p | node find-tokens.mjs
import { createHash } from "node:crypto";
import { text } from "node:stream/consumers";

const PATTERN = /mqsft_([a-z2-7]{12})_([A-Za-z0-9_-]{43})/g;
// A SCIM token and an app's have no checksum.
const OTHERS = /mqscim_[0-9a-f]{32}_[0-9a-f]{64}|mqsf[ar]_[a-z2-7]{12}_[0-9a-f]{92}/g;

function idOf(secret) {
  const bits = createHash("sha256").update(`mqsft:${secret}`).digest().readBigUInt64BE();
  const digit = (_, i) => "abcdefghijklmnopqrstuvwxyz234567"[(bits >> BigInt(59 - 5 * i)) & 31n];
  return Array.from({ length: 12 }, digit).join("");
}

const input = await text(process.stdin);
const genuine = [...input.matchAll(PATTERN)].filter(([, id, secret]) => id === idOf(secret));
const found = [...genuine, ...input.matchAll(OTHERS)];
console.log(JSON.stringify({ tokens: [...new Set(found.map(([whole]) => whole))] }));
