// A Storekey session for a single-page app, with no dependencies. The JWT stays in this module's
// memory, and the refresh token in a cookie that no script can read.

const EARLY_MS = 60_000;
const RETRY_MS = 10_000;

/** `onChange` is given the user, or null once they are signed out. */
export function createSession(server, onChange) {
  const otherTabs = new BroadcastChannel(`storekey ${server}`);
  let token = null;
  let timer;
  let refreshing = null;
  let era = 0; // Counts sign-outs, so that a refresh which was under way cannot undo one.

  function post(action, body) {
    const json = body && { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
    // One tab at a time, so that none sends a cookie which others have since rotated twice.
    return navigator.locks.request(`storekey ${server}`, () =>
      fetch(`${server}/api/v3/admin/auth/${action}`, { method: "POST", credentials: "include", ...json }),
    );
  }

  function adopt(session) {
    clearTimeout(timer);
    token = session?.token ?? null;
    if (token) timer = setTimeout(refresh, Math.max(lifetimeOf(token) - EARLY_MS, RETRY_MS));
    else era++;
    onChange(session?.user ?? null);
  }

  // Only a 401 signs the person out. An outage says nothing about their session.
  async function tryRefresh() {
    const started = era;
    const reply = await post("refresh").catch(() => null);
    const session = reply?.ok ? await reply.json() : null;
    if (started !== era) return;
    if (session || reply?.status === 401) {
      adopt(session);
    } else {
      clearTimeout(timer);
      timer = setTimeout(refresh, RETRY_MS);
    }
  }

  function refresh() {
    return (refreshing ??= tryRefresh().finally(() => (refreshing = null)));
  }

  otherTabs.onmessage = ({ data }) => (data === "signed out" ? adopt(null) : refresh());
  refresh();

  return {
    /** Takes `{ email, password }`. Throws the problem document if the login is refused. */
    async signIn(login) {
      const reply = await post("login", login);
      if (!reply.ok) throw await reply.json();
      adopt(await reply.json());
      otherTabs.postMessage("signed in");
    },

    /** Throws if the server could not be told, since the session would then live on. */
    async signOut() {
      const reply = await post("logout");
      if (!reply.ok) throw await reply.json();
      adopt(null);
      otherTabs.postMessage("signed out");
    },

    /** `fetch` with the JWT, for your own APIs only. After a 401 it refreshes and tries once more. */
    async fetch(url, options = {}) {
      const send = () => {
        const headers = new Headers(options.headers);
        if (token) headers.set("Authorization", `Bearer ${token}`);
        return fetch(url, { ...options, headers });
      };
      await refreshing;
      const reply = await send();
      if (reply.status !== 401) return reply;
      await refresh();
      return token ? send() : reply;
    },
  };
}

// From the JWT's own two times, because this device's clock may be wrong.
function lifetimeOf(jwt) {
  const { iat, exp } = JSON.parse(atob(jwt.split(".")[1].replaceAll("-", "+").replaceAll("_", "/")));
  return (exp - iat) * 1000;
}
