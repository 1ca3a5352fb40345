# STOREKEY_POLICY_FILE for a small orders API.
scopes:
  - {name: "orders:read", description: Read orders, roles: [OWNER, MEMBER, MERCH]}
  - {name: "orders:refund", description: Refund orders, roles: [OWNER]}

# An agent's token for this address works nowhere else.
resources:
  - {uri: "http://127.0.0.1:8000/agent", name: Orders, scopes: ["orders:read", "orders:refund"]}

# The first match wins, and no match is a refusal.
rules:
  - {methods: [GET], path: "/shops/{shop}/orders/**", scopes: ["orders:read"]}
  - {methods: [POST], path: "/shops/{shop}/orders/*/refund", scopes: ["orders:refund"]}
  # The API reports only on the shops in X-Storekey-Shops, so a credential for some shops may pass.
  - {methods: [GET], path: "/reports", any_scopes: ["orders:read", "orders:refund"], any_shop: true}
  # An MCP server with no auth code. It keeps to X-Storekey-Shops and X-Storekey-Scopes.
  - {path: "/agent", scopes: ["orders:read"], any_shop: true, resource: "http://127.0.0.1:8000/agent"}
  # The search API still wants the old key itself, so sessions and CLI tokens get 401 here.
  - {path: "/api/v1/indexes/**", credentials: [api_key]}
  - {path: "/status", public: true}
