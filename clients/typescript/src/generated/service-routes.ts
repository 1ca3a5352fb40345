// Generated from the OpenAPI document by `npm run generate`.

export const serviceRoutes = {
  /** Create a workspace */
  provision: {"method":"POST","path":"/tenants/provision","takesBody":true,"gives":"application/json","required":["account_id","system_account_id","cell_id","tenant_schema","created"]},
  /** Get a member */
  getMember: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/members/{sub}","takesBody":false,"gives":"application/json","required":["account_id","sub","email","role","status","shops","joined_at","invited_by","last_login_at","expires_at"]},
  /** Add or change a member */
  putMember: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/members/{sub}","takesBody":true,"gives":"application/json","required":["account_id","sub","email","role","status","shops","joined_at","invited_by","last_login_at","expires_at"]},
  /** Remove a member */
  removeMember: {"method":"DELETE","path":"/api/v1/service/accounts/{account_id}/members/{sub}","takesBody":false,"gives":"nothing","required":[]},
  /** Register or change a shop */
  putShop: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/shops/{domain}","takesBody":true,"gives":"application/json","required":["account_id","store_id","domain","name","fields","public","shopify_linked"]},
  /** Remove a shop and free its domain */
  removeShop: {"method":"DELETE","path":"/api/v1/service/accounts/{account_id}/shops/{domain}","takesBody":false,"gives":"nothing","required":[]},
  /** List or search the workspaces */
  findAccounts: {"method":"GET","path":"/api/v1/service/accounts","takesBody":false,"gives":"application/json","required":["accounts","next_cursor"],"list":"accounts"},
  /** Describe a workspace */
  getPlatformAccount: {"method":"GET","path":"/api/v1/service/accounts/{account_id}","takesBody":false,"gives":"application/json","required":["account_id","system_account_id","cell_id","tenant_schema","name","status"]},
  /** Erase a workspace */
  deleteAccount: {"method":"DELETE","path":"/api/v1/service/accounts/{account_id}","takesBody":false,"gives":"application/json","required":["account_id","system_account_id","cell_id","tenant_schema","name","status"]},
  /** List a workspace's members */
  listAccountMembers: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/members","takesBody":false,"gives":"application/json","required":["members","next_cursor"],"list":"members"},
  /** List a workspace's shops */
  listAccountShops: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/shops","takesBody":false,"gives":"application/json","required":["shops","next_cursor"],"list":"shops"},
  /** Invite somebody, such as a first owner */
  inviteForPlatform: {"method":"POST","path":"/api/v1/service/accounts/{account_id}/invites","takesBody":true,"gives":"application/json","required":["token","url","invite_id","group","expires_at","role","shops","access_days","mailed"]},
  /** List a workspace's open invites */
  listInvitesForPlatform: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/invites","takesBody":false,"gives":"application/json","required":["invites","next_cursor"],"list":"invites"},
  /** Set the name that people see */
  renameAccount: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/name","takesBody":true,"gives":"application/json","required":["account_id","system_account_id","cell_id","tenant_schema","name","status"]},
  /** See how much history a workspace has, and may have */
  getLimits: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/limits","takesBody":false,"gives":"application/json","required":["history_bytes","history_bytes_used"]},
  /** Set how much history a workspace may have */
  setLimits: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/limits","takesBody":true,"gives":"application/json","required":["history_bytes","history_bytes_used"]},
  /** Get a workspace's rules */
  getRulesForPlatform: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/rules","takesBody":false,"gives":"application/json","required":["max_token_days","invites","live_changes","apps"]},
  /** Change a workspace's rules */
  setRulesForPlatform: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/rules","takesBody":true,"gives":"application/json","required":["max_token_days","invites","live_changes","apps"]},
  /** List a workspace's roles */
  listRolesForPlatform: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/roles","takesBody":false,"gives":"application/json","required":["roles","next_cursor"],"list":"roles"},
  /** Get a role */
  getRoleForPlatform: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/roles/{name}","takesBody":false,"gives":"application/json","required":["name","description","scopes","builtin"]},
  /** Create or change a custom role */
  putRoleForPlatform: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/roles/{name}","takesBody":true,"gives":"application/json","required":["name","description","scopes","builtin"]},
  /** Delete a custom role */
  deleteRoleForPlatform: {"method":"DELETE","path":"/api/v1/service/accounts/{account_id}/roles/{name}","takesBody":false,"gives":"nothing","required":[]},
  /** List a person's memberships */
  findPeople: {"method":"GET","path":"/api/v1/service/people","takesBody":false,"gives":"application/json","required":["memberships","next_cursor"],"list":"memberships"},
  /** Remove a person from every workspace */
  removePerson: {"method":"DELETE","path":"/api/v1/service/people/{sub}","takesBody":false,"gives":"nothing","required":[]},
  /** Suspend or resume a workspace */
  setAccountStatus: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/status","takesBody":true,"gives":"application/json","required":["account_id","system_account_id","cell_id","tenant_schema","name","status"]},
  /** Download a workspace's data */
  exportAccount: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/export","takesBody":false,"gives":"application/x-ndjson","required":[]},
  /** Import up to 500 rows of workspaces, shops, people and keys */
  importRows: {"method":"POST","path":"/api/v1/service/imports","takesBody":true,"gives":"application/json","required":["rows"]},
  /** List the webhooks that were given up on, the oldest first */
  listSkippedWebhooks: {"method":"GET","path":"/api/v1/service/webhooks/skipped","takesBody":false,"gives":"application/json","required":["webhooks","next_cursor"],"list":"webhooks"},
  /** Post skipped webhooks again */
  resendWebhooks: {"method":"POST","path":"/api/v1/service/webhooks/skipped/resend","takesBody":true,"gives":"application/json","required":["sent","more"]},
  /** Discard a skipped webhook */
  discardWebhook: {"method":"DELETE","path":"/api/v1/service/webhooks/skipped/{webhook_id}","takesBody":false,"gives":"nothing","required":[]},
  /** List the workspaces that have legacy keys */
  surveyLegacyKeys: {"method":"GET","path":"/api/v1/service/legacy","takesBody":false,"gives":"application/json","required":["accounts","next_cursor"],"list":"accounts"},
  /** Make a new signing key current */
  rotateSigningKey: {"method":"POST","path":"/api/v1/service/signing-keys/rotate","takesBody":true,"gives":"application/json","required":["kid","revoked_previous"]},
  /** Import a key */
  importKey: {"method":"POST","path":"/api/v1/service/accounts/{account_id}/legacy-keys","takesBody":true,"gives":"application/json","required":["key_id","name","scope","imported_at"]},
  /** List a workspace's imported keys */
  listKeys: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/legacy-keys","takesBody":false,"gives":"application/json","required":["keys","next_cursor"],"list":"keys"},
  /** Change an imported key's scope */
  setKeyScope: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/legacy-keys/{key_id}","takesBody":true,"gives":"application/json","required":["key_id","name","scope","imported_at"]},
  /** Remove an imported key */
  removeKey: {"method":"DELETE","path":"/api/v1/service/accounts/{account_id}/legacy-keys/{key_id}","takesBody":false,"gives":"nothing","required":[]},
  /** Get the global mode */
  getGlobalMode: {"method":"GET","path":"/api/v1/service/legacy-mode","takesBody":false,"gives":"application/json","required":["mode","effective_mode","override"]},
  /** Set the global mode */
  setGlobalMode: {"method":"PUT","path":"/api/v1/service/legacy-mode","takesBody":true,"gives":"application/json","required":["mode","effective_mode","override"]},
  /** Get a workspace's mode */
  getAccountMode: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/legacy-mode","takesBody":false,"gives":"application/json","required":["mode","effective_mode","override"]},
  /** Set a workspace's mode */
  setAccountMode: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/legacy-mode","takesBody":true,"gives":"application/json","required":["mode","effective_mode","override"]},
  /** Import the past of a shop that has no history */
  importHistory: {"method":"POST","path":"/api/v1/service/accounts/{account_id}/shops/{domain}/history","takesBody":true,"gives":"application/json","required":["imported","version"]},
  /** Stop publishing a shop and forget its Shopify tokens */
  unlinkShopify: {"method":"DELETE","path":"/api/v1/service/accounts/{account_id}/shops/{domain}/shopify","takesBody":false,"gives":"nothing","required":[]},
  /** Handle a pre-sign-up or post-confirmation event */
  cognitoTrigger: {"method":"POST","path":"/api/v1/service/triggers/cognito","takesBody":true,"gives":"application/json","required":[]},
  /** Connect a workspace to its own identity provider */
  putConnection: {"method":"PUT","path":"/api/v1/service/accounts/{account_id}/sso","takesBody":true,"gives":"application/json","required":["connection_id","issuer","client_id","has_secret","client_auth","domains","subject_claim","default_role","enforce","redirect_uri"]},
  /** Get a workspace's connection */
  getConnection: {"method":"GET","path":"/api/v1/service/accounts/{account_id}/sso","takesBody":false,"gives":"application/json","required":["connection_id","issuer","client_id","has_secret","client_auth","domains","subject_claim","default_role","enforce","redirect_uri"]},
  /** Delete it, which ends its people's memberships and lifts `enforce` */
  deleteConnection: {"method":"DELETE","path":"/api/v1/service/accounts/{account_id}/sso","takesBody":false,"gives":"nothing","required":[]},
} as const;
