// Times one request on several servers. They take turns, so that all meet the same noise.
const REQUESTS = 3_000;

/** The median milliseconds on each server, after as many requests to warm up. */
export async function mediansInTurn(servers, request) {
  const times = servers.map(() => []);
  for (let i = 0; i < 2 * REQUESTS; i++) {
    for (const [which, server] of servers.entries()) {
      const began = performance.now();
      await request(server, which, i);
      if (i >= REQUESTS) times[which].push(performance.now() - began);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[REQUESTS / 2]);
}
