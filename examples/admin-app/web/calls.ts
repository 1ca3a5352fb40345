import type { SignedIn } from "@storekey/client/browser";
import { useEffect, useState } from "react";

/** Gets JSON, or posts it. `me.fetch` reaches only the workspace that `me` is in. */
export async function call<T>(me: SignedIn, url: string, body?: object): Promise<T> {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const reply = await me.fetch(url, body && post);
  const json = await reply.json();
  if (!reply.ok) throw new Error(json.detail);
  return json;
}

/** The result of `load`, which is run again when it changes. */
export function useLoaded<T>(load: () => Promise<T>): { value?: T; error?: Error } {
  const [result, setResult] = useState({});
  useEffect(() => {
    let current = true;
    load().then(
      (value) => current && setResult({ value }),
      (error) => current && setResult({ error }),
    );
    return () => {
      current = false;
    };
  }, [load]);
  return result;
}
