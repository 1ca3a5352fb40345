import { createSession } from "./storekey-session.js";

const server = "http://127.0.0.1:8080";
const byId = (id) => document.getElementById(id);

const session = createSession(server, (user) => {
  byId("status").textContent = user ? `Signed in as ${user.email}, in ${user.account_id}.` : "Signed out.";
  byId("login").hidden = user !== null;
  byId("app").hidden = user === null;
  if (!user) byId("output").textContent = "";
});

function showProblem(problem) {
  byId("output").textContent = problem.detail ?? "Storekey cannot be reached.";
}

async function listShops() {
  const reply = await session.fetch(`${server}/api/v1/storefront/shops`);
  const body = await reply.json();
  if (!reply.ok) throw body;
  byId("output").textContent = body.shops.map((shop) => shop.domain).join("\n");
}

byId("login").addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  byId("output").textContent = "";
  session.signIn(Object.fromEntries(new FormData(form))).then(() => form.reset(), showProblem);
});
byId("shops").addEventListener("click", () => listShops().catch(showProblem));
byId("logout").addEventListener("click", () => session.signOut().catch(showProblem));
