// Puts CLI tokens straight into a store, as the API would sync a commit for each.
import { createHash, randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { scratch } from "./places.mjs";
import { run } from "./processes.mjs";

const BASE32 = "abcdefghijklmnopqrstuvwxyz234567";
const DAY_MS = 86_400_000;

/**
 * Fills the store up to `total` tokens, and returns the first `wanted` of those that it adds.
 * If they are `used`, a check finds its use recorded already, and so writes nothing.
 */
export async function fillWithTokens(store, holderOf, total, wanted = 0, { used = false } = {}) {
  const stored = async () => Number(await store.sql("SELECT count(*) FROM cli_tokens"));
  const credentials = [];
  const rows = Array.from({ length: total - (await stored()) }, (_, n) => {
    const { member, shop } = holderOf(n);
    const { id, secret, credential } = newToken();
    if (n < wanted) credentials.push({ credential, shop });
    return `${id},${sha256(secret).toString("hex")},${member.sub},${shop}\n`;
  });
  const file = `${scratch}/tokens.csv`;
  writeFileSync(file, rows.join(""));

  const now = Date.now();
  await store.importCsv(
    file,
    "incoming",
    "CREATE TEMP TABLE incoming (token_id TEXT, secret_hash TEXT, user_id TEXT, shop TEXT)",
    // In order of hash, which is no order: the cycled tokens must not share pages.
    `INSERT INTO cli_tokens (token_id, secret_hash, name, account_id, system_account_id, cell_id,
       scopes, shops, created_by, membership_id, created_at, expires_at, last_used_at, scopes_used, shops_used)
     SELECT i.token_id, i.secret_hash, 'bench', a.account_id, a.system_account_id, a.cell_id,
       'settings:read settings:write', i.shop, m.user_id, m.membership_id, ${now}, ${now + 90 * DAY_MS},
       ${used ? `${now}, 'settings:read', i.shop` : "NULL, '', ''"}
     FROM incoming i
     JOIN memberships m ON m.user_id = i.user_id
     JOIN accounts a ON a.account_id = m.account_id
     ORDER BY i.secret_hash`,
  );
  if ((await stored()) !== total) throw new Error(`The store has ${await stored()} tokens, not ${total}.`);
  await run("sync", ["--file-system", scratch]); // Or the disk would still be busy in a measured round.
  return credentials;
}

/** A well-formed token that no store has yet. */
export function newToken() {
  const secret = randomBytes(32).toString("base64url");
  const id = idOf(secret);
  return { id, secret, credential: `mqsft_${id}_${secret}` };
}

/** The first 60 bits of a hash of the secret, in base32. */
function idOf(secret) {
  const hash = sha256(`mqsft:${secret}`);
  let id = "";
  for (let bit = 0; bit < 60; bit += 5) id += BASE32[(hash.readUInt16BE(bit >> 3) >> (11 - (bit & 7))) & 31];
  return id;
}

const sha256 = (text) => createHash("sha256").update(text).digest();
