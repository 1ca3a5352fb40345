// Fills an account with users by SCIM, and times reading them.
import { call, many } from "./http.mjs";
import { say } from "./processes.mjs";
import { mediansInTurn } from "./turns.mjs";

const PAGE = 100;
const nameOf = (i) => `person-${i}@acme.test`;

/** Creates `count` users, and gives the headers of their SCIM token. */
async function fill({ url, count }, issuer, serviceKey) {
  say(`creating ${count} users`);
  const service = { "X-API-Key": serviceKey };
  const owner = { sub: "owner", email: "owner@acme.test" };
  await call("POST", `${url}/tenants/provision`, { group_name: "acme", owner }, service);
  const login = await call("POST", `${url}/api/v1/storefront/auth/session`, { cognito_token: issuer.idTokenOf(owner) });
  await call(
    "PUT",
    `${url}/api/v1/service/accounts/acme/sso`,
    { issuer: issuer.url, client_id: "acme", domains: ["acme.test"] },
    service,
  );
  const made = await call(
    "POST",
    `${url}/api/v1/storefront/auth/scim-token`,
    {},
    { Authorization: `Bearer ${login.json.session_jwt}` },
  );
  const headers = { Authorization: `Bearer ${made.json.token}` };
  await many(count, (i) => {
    const user = {
      userName: nameOf(i),
      externalId: `id-${i}`,
      name: { givenName: "Person", familyName: `${i}` },
      emails: [{ value: nameOf(i), type: "work" }],
    };
    return call("POST", `${url}/scim/v2/Users`, user, headers);
  });
  return headers;
}

/** The name of each kind of read, with its median milliseconds on each server. */
export async function scimReads(servers, issuer, serviceKey) {
  const tokens = [];
  for (const server of servers) tokens.push(await fill(server, issuer, serviceKey));
  const medians = (queryOf, found) =>
    mediansInTurn(servers, async ({ url, count }, which, i) => {
      const query = queryOf((i * 7919) % (count - PAGE));
      const { json } = await call("GET", `${url}/scim/v2/Users?${query}`, undefined, tokens[which]);
      if (json.Resources.length !== found) throw new Error(`${query} found ${json.Resources.length} users.`);
    });
  return [
    [`A page of ${PAGE} SCIM users`, await medians((i) => `startIndex=${i + 1}&count=${PAGE}`, PAGE)],
    ["A SCIM user by name", await medians((i) => `filter=${encodeURIComponent(`userName eq "${nameOf(i)}"`)}`, 1)],
  ];
}
