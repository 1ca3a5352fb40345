import { StorekeyRefusedError, StorekeyUnavailableError } from "../errors.js";
import { objectIn, type Reply, requireNoContent, requireSuccess } from "../reply.js";
import { type Transport, withJson } from "../transport.js";
import type { Schemas } from "../types.js";

export type Issued = Schemas["SpaSession"];

/** The calls that set or spend the refresh cookie. */
export class CookieRoutes {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  logIn(login: Schemas["SpaLogin"]): Promise<Issued> {
    return this.#issue("login", login);
  }

  /** An app at another origin may have just switched, and the browser then has the next cookie. */
  refresh(): Promise<Issued> {
    return repeatedIf(
      (error) => error instanceof StorekeyRefusedError && error.problem.switched === true,
      () => this.#issue("refresh"),
    );
  }

  /** If a reply is lost, its cookie is too, and only a prompt repeat gets it again. */
  switchTo(account: string): Promise<Issued> {
    return repeatedIf(
      (error) => error instanceof StorekeyUnavailableError,
      () => this.#issue("switch", { account_id: account }),
    );
  }

  /** Gives the provider's sign-out page, if that is asked for and there is one. */
  async logOut(provider: boolean): Promise<string | null> {
    if (!provider) {
      requireNoContent(await this.#post("logout"));
      return null;
    }
    const reply = requireSuccess(await this.#post("logout", { provider }));
    return objectIn<Schemas["SpaLoggedOut"]>(reply, ["logout_url"]).logout_url;
  }

  async #issue(action: string, body?: object): Promise<Issued> {
    return objectIn(requireSuccess(await this.#post(action, body)), ["token", "user"]);
  }

  #post(action: string, body?: object): Promise<Reply> {
    const request = body ? withJson("POST", body, { Accept: "application/json" }) : { method: "POST" };
    return this.#transport.send(`/api/v3/admin/auth/${action}`, { ...request, credentials: "include" });
  }
}

const PAUSE_MS = 500;

async function repeatedIf<T>(mayPass: (error: unknown) => boolean, call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    if (!mayPass(error)) throw error;
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    return call();
  }
}
