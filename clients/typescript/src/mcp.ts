import {
  type AuthInfo,
  getOAuthProtectedResourceMetadataUrl,
  OAuthError,
  OAuthErrorCode,
  type OAuthTokenVerifier,
} from "@modelcontextprotocol/server";
import type { Client } from "./client.js";
import { StorekeyRefusedError } from "./errors.js";
import { type Checked, checkedBy } from "./guard.js";
import { isText, type Need, requireWellFormed } from "./need.js";
import type { Schemas } from "./types.js";

export interface McpAuthOptions {
  /** The MCP server's address, as it is in the policy's `resources`. */
  resource: string;
  /** What every request needs. A tool asks for more, and for its shop, with `authorize`. */
  scopes?: readonly string[];
}

/** The options of the SDK's `requireBearerAuth`, and what goes with them. */
export interface McpAuth {
  /** Refuses an app's token for any other resource. A CLI token or a session passes too. `extra.caller` says whose it is. */
  verifier: OAuthTokenVerifier;
  resourceMetadataUrl: string;
  /** The path of that address, at which your server answers with `metadata()`. */
  metadataPath: string;
  metadata(): Promise<Schemas["ResourceMetadata"]>;
  /** Checks one call of a tool. A refusal is thrown, and the SDK shows its reason to the agent. */
  authorize<const N extends Need>(authInfo: AuthInfo | undefined, need: N): Promise<Checked<N>>;
}

export function createMcpAuth(client: Client, { resource, scopes = [] }: McpAuthOptions): McpAuth {
  if (!isText(resource)) throw new TypeError("The resource must be the MCP server's address.");
  const everyRequest: Need = { scopes, anyShop: true, resource };
  requireWellFormed(everyRequest);
  const resourceMetadataUrl = getOAuthProtectedResourceMetadataUrl(new URL(resource));

  async function verifyAccessToken(token: string): Promise<AuthInfo> {
    const decision = await client.check(`Bearer ${token}`, everyRequest);
    if (!decision.allowed) {
      if (decision.status !== 401 && decision.status !== 403) throw new StorekeyRefusedError(decision.problem);
      const code = decision.status === 401 ? OAuthErrorCode.InvalidToken : OAuthErrorCode.InsufficientScope;
      // It goes in a header, between quotes.
      throw new OAuthError(code, decision.problem.detail.replace(/[^ -~]|["\\]/g, ""));
    }
    const { caller } = decision;
    return {
      token,
      clientId: caller.client_id ?? caller.actor_id,
      scopes: caller.scopes,
      ...(caller.expires_at && { expiresAt: Math.floor(Date.parse(caller.expires_at) / 1000) }),
      resource: new URL(resource),
      extra: { caller },
    };
  }

  return {
    verifier: { verifyAccessToken },
    resourceMetadataUrl,
    metadataPath: new URL(resourceMetadataUrl).pathname,
    metadata: () => client.resourceMetadata(resource),
    async authorize<N extends Need>(authInfo: AuthInfo | undefined, need: N) {
      const decision = await client.check(authInfo && `Bearer ${authInfo.token}`, { ...need, resource });
      if (!decision.allowed) throw new StorekeyRefusedError(decision.problem);
      return checkedBy(need, decision.caller) as Checked<N>;
    },
  };
}
