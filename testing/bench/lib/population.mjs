// The accounts, people and shops that credentials are spread over.
import { createHash } from "node:crypto";

const ROLES = ["OWNER", "MEMBER", "MEMBER", "MERCH"];
const SHOPS = ["www", "eu"];
export const CUSTOM_ROLE = "settings-editor";

export function populationOf(count) {
  const accounts = Array.from({ length: count }, (_, i) => {
    const id = `account-${i}`;
    const members = ROLES.map((role, m) => ({ sub: subOf(`${id} ${m}`), email: `person-${m}@${id}.test`, role }));
    const shops = SHOPS.map((name) => `${name}.${id}.test`);
    const limited = {
      sub: subOf(`${id} limited`),
      email: `limited@${id}.test`,
      role: CUSTOM_ROLE,
      shops: shops.slice(1),
    };
    return { id, members, limited, shops };
  });

  /** Whose the nth credential is, and the shop that it asks for. Neighbours never share an account. */
  function holderOf(n) {
    const { members, shops } = accounts[n % count];
    const lap = Math.floor(n / count);
    return { member: members[lap % members.length], shop: shops[Math.floor(lap / members.length) % shops.length] };
  }

  /** The same, among the members who have a custom role and one shop. */
  function limitedHolderOf(n) {
    const { limited } = accounts[n % count];
    return { member: limited, shop: limited.shops[0] };
  }

  return { accounts, holderOf, limitedHolderOf };
}

/** As long as a UUID, and in no order. */
const subOf = (name) => createHash("sha256").update(name).digest("hex").slice(0, 36);
