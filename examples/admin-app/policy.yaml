# STOREKEY_POLICY_FILE: this app's scopes, the roles that hold them, and its MCP server.
scopes:
  - {name: "orders:read", description: Read orders, roles: [OWNER, MEMBER, MERCH]}
  - {name: "orders:write", description: Place orders, roles: [OWNER, MEMBER]}
resources:
  - {uri: "http://127.0.0.1:5173/mcp", name: Orders, scopes: ["orders:read"]}
