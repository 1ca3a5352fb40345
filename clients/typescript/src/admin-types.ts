import type { operations } from "./generated/api.js";
import type { serviceRoutes } from "./generated/service-routes.js";

type Routes = typeof serviceRoutes;

type Present<T> = [NonNullable<T>] extends [never] ? unknown : NonNullable<T>;

type JsonOf<T> = T extends { content: { "application/json": infer Json } } ? Json : never;

/** An operation's parameters and its body's fields, in one object. `ifMatch` is the `etag` of an earlier reply. */
type Input<Operation extends operations[keyof Routes]> = Present<Operation["parameters"]["path"]> &
  Omit<Present<Operation["parameters"]["query"]>, "cursor"> &
  Present<JsonOf<Operation["requestBody"]>> &
  ([NonNullable<Operation["parameters"]["header"]>] extends [never] ? unknown : { ifMatch?: string | undefined });

type Success<Name extends keyof Routes> = JsonOf<
  operations[Name]["responses"][Exclude<keyof operations[Name]["responses"], "default">]
>;

type Output<Name extends keyof Routes> = Routes[Name] extends { list: infer List extends keyof Success<Name> }
  ? AsyncGenerator<Success<Name>[List] extends (infer Item)[] ? Item : never, void, undefined>
  : Routes[Name]["gives"] extends "nothing"
    ? Promise<void>
    : Routes[Name]["gives"] extends "application/json"
      ? Promise<Success<Name> & { readonly etag?: string }>
      : Promise<ReadableStream<Uint8Array>>;

/** The service API. Each method is named as its operation is in the server's `/docs`. */
export type Admin = {
  [Name in keyof Routes]: Record<never, never> extends Input<operations[Name]>
    ? (input?: Input<operations[Name]>) => Output<Name>
    : (input: Input<operations[Name]>) => Output<Name>;
};
