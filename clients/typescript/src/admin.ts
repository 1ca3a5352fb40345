import type { Admin } from "./admin-types.js";
import { serviceRoutes } from "./generated/service-routes.js";
import { isText } from "./need.js";
import { itemsOf } from "./pages.js";
import { fromAnotherServer, objectIn, requireNoContent, requireSuccess } from "./reply.js";
import { fitsAHeader, type ServerOptions, Transport, withJson } from "./transport.js";

export interface AdminOptions extends ServerOptions {
  /** One of the server's service keys. Keep it out of browsers. */
  serviceKey: string;
}

interface Route {
  method: string;
  path: string;
  takesBody: boolean;
  gives: string;
  required: readonly string[];
  list?: string;
}

type Fields = Record<string, unknown>;

/**
 * The service API, for the platform's back end. A refused call throws `StorekeyRefusedError`. One that gets no answer
 * within a minute throws `StorekeyUnavailableError`, and may or may not have been made.
 */
export function createAdmin(options: AdminOptions): Admin {
  const transport = new Transport(options, 60_000);
  const key = options.serviceKey?.trim();
  if (!isText(key) || !fitsAHeader(key)) throw new TypeError("The serviceKey must be one line of ASCII.");

  async function call(route: Route, input: Fields): Promise<unknown> {
    const [target, init] = requestOf(route, input, key);
    if (route.gives === "nothing") return requireNoContent(await transport.send(target, init));
    if (route.gives !== "application/json") {
      const body = await transport.download(target, init, route.gives);
      if ("status" in body) throw fromAnotherServer(requireSuccess(body));
      return body;
    }
    const reply = requireSuccess(await transport.send(target, init));
    // Not enumerable, so that a reply can be copied into a request.
    return Object.defineProperty(objectIn(reply, route.required), "etag", {
      value: reply.headers.get("ETag") ?? undefined,
    });
  }

  function methodOf(route: Route): (input?: Fields) => unknown {
    const { list } = route;
    if (!list) return (input = {}) => call(route, input);
    return (input = {}) =>
      itemsOf(
        (cursor) => call(route, cursor ? { ...input, cursor } : input) as Promise<Fields>,
        (page) => page[list] as unknown[],
      );
  }

  const methods = Object.entries(serviceRoutes).map(([name, route]) => [name, methodOf(route)]);
  return Object.fromEntries(methods);
}

/** What the path does not take is sent on, so that the server names a field that it does not know. */
function requestOf(route: Route, input: Fields, key: string): [string, RequestInit] {
  const { ifMatch, ...rest } = input;
  if ("ifMatch" in input && !isText(ifMatch)) throw new TypeError("ifMatch must be the etag of an earlier reply.");
  const headers = { "X-API-Key": key, ...(isText(ifMatch) && { "If-Match": ifMatch }) };
  const path = route.path.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = rest[name];
    delete rest[name];
    if (!isText(value) || /^\.\.?$/.test(value)) throw new TypeError(`${name} must be text, and not empty, . or ..`);
    return encodeURIComponent(value);
  });
  if (route.takesBody) return [path, withJson(route.method, rest, headers)];
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return [given.length > 0 ? `${path}?${query}` : path, { method: route.method, headers }];
}
