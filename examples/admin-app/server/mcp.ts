import { requireBearerAuth } from "@modelcontextprotocol/express";
import { toNodeHandler } from "@modelcontextprotocol/node";
import { createMcpHandler, McpServer } from "@modelcontextprotocol/server";
import { createMcpAuth } from "@storekey/client/mcp";
import express from "express";
import { z } from "zod";
import { ordersOf } from "./orders.ts";
import { storekey } from "./storekey.ts";

export function mcpAt(resource: string): express.Router {
  const router = express.Router();

  const auth = createMcpAuth(storekey, { resource });
  router.get(auth.metadataPath, (_req, res, next) => auth.metadata().then((json) => res.json(json), next));
  router.all("/mcp", requireBearerAuth(auth), toNodeHandler(createMcpHandler(newServer)));

  function newServer(): McpServer {
    const server = new McpServer({ name: "orders", version: "1" });
    const tool = { description: "Lists a shop's orders.", inputSchema: z.object({ shop: z.string() }) };
    server.registerTool("list_orders", tool, async (input, context) => {
      const need = { scopes: ["orders:read"], shop: input.shop };
      const { caller, shop } = await auth.authorize(context.http?.authInfo, need);
      return { content: [{ type: "text", text: JSON.stringify(ordersOf(caller, shop)) }] };
    });
    return server;
  }

  return router;
}
