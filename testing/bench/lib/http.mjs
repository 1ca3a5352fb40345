// The requests that set a server up. The measured ones are wrk's.

/** Sends a form as a form and anything else as JSON, and throws unless the reply is a success. */
export async function call(method, url, body, headers = {}) {
  const asJson = body !== undefined && !(body instanceof URLSearchParams);
  const reply = await fetch(url, {
    method,
    headers: asJson ? { "Content-Type": "application/json", ...headers } : headers,
    body: asJson ? JSON.stringify(body) : body,
  });
  const text = await reply.text();
  if (!reply.ok) throw new Error(`${method} ${url} answered ${reply.status}: ${text}`);
  return { json: JSON.parse(text), headers: reply.headers };
}

/** The results of `make` for 0 to `count` - 1, made a few at a time. */
export async function many(count, make) {
  const results = [];
  let next = 0;
  const work = async () => {
    for (let i = next++; i < count; i = next++) results[i] = await make(i);
  };
  await Promise.all(Array.from({ length: 8 }, work));
  return results;
}
