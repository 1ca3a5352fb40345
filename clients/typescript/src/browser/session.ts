import { itemsOf } from "../pages.js";
import { objectIn, requireSuccess } from "../reply.js";
import { Transport } from "../transport.js";
import type { Schemas } from "../types.js";
import { fetchAs, isSamePlace } from "./bound-fetch.js";
import { CookieRoutes } from "./cookie-routes.js";
import { Keeper } from "./keeper.js";
import type { Session, SessionOptions, SessionState, Workspace } from "./session-types.js";

const TIMEOUT_MS = 10_000;
const MAX_RETURN_LENGTH = 2000;

/** Make one for the page. It restores the session at once. Where a server renders the page, it stays `loading`. */
export function createSession({ url, origins }: SessionOptions): Session {
  // A browser does not tell a script which of the two it was.
  const storekey = new Transport({ url }, TIMEOUT_MS, "cannot be reached, or does not allow this page's origin");
  if (!Array.isArray(origins)) throw new TypeError("origins must list the APIs that get the token.");
  const trusted = new Set([url, ...origins].map(originOf));
  const listeners = new Set<() => void>();
  let state: SessionState = { status: "loading" };

  const keeper =
    typeof document === "undefined"
      ? undefined
      : new Keeper(`storekey ${storekey.address}`, new CookieRoutes(storekey), publish);
  keeper?.refresh();

  function inBrowser(): Keeper {
    if (!keeper) throw new Error("A session can be used only in a browser.");
    return keeper;
  }

  function publish(): void {
    const next = stateOf(inBrowser(), state, trusted);
    if (summaryOf(next) === summaryOf(state)) return;
    state = next;
    for (const listener of [...listeners]) listener();
  }

  const authorizedFetch: typeof fetch = async (input, init) => {
    if (state.status === "loading") await inBrowser().refresh();
    // An outage must not reach your API as a request from nobody.
    if (state.status === "loading") throw state.error;
    return (state.status === "signed-in" ? state.fetch : fetch)(input, init);
  };

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    getState: () => state,
    signIn({ returnTo = thisPage(), email, account, choose } = {}) {
      const query = new URLSearchParams({
        return_to: new URL(returnTo, location.href).href,
        ...(email && { email }),
        ...(account && { account }),
      });
      location.assign(`${storekey.address}${choose ? "/login" : "/auth/start"}?${query}`);
    },
    signInWith: (login) => inBrowser().logIn(login),
    workspaces: () => workspacesAt(new Transport({ url, fetch: authorizedFetch }, TIMEOUT_MS)),
    switchTo: (account) => inBrowser().switchTo(account),
    async signOut({ provider = true } = {}) {
      const page = await inBrowser().logOut(provider);
      if (page) location.assign(page);
    },
    fetch: authorizedFetch,
  };
}

/** Its query is given up, rather than the sign-in, if it is longer than Storekey takes. */
function thisPage(): string {
  return location.href.length <= MAX_RETURN_LENGTH ? location.href : location.origin + location.pathname;
}

function stateOf(keeper: Keeper, before: SessionState, trusted: ReadonlySet<string>): SessionState {
  const { held, error } = keeper;
  const failure = error && { error };
  if (!held) return { status: held === null ? "signed-out" : "loading", ...failure };
  const stays = before.status === "signed-in" && isSamePlace(before.user, held.user);
  const bound = stays ? before.fetch : fetchAs(held.user, keeper, trusted);
  return { status: "signed-in", user: held.user, fetch: bound, ...failure };
}

function summaryOf(state: SessionState): string {
  return JSON.stringify({ ...state, error: state.error?.message });
}

async function workspacesAt(storekey: Transport): Promise<Workspace[]> {
  async function pageAt(cursor: string | undefined): Promise<Schemas["WorkspaceList"]> {
    const reply = await storekey.send(`/tenants/mine?${new URLSearchParams(cursor ? { cursor } : {})}`);
    return objectIn(requireSuccess(reply), ["workspaces"]);
  }

  const all: Workspace[] = [];
  for await (const workspace of itemsOf(pageAt, (page) => page.workspaces)) all.push(workspace);
  return all;
}

function originOf(address: string | URL): string {
  const origin = URL.canParse(address) ? new URL(address).origin : "null";
  if (origin === "null") throw new TypeError("Each of the origins must be whole, such as https://api.example.com.");
  return origin;
}
