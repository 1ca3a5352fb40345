import { StorekeyRefusedError } from "../errors.js";
import type { CookieRoutes, Issued } from "./cookie-routes.js";
import { joinTabs, type Tabs } from "./tabs.js";

const EARLY_MS = 60_000;

/** Well within the time for which a cookie still works after a refresh whose reply was lost. */
const RETRY_MS = 5000;

/** A refusal, such as of a suspended workspace, does not pass as soon as an outage does. */
const RETRY_REFUSED_MS = 60_000;

/** Keeps the token fresh, and the same in every tab. It is only ever in memory. */
export class Keeper {
  /** Undefined until it is known whether anybody is signed in, and null if nobody is. */
  held: Issued | null | undefined;
  /** Why the last refresh failed, if it did. */
  error: Error | undefined;

  readonly #routes: CookieRoutes;
  readonly #tabs: Tabs<Issued | null>;
  readonly #onChange: () => void;
  #expiresAt = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #refreshing: Promise<void> | undefined;

  constructor(name: string, routes: CookieRoutes, onChange: () => void) {
    this.#routes = routes;
    this.#onChange = onChange;
    this.#tabs = joinTabs(name, (issued) => this.#adopt(issued));
  }

  /** It never fails. `held` and `error` say what came of it. */
  refresh(): Promise<void> {
    this.#refreshing ??= this.#tabs
      .unlessTold(() => this.#renew(() => this.#routes.refresh()))
      .catch((error: Error) => this.#fail(error))
      .finally(() => {
        this.#refreshing = undefined;
      });
    return this.#refreshing;
  }

  /** Timers stand still while a device sleeps, so a token can have expired unnoticed. */
  async refreshIfExpired(): Promise<void> {
    if (this.held === undefined || (this.held && Date.now() >= this.#expiresAt)) await this.refresh();
  }

  logIn(login: Parameters<CookieRoutes["logIn"]>[0]): Promise<void> {
    return this.#tabs.exclusively(async () => this.#tabs.tell(await this.#routes.logIn(login)));
  }

  switchTo(account: string): Promise<void> {
    return this.#tabs.exclusively(() => this.#renew(() => this.#routes.switchTo(account)));
  }

  logOut(provider: boolean): Promise<string | null> {
    return this.#tabs.exclusively(async () => {
      const page = await this.#routes.logOut(provider);
      this.#tabs.tell(null);
      return page;
    });
  }

  /** Only a 401 signs the person out. An outage says nothing about their session. */
  async #renew(call: () => Promise<Issued>): Promise<void> {
    try {
      this.#tabs.tell(await call());
    } catch (error) {
      if (!(error instanceof StorekeyRefusedError && error.status === 401)) throw error;
      this.#tabs.tell(null);
    }
  }

  #adopt(issued: Issued | null): void {
    clearTimeout(this.#timer);
    if (issued) {
      const lifetime = lifetimeOf(issued.token);
      this.#expiresAt = Date.now() + lifetime;
      this.#refreshIn(Math.max(lifetime - EARLY_MS, lifetime / 2, RETRY_MS));
    }
    this.held = issued;
    this.error = undefined;
    this.#onChange();
  }

  #fail(error: Error): void {
    this.error = error;
    this.#refreshIn(error instanceof StorekeyRefusedError ? RETRY_REFUSED_MS : RETRY_MS);
    this.#onChange();
  }

  #refreshIn(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.refresh(), ms);
  }
}

/** From the JWT's own two times, because this device's clock may be wrong. */
function lifetimeOf(jwt: string): number {
  const claims = (jwt.split(".")[1] ?? "").replaceAll("-", "+").replaceAll("_", "/");
  const { iat, exp } = JSON.parse(atob(claims)) as { iat: number; exp: number };
  return (exp - iat) * 1000;
}
