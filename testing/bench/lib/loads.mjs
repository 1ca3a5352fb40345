// What is sent to Storekey, and what each reply must be.
import { randomBytes } from "node:crypto";
import { newToken } from "./tokens.mjs";
import { bearer, cycling, rotating } from "./wrk.mjs";

export const BY_TOKEN = '"actor_id":"token:';

export const checkOf = ({ credential, shop }) => ({
  path: `/api/v1/check?scope=settings:read&shop=${shop}`,
  headers: bearer(credential),
});

export function loadsOf({ url, serviceKey }, store, { tokens, limited, sessions, cookies, keys }) {
  const introspect = ({ credential }) => ({
    path: "/oauth/introspect",
    headers: { "X-API-Key": serviceKey },
    form: { token: credential },
  });
  const gateway = ({ credential, shop }) => ({
    path: "/api/v1/gateway",
    headers: { ...bearer(credential), "X-Forwarded-Method": "GET", "X-Forwarded-Uri": `/shops/${shop}/settings` },
  });
  // Only the store can tell that these are unknown.
  const unknown = tokens.map(({ shop }, n) => ({
    credential: n % 2 ? newToken().credential : randomBytes(20).toString("hex"),
    shop,
  }));
  const sends = {
    "check-token": cycling(url, tokens.map(checkOf), BY_TOKEN),
    "check-session": cycling(url, sessions.map(checkOf), '"actor_id":"user:'),
    custom: cycling(url, limited.map(checkOf), BY_TOKEN),
    legacy: cycling(url, keys.map(checkOf), '"actor_id":"api_key:'),
    refused: cycling(url, unknown.map(checkOf), '"code":"invalid_credential"', { status: 401 }),
    gateway: cycling(url, tokens.map(gateway), "token:", { header: "X-Storekey-Actor" }),
    introspect: cycling(url, sessions.map(introspect), '"active":true'),
    refresh: countedIn(store, rotating(`${url}/api/v3/admin/auth/refresh`, cookies, "cookie")),
  };
  return Object.entries(sends).map(([name, send]) => ({ name, group: name.split("-")[0], send }));
}

/** The store must show a rotation for every reply. */
function countedIn(store, refresh) {
  const generations = async () => Number(await store.sql("SELECT sum(generation) FROM sessions"));
  return async (seconds) => {
    const before = await generations();
    const result = await refresh(seconds);
    const rotations = (await generations()) - before;
    if (!(rotations >= result.replies)) throw new Error(`${result.replies} replies made ${rotations} rotations.`);
    return result;
  };
}
