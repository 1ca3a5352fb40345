// The accounts, people and shops that credentials are spread over.
import { createHash } from "node:crypto";

const ROLES = ["OWNER", "MEMBER", "MEMBER", "MERCH"];
const SHOPS = ["www", "eu"];

export function populationOf(count) {
  const accounts = Array.from({ length: count }, (_, i) => {
    const id = `account-${i}`;
    const members = ROLES.map((role, m) => ({ sub: subOf(`${id} ${m}`), email: `person-${m}@${id}.test`, role }));
    return { id, members, shops: SHOPS.map((name) => `${name}.${id}.test`) };
  });

  /** Whose the nth credential is, and the shop that it asks for. Neighbours never share an account. */
  function holderOf(n) {
    const { members, shops } = accounts[n % count];
    const lap = Math.floor(n / count);
    return { member: members[lap % members.length], shop: shops[Math.floor(lap / members.length) % shops.length] };
  }

  return { accounts, holderOf };
}

/** As long as a UUID, and in no order. */
const subOf = (name) => createHash("sha256").update(name).digest("hex").slice(0, 36);
