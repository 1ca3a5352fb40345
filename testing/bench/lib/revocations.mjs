// Revokes tokens while a load runs, as a live platform does, and sees that each is refused at once.
import { request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { checkOf } from "./loads.mjs";

const A_SECOND = 5;

/** The load `send`, during which tokens are taken from `spare` and revoked on the server at `url`. */
export const amidRevocations = (url, spare, send) => async (seconds) => {
  const revokeAll = async () => {
    const revocations = [];
    for (let n = 0; n < seconds * A_SECOND; n++)
      revocations.push(sleep((1000 * n) / A_SECOND).then(() => revoke(url, spare.pop())));
    await Promise.all(revocations);
  };
  const [result] = await Promise.all([send(seconds), revokeAll()]);
  return result;
};

/** The first check puts the token in the server's memory. */
async function revoke(url, token) {
  if (!token) throw new Error("No token is left to revoke. Give fewer --seconds.");
  const { path, headers } = checkOf(token);
  const form = { method: "POST", headers: { "Content-Type": "application/x-www-form-urlencoded" } };
  await expect(200, "A check before a revocation", url + path, { headers });
  await expect(200, "A revocation", `${url}/oauth/revoke`, form, `token=${token.credential}`);
  await expect(401, "A check after a revocation", url + path, { headers });
}

/** Not by `fetch`, which takes several times as long on the cores that the server needs. */
const expect = (status, what, url, options, body) =>
  new Promise((resolve, reject) => {
    request(url, options, (reply) => {
      reply
        .resume()
        .on(
          "end",
          reply.statusCode === status ? resolve : () => reject(new Error(`${what} answered ${reply.statusCode}`)),
        );
    })
      .on("error", reject)
      .end(body);
  });
