import type { Schemas } from "../types.js";
import type { Keeper } from "./keeper.js";

export type User = Schemas["SpaUser"];

/** A request was not made, since the session is no longer that of the person and workspace that it was meant for. */
export class SessionChangedError extends Error {
  override readonly name = "SessionChangedError";

  constructor() {
    super("You have switched workspace or signed out since this was shown, so nothing was changed.");
  }
}

export function isSamePlace(one: User, other: User): boolean {
  return one.id === other.id && one.system_account_id === other.system_account_id;
}

/** A `fetch` that only ever sends a token of this person in this workspace, and only to these origins. */
export function fetchAs(user: User, keeper: Keeper, origins: ReadonlySet<string>): typeof fetch {
  function token(): string {
    if (!keeper.held || !isSamePlace(keeper.held.user, user)) throw new SessionChangedError();
    return keeper.held.token;
  }

  function send(request: Request, jwt: string): Promise<Response> {
    request.headers.set("Authorization", `Bearer ${jwt}`);
    return fetch(request);
  }

  return async (input, init) => {
    const request = new Request(input, init);
    if (!origins.has(new URL(request.url).origin)) return fetch(request);

    await keeper.refreshIfExpired();
    const first = token();
    const reply = await send(request.clone(), first);
    if (reply.status !== 401) return reply;

    if (keeper.held?.token === first) await keeper.refresh();
    return keeper.held && keeper.held.token !== first ? send(request, token()) : reply;
  };
}
