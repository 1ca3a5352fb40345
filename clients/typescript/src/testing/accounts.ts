import { randomUUID } from "node:crypto";
import type { Admin } from "../admin-types.js";
import { objectIn, requireNoContent, requireSuccess } from "../reply.js";
import { type Transport, withJson } from "../transport.js";
import type { Schemas } from "../types.js";

/** Somebody whom the server's own provider knows. They can sign in on its page, in a browser's test. */
export interface TestPerson {
  sub: string;
  email: string;
  password: string;
}

export interface TestCredential {
  token: string;
  /** The whole header: `Bearer ...`. */
  authorization: string;
  revoke(): Promise<void>;
}

export interface TestMember extends TestPerson {
  /** A new session, as a front end would have. */
  signIn(): Promise<TestCredential>;
  createToken(options: { scopes: string[]; shops?: string[] }): Promise<TestCredential>;
  remove(): Promise<void>;
}

export interface TestAccount {
  id: string;
  /** The first of `shops`. */
  shop: string;
  shops: string[];
  /** By default a new person, as a `MEMBER` of every shop. */
  addMember(options?: { role?: string; shops?: string[]; person?: TestPerson }): Promise<TestMember>;
}

export interface AccountOptions {
  id?: string;
  name?: string;
  /** By default, two with domains of their own. */
  shops?: [string, ...string[]];
}

const SESSION = "/api/v1/storefront/auth/session";
const TOKENS = "/api/v1/storefront/auth/tokens";

/** Makes what a test needs through the same routes as anybody else. */
export class Accounts {
  readonly #server: Transport;
  readonly #admin: Admin;

  constructor(server: Transport, admin: Admin) {
    this.#server = server;
    this.#admin = admin;
  }

  async createPerson(email = `${unique("person")}@example.test`): Promise<TestPerson> {
    const password = randomUUID();
    const reply = await this.#server.send("/dev/idp/users", withJson("POST", { email, password }));
    if (reply.status !== 201) throw new Error(`${email} could not be signed up: ${reply.text}`);
    return { sub: objectIn<{ sub: string }>(reply, ["sub"]).sub, email, password };
  }

  async createAccount({ id = unique("account"), name, shops }: AccountOptions = {}): Promise<TestAccount> {
    const domains = shops ?? [`${unique("shop")}.test`, `${unique("shop")}.test`];
    await this.#admin.provision({ group_name: id, ...(name && { name }) });
    for (const domain of domains) await this.#admin.putShop({ account_id: id, domain });
    return {
      id,
      shop: domains[0],
      shops: domains,
      addMember: async ({ role = "MEMBER", shops: limit, person } = {}) => {
        const { sub, email, password } = person ?? (await this.createPerson());
        await this.#admin.putMember({ account_id: id, sub, email, role, ...(limit && { shops: limit }) });
        return this.#memberOf(id, { sub, email, password });
      },
    };
  }

  #memberOf(account: string, person: TestPerson): TestMember {
    const signIn = async () => {
      const login = { grant_type: "password", username: person.email, password: person.password };
      const { id_token } = await this.#post<{ id_token: string }>("/dev/idp/token", login);
      const { session_jwt } = await this.#post<Schemas["Session"]>(SESSION, { id_token, account_id: account });
      return credentialOf(session_jwt, () => this.#delete(SESSION, session_jwt));
    };
    return {
      ...person,
      signIn,
      createToken: async (options) => {
        const request = { name: "test", ...options };
        const made = await this.#post<Schemas["NewToken"]>(TOKENS, request, (await signIn()).token);
        return credentialOf(made.token, async () => this.#delete(`${TOKENS}/${made.token_id}`, (await signIn()).token));
      },
      remove: () => this.#admin.removeMember({ account_id: account, sub: person.sub }),
    };
  }

  async #post<T>(path: string, body: object, jwt?: string): Promise<T> {
    const request = withJson("POST", body, jwt ? { Authorization: `Bearer ${jwt}` } : {});
    return objectIn(requireSuccess(await this.#server.send(path, request)), []);
  }

  async #delete(path: string, jwt: string): Promise<void> {
    requireNoContent(await this.#server.send(path, { method: "DELETE", headers: { Authorization: `Bearer ${jwt}` } }));
  }
}

function credentialOf(token: string, revoke: () => Promise<void>): TestCredential {
  return { token, authorization: `Bearer ${token}`, revoke };
}

function unique(kind: string): string {
  return `${kind}-${randomUUID().slice(0, 8)}`;
}
