// Runs oidc-provider on loopback with one client. Its login page takes any name as the subject.
import Provider from "oidc-provider";

const [port, callback] = process.argv.slice(2);

new Provider(`http://localhost:${port}`, {
  clients: [
    {
      client_id: "console",
      client_secret: "a secret:/+",
      redirect_uris: [callback],
      post_logout_redirect_uris: [new URL(callback).origin],
    },
  ],
  pkce: { required: () => true },
  claims: { email: ["email", "email_verified"] },
  findAccount: (_, sub) => ({
    accountId: sub,
    claims: () => ({ sub, email: `${sub}@sso.test`, email_verified: true }),
  }),
}).listen(Number(port), "127.0.0.1", () => console.log("listening"));
