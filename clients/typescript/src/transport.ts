import { StorekeyUnavailableError } from "./errors.js";
import type { Reply } from "./reply.js";

export interface ServerOptions {
  /** Storekey's address, such as `http://127.0.0.1:8080`. */
  url: string | URL;
  /** How long a whole call may take. */
  timeoutMs?: number | undefined;
  /** In place of the global one, such as for a private CA. */
  fetch?: typeof fetch | undefined;
}

const MAX_REPLY_BYTES = 16 * 1024 * 1024;

/** Sends requests to one Storekey. Any failure to get a whole reply in time is `StorekeyUnavailableError`. */
export class Transport {
  readonly address: string;
  readonly #timeoutMs: number;
  readonly #unreachable: string;
  readonly #fetch: typeof fetch | undefined;

  constructor({ url, timeoutMs, fetch }: ServerOptions, usualTimeoutMs: number, unreachable = "cannot be reached") {
    this.#unreachable = unreachable;
    this.address = addressOf(url);
    this.#timeoutMs = timeoutMs ?? usualTimeoutMs;
    this.#fetch = fetch;
    if (!Number.isInteger(this.#timeoutMs) || this.#timeoutMs <= 0) {
      throw new TypeError("timeoutMs must be a whole number above zero.");
    }
  }

  send(target: string, init: RequestInit = {}): Promise<Reply> {
    return this.#inTime(async (signal) => replyOf(await this.#open(target, init, signal)));
  }

  /** The body of a download of any size, or else the reply that came in its place. The time-out covers only its start. */
  download(target: string, init: RequestInit, type: string): Promise<ReadableStream<Uint8Array> | Reply> {
    return this.#inTime(async (signal) => {
      const response = await this.#open(target, init, signal);
      const isIt = response.status === 200 && response.headers.get("Content-Type")?.startsWith(type);
      return isIt && response.body ? response.body : replyOf(response);
    });
  }

  async #open(target: string, init: RequestInit, signal: AbortSignal): Promise<Response> {
    // A redirect could take a credential to another server, and a cache would hide a revocation.
    const options: RequestInit = { ...init, signal, redirect: "manual", cache: "no-store" };
    const response = await (this.#fetch ?? fetch)(this.address + target, options);
    if (response.type === "opaqueredirect" || Math.floor(response.status / 100) === 3) {
      await response.body?.cancel();
      throw new StorekeyUnavailableError("its address redirects; use the address that it leads to");
    }
    return response;
  }

  async #inTime<T>(call: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), this.#timeoutMs);
    try {
      return await call(limit.signal);
    } catch (cause) {
      if (cause instanceof StorekeyUnavailableError) throw cause;
      const why = limit.signal.aborted ? `gave no answer in ${this.#timeoutMs} ms` : this.#unreachable;
      throw new StorekeyUnavailableError(`${this.address} ${why}`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }
}

/** Whether `fetch` can send it in a header. Its own error would quote the text. */
export function fitsAHeader(text: string): boolean {
  return /^[\t -~]*$/.test(text);
}

export function withJson(method: string, body: unknown, headers: Record<string, string> = {}): RequestInit {
  return { method, headers: { ...headers, "Content-Type": "application/json" }, body: JSON.stringify(body) };
}

async function replyOf({ status, headers, body }: Response): Promise<Reply> {
  let bytes = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(part, stream) {
      bytes += part.length;
      if (bytes > MAX_REPLY_BYTES) throw new StorekeyUnavailableError("the reply is over 16 MiB");
      stream.enqueue(part);
    },
  });
  return { status, headers, text: await new Response(body?.pipeThrough(bounded)).text() };
}

function addressOf(url: string | URL): string {
  const given = URL.canParse(url) ? new URL(url) : undefined;
  if (!given || !/^https?:$/.test(given.protocol) || given.href !== given.origin + given.pathname) {
    throw new TypeError(
      "Storekey's url must be http or https, and have no user, query or fragment, such as http://127.0.0.1:8080.",
    );
  }
  return given.href.replace(/\/+$/, "");
}
