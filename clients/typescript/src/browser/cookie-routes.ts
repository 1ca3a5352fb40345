import { StorekeyRefusedError, StorekeyUnavailableError } from "../errors.js";
import { objectIn, type Reply, requireNoContent, requireSuccess } from "../reply.js";
import { type Transport, withJson } from "../transport.js";
import type { Schemas } from "../types.js";

export type Issued = Schemas["SpaSession"];

const PAUSE_MS = 500;

/** The calls that set or spend the refresh cookie. */
export class CookieRoutes {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  logIn(login: Schemas["SpaLogin"]): Promise<Issued> {
    return this.#issue("login", login);
  }

  /** A switch may have just replaced the cookie, in a page that was left before the reply came or at another origin. */
  async refresh(): Promise<Issued> {
    try {
      return await this.#issue("refresh");
    } catch (error) {
      const problem = error instanceof StorekeyRefusedError ? error.problem : undefined;
      if (!problem?.switched || !problem.account_id) throw error;
      return this.switchTo(problem.account_id);
    }
  }

  /** If a reply is lost, its cookie is too, and only a prompt repeat gets it again. */
  async switchTo(account: string): Promise<Issued> {
    const attempt = () => this.#issue("switch", { account_id: account });
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof StorekeyUnavailableError)) throw error;
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
      return attempt();
    }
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
