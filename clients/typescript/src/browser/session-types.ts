import type { Schemas } from "../types.js";
import type { User } from "./bound-fetch.js";

export type Workspace = Schemas["Workspace"];

export interface SessionOptions {
  /** Storekey's address. This page's origin must be in its `STOREKEY_ALLOWED_ORIGINS`. */
  url: string | URL;
  /** Your own APIs. Requests to these and to Storekey get the token, and no others do. */
  origins: readonly (string | URL)[];
}

export interface SignedIn {
  status: "signed-in";
  user: User;
  /** As `Session.fetch`, but for this state's person and workspace alone. After a switch it throws. */
  fetch: typeof fetch;
  error?: Error;
}

/** `error` says why the last refresh failed, such as an outage or a suspension. It is tried again by itself. */
export type SessionState = { status: "loading"; error?: Error } | { status: "signed-out"; error?: Error } | SignedIn;

export interface SignInOptions {
  /** By default, this page. */
  returnTo?: string;
  /** Leads to the provider of the address's company, if it has its own. */
  email?: string;
  /** The workspace to enter. Without `choose`, that is through its own provider if it has one. */
  account?: string;
  /** Shows Storekey's choice of ways first: single sign-on, a password, or a work email. */
  choose?: boolean;
}

export interface Session {
  /** With `getState`, what React's `useSyncExternalStore` takes. */
  subscribe(listener: () => void): () => void;
  /** The same object until something in it changes. */
  getState(): SessionState;
  /** Leaves for Storekey, and comes back signed in. */
  signIn(options?: SignInOptions): void;
  /** Signs in without leaving, by `{email, password}` or by the `{id_token}` of your own client. */
  signInWith(login: Schemas["SpaLogin"]): Promise<void>;
  /** The person's workspaces. Each one's `group` is what `switchTo` takes. */
  workspaces(): Promise<Workspace[]>;
  /** Moves every tab to another workspace. */
  switchTo(account: string): Promise<void>;
  /**
   * Signs out of every tab and the console, and then goes to the provider's sign-out page unless `provider` is false.
   * It throws if Storekey could not be told, since the session would then live on.
   */
  signOut(options?: { provider?: boolean }): Promise<void>;
  /**
   * Adds the token, and after a 401 refreshes it and tries once more. If the workspace changes meanwhile, it throws
   * `SessionChangedError` rather than send the request there.
   */
  fetch: typeof fetch;
}
