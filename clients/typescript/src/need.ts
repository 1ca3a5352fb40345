import type { Caller } from "./types.js";

interface Scopes {
  /** The caller must hold all of these. */
  scopes: readonly string[];
  /** And at least one of these. Put the mildest first: only the first that the caller holds counts as used. */
  anyOf?: readonly string[];
  /** Also lets in the tokens that apps were given for this one of the policy's `resources`. */
  resource?: string;
}

type Reach<Shop> =
  | {
      /** It must be the workspace's, and the credential must cover it. */
      shop: Shop;
      anyShop?: never;
      allShops?: never;
    }
  | {
      /** Lets in a credential that covers only some shops. You must then keep the request to `caller.shops`. */
      anyShop: true;
      shop?: never;
      allShops?: never;
    }
  | {
      /** For what concerns the whole workspace: the credential must cover every shop. */
      allShops: true;
      shop?: never;
      anyShop?: never;
    };

/** What a request needs of its credential. It says which shops it is about, so that none is forgotten. */
export type Need<Shop = string> = Scopes & Reach<Shop>;

const REACHES = ["shop", "anyShop", "allShops"];
const FIELDS = ["scopes", "anyOf", "resource", ...REACHES];

/** Throws for a need that would check less than was meant, as one with a misspelt or undefined field would. */
export function requireWellFormed(need: Need<unknown>, isShop: (shop: unknown) => boolean = isText): void {
  const given = Object.keys(need);
  const unknown = given.find((name) => !FIELDS.includes(name));
  if (unknown) throw new TypeError(`A need has no ${unknown}. It has ${FIELDS.join(", ")}.`);
  if (!isTexts(need.scopes)) throw new TypeError("A need's scopes must be a list of names.");
  if ("anyOf" in need && !(isTexts(need.anyOf) && need.anyOf.length > 0)) {
    throw new TypeError("A need's anyOf must be a list of at least one scope.");
  }
  if ("resource" in need && !isText(need.resource)) throw new TypeError("A need's resource must be an address.");
  if ("shop" in need && !isShop(need.shop)) throw new TypeError("A need's shop is undefined, empty or not text.");
  const reaches = REACHES.filter((name) => name in need).length;
  if (reaches !== 1 || !("shop" in need || need.anyShop === true || need.allShops === true)) {
    throw new TypeError("A need must have just one of shop, anyShop: true and allShops: true.");
  }
  if (need.allShops && need.scopes.length === 0 && !need.anyOf) {
    throw new TypeError("A need of allShops must name a scope.");
  }
}

export function queryOf(need: Need): URLSearchParams {
  const query = new URLSearchParams();
  for (const scope of need.scopes) query.append("scope", scope);
  for (const scope of need.anyOf ?? []) query.append("any_scope", scope);
  if (need.shop !== undefined) query.set("shop", need.shop);
  if (need.anyShop) query.set("any_shop", "true");
  if (need.resource !== undefined) query.set("resource", need.resource);
  return query;
}

/** As far as the reply shows: it does not say whose a shop is. */
export function isMetBy(need: Need, caller: Caller): boolean {
  const holds = (scope: string) => caller.scopes.includes(scope);
  const coversShop = need.shop === undefined ? need.anyShop === true : caller.shops.includes(domainOf(need.shop));
  return need.scopes.every(holds) && (need.anyOf?.some(holds) ?? true) && (coversShop || caller.shops.includes("*"));
}

/** A shop's domain, as Storekey writes it. */
export function domainOf(shop: string): string {
  return shop.trim().toLowerCase().replace(/\.$/, "");
}

export function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

export function isTexts(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every(isText);
}
