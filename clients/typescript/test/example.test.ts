// examples/admin-app, started by its one command, in Chromium and under the official MCP client.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { Client, StreamableHTTPClientTransport, UnauthorizedError } from "@modelcontextprotocol/client";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { freePort } from "../src/testing/process.js";
import { launchBrowser, picture, press, shows } from "./browser.js";
import { EXAMPLE, LAUNCHER, POLICY, QUICK_JAVA, ROOT, realStorekey, run, serve, start } from "./support.js";

const port = await freePort();
const app = `http://127.0.0.1:${port}`;
const storekey = await realStorekey({ STOREKEY_ALLOWED_ORIGINS: app }, POLICY.replace("5173", port));
const browser = await launchBrowser();
let example: ChildProcess;

beforeAll(async () => {
  const env = { ...process.env, PORT: port, STOREKEY_URL: storekey.url };
  example = await start([join(EXAMPLE, "start")], "The app is at", { env });
});

afterAll(async () => {
  example?.kill();
  await Promise.all([browser.close(), storekey.stop()]);
});

async function newTab(url = app, beside = undefined) {
  const context = beside?.context() ?? (await browser.newContext({ viewport: { width: 1000, height: 620 } }));
  if (!beside) onTestFinished(() => context.close());
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

async function atTheLocalProvider(page, { email, password }) {
  await page.waitForURL("**/dev/idp/**");
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await press(page, "Sign in");
}

async function signedIn(person, account = undefined) {
  const page = await newTab(`${storekey.url}/auth/start?return_to=${app}${account ? `&account=${account.id}` : ""}`);
  await atTheLocalProvider(page, person);
  await shows(page, person.email);
  return page;
}

async function placeOrder(page, shop, item) {
  const section = page.getByRole("region", { name: shop });
  await section.getByLabel("Item").fill(item);
  await press(section, "Place an order");
}

test("it is typed, and its own test passes", async () => {
  const env = { ...process.env, ...QUICK_JAVA, STOREKEY_COMMAND: LAUNCHER };

  const result = await run("npm", ["test"], { cwd: EXAMPLE, env }).catch((failure) => failure);

  expect(result.code, result.stdout).toBeUndefined();
  expect(result.stdout).toMatch(/pass 1\b/);
});

test("a person signs in, reloads, accepts an invite, switches in two tabs and signs out of both", async () => {
  const [acme, globex] = [
    await storekey.createAccount({ name: "Acme" }),
    await storekey.createAccount({ name: "Globex" }),
  ];
  const ada = await acme.addMember();
  const owner = await signedIn(await globex.addMember({ role: "OWNER" }));
  await owner.getByLabel("Email").fill(ada.email);
  await press(owner, "Invite");
  const invite = await owner.getByRole("link").textContent();

  const tab = await newTab(`${app}/?view=[all]#top`);
  await shows(tab, "You are signed out");
  await picture(tab, "signed-out");
  await press(tab, "Sign in");
  await atTheLocalProvider(tab, ada);
  await placeOrder(tab, acme.shop, "A kettle");
  await shows(tab, `A kettle, ordered by ${ada.email}`);
  await tab.reload();
  await shows(tab, "A kettle");
  await picture(tab, "signed-in");
  expect(tab.url()).toBe(`${app}/?view=[all]#top`);
  expect(await tab.evaluate("JSON.stringify([localStorage, sessionStorage, document.cookie])")).toBe('[{},{},""]');

  const other = await newTab(invite, tab);
  await picture(other, "invite");
  await press(other, "Accept");
  await Promise.all([shows(other, globex.shop), shows(tab, globex.shop)]);
  expect(other.url()).toBe(`${app}/`);

  await tab.getByLabel("Workspace").selectOption(acme.id);
  await Promise.all([shows(tab, "A kettle"), shows(other, "A kettle")]);

  await press(other, "Sign out");
  await Promise.all([shows(tab, "You are signed out"), shows(other, "You are signed out")]);
  await other.goto(`${storekey.url}/shops`);
  await shows(other, "Continue with single sign-on");
  await tab.reload();
  await press(tab, "Sign in");
  await atTheLocalProvider(tab, ada);
  await shows(tab, "Choose a workspace");
  await picture(tab, "choose");
  await press(tab, "Globex");
  await shows(tab, globex.shop);
});

test("a person of a connected workspace does the same through their own provider", async () => {
  const providerPort = await freePort();
  const script = join(ROOT, "testing/services/oidc-provider.js");
  const provider = await start(["node", script, providerPort, `${storekey.url}/auth/callback`], "listening");
  onTestFinished(() => provider.kill());
  const { id: account_id, shop } = await storekey.createAccount({ name: "Initech" });
  const client = { issuer: `http://localhost:${providerPort}`, client_id: "console", client_secret: "a secret:/+" };
  await storekey.admin.putConnection({ account_id, ...client, domains: ["sso.test"] });
  const invite = await storekey.admin.inviteForPlatform({
    account_id,
    email: "bo@sso.test",
    role: "MEMBER",
    return_to: app,
  });

  async function asBo(page, button) {
    await page.getByLabel("Work email").fill("bo@sso.test");
    await press(page, button);
    await page.getByPlaceholder("Enter any login").fill("bo");
    await page.getByPlaceholder("and password").fill("any");
    await press(page, "Sign-in");
    await press(page, "Continue");
  }

  const tab = await newTab(invite.url);
  await asBo(tab, "Next");
  await shows(tab, "Join Initech");
  await picture(tab, "invite-of-a-newcomer");
  await press(tab, "Accept");
  await placeOrder(tab, shop, "A stapler");
  await shows(tab, "A stapler");
  await tab.reload();
  const other = await newTab(app, tab);
  await Promise.all([shows(tab, "A stapler"), shows(other, "A stapler")]);
  // A company's provider speaks only for its own workspace, so there is none to switch to.
  await expect.poll(() => tab.getByRole("option").allTextContents()).toEqual(["Initech"]);

  await press(tab, "Sign out");
  await press(tab, "Yes, sign me out");
  await Promise.all([shows(tab, "Sign-out Success"), shows(other, "You are signed out")]);
  await asBo(other, "Sign in");
  await shows(other, "A stapler");
});

test("a refusal is explained on Storekey's page, whose password form ends in the app too", async () => {
  const tab = await newTab();
  await press(tab, "Sign in");
  await atTheLocalProvider(tab, await storekey.createPerson());
  await shows(tab, "You are not a member of any workspace");
  await picture(tab, "refused");
  expect(await tab.getByRole("link", { name: "Back to" }).getAttribute("href")).toBe(`${app}/`);

  await tab.getByLabel("Email", { exact: true }).fill("merch@acme.test");
  await tab.getByLabel("Password").fill("storekey-demo");
  await tab.getByLabel("Password").press("Enter");

  await placeOrder(tab, "shop.acme.test", "A kettle");
  await shows(tab, "orders:write");
});

describe("the session", async () => {
  const entry = { contents: 'export * from "./src/browser/index.ts"', resolveDir: join(import.meta.dirname, "..") };
  const bundle = await build({ stdin: entry, bundle: true, globalName: "storekey", write: false });

  /** A tab at the app's origin that has nothing but a `session`. */
  async function bareTab(beside, status = "signed-in") {
    const page = await newTab(`${app}/style.css`, beside);
    await page.addScriptTag({ content: bundle.outputFiles[0].text });
    await page.evaluate(`session = storekey.createSession({ url: "${storekey.url}", origins: [location.origin] })`);
    await reaches(page, `state.status === "${status}"`);
    return page;
  }

  async function reaches(page, condition) {
    await expect
      .poll(() => page.evaluate(`(state => ${condition})(session.getState())`), { timeout: 20_000 })
      .toBe(true);
  }

  async function inTwoWorkspaces() {
    const [acme, globex] = [await storekey.createAccount(), await storekey.createAccount()];
    const person = await globex.addMember({ person: await acme.addMember() });
    const first = await signedIn(person, acme);
    await first.goto("about:blank");
    return { acme, globex, person, first, context: first.context() };
  }

  const order = (shop, via = "session") =>
    `${via}.fetch("/api/shops/${shop}/orders", { method: "POST", headers: { "Content-Type": "application/json" }, body: '{"item":"a"}' })
      .then((reply) => reply.status, (error) => error.name)`;

  test("is refreshed before it expires, once for all tabs, and once after a 401", async () => {
    const { acme, first, context } = await inTwoWorkspaces();
    await context.clock.install();
    const tabs = [await bareTab(first), await bareTab(first), await bareTab(first)];
    let refreshes = 0;
    const gate = new EventTarget();
    const opened = once(gate, "open");
    await context.route("**/refresh", async (route) => {
      refreshes++;
      await opened;
      await route.continue();
    });
    await tabs[0].evaluate("before = session.getState()");

    await context.clock.fastForward("04:01");
    await expect.poll(() => tabs[0].evaluate("navigator.locks.query().then(({ pending }) => pending.length)")).toBe(2);
    gate.dispatchEvent(new Event("open"));
    await tabs[0].evaluate(`navigator.locks.request("storekey ${storekey.url}", () => {})`);
    expect(refreshes).toBe(1);
    expect(await tabs[0].evaluate("before === session.getState()")).toBe(true);

    await context.route("**/orders", (route) => route.fulfill({ status: 401 }), { times: 1 });
    expect(await tabs[1].evaluate(order(acme.shop))).toBe(201);
    await context.route("**/orders", (route) => route.fulfill({ status: 401 }));
    expect(await tabs[1].evaluate(order(acme.shop))).toBe(401);
    expect(refreshes).toBe(3);
  });

  test("never sends a write to a workspace that its tab is not showing", async () => {
    const { acme, globex, first, context } = await inTwoWorkspaces();
    const tab = await bareTab(first);
    await tab.evaluate("shown = session.getState()");
    const sent = [];
    tab.on("request", (request) => request.url().endsWith("/orders") && sent.push(request));

    // As an app at another origin would, which no message comes from.
    await context.request.post(`${storekey.url}/api/v3/admin/auth/switch`, { data: { account_id: globex.id } });

    expect(await tab.evaluate(order(acme.shop))).toBe("SessionChangedError");
    await reaches(tab, `state.user.account_id === "${globex.id}"`);
    expect(await tab.evaluate(order(globex.shop, "shown"))).toBe("SessionChangedError");
    expect(sent).toHaveLength(1);
    expect(await tab.evaluate(order(globex.shop))).toBe(201);
  });

  test("outlasts an outage, a suspension and a lost reply, and ends with a 401", async () => {
    const { acme, globex, person, first, context } = await inTwoWorkspaces();
    await context.clock.install();
    await context.route("**/refresh", (route) => route.abort(), { times: 1 });
    const tab = await bareTab(first, "loading");
    await reaches(tab, 'state.error?.name === "StorekeyUnavailableError"');
    await context.clock.fastForward("00:05");
    await reaches(tab, 'state.status === "signed-in" && !state.error');

    await storekey.admin.setAccountStatus({ account_id: acme.id, status: "SUSPENDED" });
    await context.clock.fastForward("04:01");
    await reaches(tab, 'state.status === "signed-in" && state.error?.code === "account_suspended"');

    const loseReply = async (route) => {
      const { cookie } = await route.request().allHeaders();
      const headers = { cookie, "Content-Type": "application/json" };
      await fetch(route.request().url(), { method: "POST", headers, body: route.request().postData() });
      await route.abort();
    };
    await context.route("**/switch", loseReply, { times: 1 });
    await tab.evaluate(`session.switchTo("${globex.id}")`);
    expect(await tab.evaluate(order(globex.shop))).toBe(201);

    await person.remove();
    await context.clock.fastForward("04:01");
    await reaches(tab, 'state.status === "signed-out"');
    await tab.evaluate('session.signInWith({ email: "owner@acme.test", password: "storekey-demo" })');
    await reaches(tab, 'state.user.account_id === "acme"');
  });

  test("follows a switch whose page was left before the reply came", async () => {
    const { globex, first, context } = await inTwoWorkspaces();
    const { name, value } = (await context.cookies()).find((cookie) => cookie.name === "storekey_refresh");
    const headers = { cookie: `${name}=${value}`, "Content-Type": "application/json" };
    const body = JSON.stringify({ account_id: globex.id });
    await fetch(`${storekey.url}/api/v3/admin/auth/switch`, { method: "POST", headers, body });

    expect(await (await bareTab(first)).evaluate(order(globex.shop))).toBe(201);
  });

  test("gives its token to no other origin", async () => {
    const tab = await bareTab((await inTwoWorkspaces()).first);
    const other = await serve((request, response) =>
      response.setHeader("Access-Control-Allow-Origin", "*").end(`${request.method} ${request.headers.authorization}`),
    );
    onTestFinished(other.close);

    expect(await tab.evaluate(`session.fetch("${other.url}").then((reply) => reply.text())`)).toBe("GET undefined");
  });
});

test("the MCP server takes an agent's token for its own resource, and refuses one for Storekey's", async () => {
  const [acme, globex] = [await storekey.createAccount(), await storekey.createAccount()];
  const ada = await acme.addMember();
  const tab = await signedIn(ada);
  await placeOrder(tab, acme.shop, "A kettle");
  await shows(tab, "A kettle");

  async function connect(address) {
    const kept = {};
    const redirectUrl = `${app}/style.css`;
    const authProvider = {
      redirectUrl,
      clientMetadata: { client_name: "Agent", redirect_uris: [redirectUrl], token_endpoint_auth_method: "none" },
      redirectToAuthorization: (url) => tab.goto(String(url)),
    };
    for (const name of ["ClientInformation", "Tokens", "CodeVerifier", "DiscoveryState"]) {
      authProvider[`save${name}`] = (value) => Object.assign(kept, { [name]: value });
      authProvider[name[0].toLowerCase() + name.slice(1)] = () => kept[name];
    }
    const transport = () => new StreamableHTTPClientTransport(new URL(address), { authProvider });
    const agent = new Client({ name: "agent", version: "1" });
    const first = transport();
    await expect(new Client({ name: "agent", version: "1" }).connect(first)).rejects.toThrow(UnauthorizedError);
    await press(tab, "Approve");
    await tab.waitForURL(`${redirectUrl}?*`);
    await first.finishAuth(new URL(tab.url()).searchParams);
    await agent.connect(transport());
    onTestFinished(() => agent.close());
    return { agent, headers: { Authorization: `Bearer ${kept.Tokens.access_token}` } };
  }

  const ours = await connect(`${app}/mcp`);
  const storekeys = await connect(`${storekey.url}/mcp`);
  const ordersOf = async (shop) =>
    JSON.stringify(await ours.agent.callTool({ name: "list_orders", arguments: { shop } }));
  const statusOf = async (path, { headers }, method = "POST") => (await fetch(app + path, { method, headers })).status;

  expect(await ordersOf(acme.shop)).toContain("A kettle");
  expect(await ordersOf(globex.shop)).toContain("shop_not_owned");
  expect(await statusOf("/mcp", storekeys)).toBe(401);
  expect(await statusOf(`/api/shops/${acme.shop}/orders`, ours, "GET")).toBe(401);
  await ada.remove();
  expect(await statusOf("/mcp", ours)).toBe(403);
});
