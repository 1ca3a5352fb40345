# The end-to-end tests hold this document to the routes, and check every reply against it.
openapi: "3.1.0"
info:
  title: Storekey
  version: "1"
  description: >-
    Sessions, scoped CLI tokens and access checks for multi-tenant storefront admin tools. Every
    error is an RFC 9457 problem with a stable `code`. An unknown, empty or repeated parameter or
    field is a 400.
  license: {name: Apache-2.0, identifier: Apache-2.0}

tags:
  - {name: Checking, description: What other APIs call Storekey for.}
  - {name: Sessions, description: Logging in and out.}
  - {name: CLI tokens, description: "Scoped, shop-bound credentials for scripts."}
  - {name: Accounts, description: The caller's own account.}
  - {name: Service API, description: For the platform's back end.}
  - {name: Operations, description: For those who run Storekey.}
  - {name: Legacy keys, description: "The old API keys, and retiring them."}
  - {name: Settings, description: "A shop's live and staged settings, and their history."}
  - {name: Audit, description: "The account's trail of changes, for owners."}
  - {name: One shop, description: For clients that sign in to one shop.}
  - name: Single-page apps
    description: >-
      Sessions that a rotating cookie renews. These routes refuse an `Origin` that is not allowed.
  - {name: Workspaces, description: Accounts as their own people run them.}
  - {name: CI trusts, description: Which CI jobs get tokens. For owners.}
  - {name: OAuth, description: Standard endpoints. Their errors have the shape of RFC 6749.}

paths:
  /api/v1/check:
    get:
      operationId: check
      tags: [Checking]
      summary: Check a credential, for some scopes and a shop
      description: >-
        The context also comes in the headers `X-Storekey-Actor`, `-Account`, `-Scopes`, `-Shops`
        and `-Tenant-Schema`.
      security: [{credential: []}]
      parameters:
        - name: scope
          in: query
          description: A scope that the caller must hold. Repeat it for several.
          schema: {type: array, items: {type: string}}
        - name: shop
          in: query
          description: A shop that must be the account's and in the credential's grant.
          schema: {type: string}
      responses:
        "200":
          description: The caller may.
          content: {application/json: {schema: {$ref: "#/components/schemas/Context"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/me:
    get:
      operationId: me
      tags: [Checking]
      summary: Say who the caller is
      security: [{credential: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Context"}}}
        default: {$ref: "#/components/responses/Problem"}

  /.well-known/jwks.json:
    get:
      operationId: jwks
      tags: [Checking]
      summary: Get the public keys that verify session JWTs
      security: []
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Jwks"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/session:
    post:
      operationId: logIn
      tags: [Sessions]
      summary: Exchange an identity provider's token for a session
      security: []
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/LoginRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Session"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: logOut
      tags: [Sessions]
      summary: End the caller's session
      security: [{session: []}]
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/auth/session/refresh:
    post:
      operationId: renewSession
      tags: [Sessions]
      summary: Renew a session that is still valid
      security: [{session: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Session"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/session/switch:
    post:
      operationId: switchAccount
      tags: [Sessions]
      summary: Start a session in another of the caller's accounts
      security: [{session: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/SwitchRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Session"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/sessions:
    get:
      operationId: listSessions
      tags: [Sessions]
      summary: List the caller's live sessions in this account
      security: [{session: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/SessionList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/sessions/{sid}:
    delete:
      operationId: endSession
      tags: [Sessions]
      summary: End one of the caller's sessions
      security: [{session: []}]
      parameters: [{name: sid, in: path, required: true, schema: {type: string}}]
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/auth/tokens:
    post:
      operationId: createToken
      tags: [CLI tokens]
      summary: Create a token, within what the session holds
      security: [{session: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/TokenRequest"}}}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/NewToken"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listTokens
      tags: [CLI tokens]
      summary: List tokens, newest first
      description: An owner sees all of the account's tokens, and others their own.
      security: [{session: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/TokenList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/tokens/{token_id}:
    delete:
      operationId: revokeToken
      tags: [CLI tokens]
      summary: Revoke a token
      security: [{session: []}]
      parameters: [{name: token_id, in: path, required: true, schema: {type: string}}]
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/account:
    get:
      operationId: getAccount
      tags: [Accounts]
      summary: Describe the caller's account
      description: "Needs `settings:read`."
      security: [{credential: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Account"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops:
    get:
      operationId: listShops
      tags: [Accounts]
      summary: List the shops that the credential covers
      description: "Needs `settings:read`."
      security: [{credential: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ShopList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /account/memberships:
    get:
      operationId: listMemberships
      tags: [Accounts]
      summary: List a person's accounts, before they log in to one
      security: [{identityToken: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/MembershipList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/provision:
    post:
      operationId: provision
      tags: [Service API]
      summary: Create an account
      description: A repeat changes nothing, whatever owner it names.
      security: [{serviceKey: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ProvisionRequest"}}}
      responses:
        "200":
          description: It was there already.
          content: {application/json: {schema: {$ref: "#/components/schemas/Provisioned"}}}
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/Provisioned"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/members/{sub}:
    put:
      operationId: putMember
      tags: [Service API]
      summary: Add or change a member
      description: Their sessions and tokens follow from the next request on.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: sub, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/MemberRequest"}}}
      responses:
        "200":
          description: Changed.
          content: {application/json: {schema: {$ref: "#/components/schemas/Member"}}}
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/Member"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: removeMember
      tags: [Service API]
      summary: Remove a member
      description: Their sessions and tokens stop for good.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: sub, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/service/accounts/{account_id}/shops/{domain}:
    put:
      operationId: putShop
      tags: [Service API]
      summary: Register or change a shop
      description: A field that is left out stays as it is.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: domain, in: path, required: true, schema: {type: string}}
      requestBody:
        required: false
        content: {application/json: {schema: {$ref: "#/components/schemas/ShopRequest"}}}
      responses:
        "200":
          description: Changed.
          content: {application/json: {schema: {$ref: "#/components/schemas/Shop"}}}
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/Shop"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: removeShop
      tags: [Service API]
      summary: Remove a shop and free its domain
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: domain, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/service/signing-keys/rotate:
    post:
      operationId: rotateSigningKey
      tags: [Service API]
      summary: Make a new signing key current
      security: [{serviceKey: []}]
      requestBody:
        required: false
        content: {application/json: {schema: {$ref: "#/components/schemas/RotateRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Rotated"}}}
        default: {$ref: "#/components/responses/Problem"}

  /health/liveness:
    get:
      operationId: liveness
      tags: [Operations]
      summary: Answer while the process runs
      security: []
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}
        default: {$ref: "#/components/responses/Problem"}

  /health/readiness:
    get:
      operationId: readiness
      tags: [Operations]
      summary: Answer 200 while the store does, and 503 while it does not
      security: []
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}
        default: {$ref: "#/components/responses/Problem"}

  /prometheus:
    get:
      operationId: metrics
      tags: [Operations]
      summary: Get the metrics in Prometheus's text format
      security: [{serviceKey: []}]
      responses:
        "200": {description: Done., content: {text/plain: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}

  /openapi.yaml:
    get:
      operationId: openApi
      tags: [Operations]
      summary: Get this document
      security: []
      responses:
        "200": {description: Done., content: {application/yaml: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/legacy-keys:
    post:
      operationId: importKey
      tags: [Legacy keys]
      summary: Import a key
      description: Only its hash is kept.
      security: [{serviceKey: []}]
      parameters: [{name: account_id, in: path, required: true, schema: {type: string}}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ImportRequest"}}}
      responses:
        "200":
          description: It was there already.
          content: {application/json: {schema: {$ref: "#/components/schemas/ImportedKey"}}}
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/ImportedKey"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listKeys
      tags: [Legacy keys]
      summary: List an account's imported keys
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ImportedKeyList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/legacy-keys/{key_id}:
    delete:
      operationId: removeKey
      tags: [Legacy keys]
      summary: Remove an imported key
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: key_id, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/service/legacy-mode:
    get:
      operationId: getGlobalMode
      tags: [Legacy keys]
      summary: Get the global mode
      security: [{serviceKey: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Mode"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setGlobalMode
      tags: [Legacy keys]
      summary: Set the global mode
      security: [{serviceKey: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ModeRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Mode"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/legacy-mode:
    get:
      operationId: getAccountMode
      tags: [Legacy keys]
      summary: Get an account's mode
      security: [{serviceKey: []}]
      parameters: [{name: account_id, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Mode"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setAccountMode
      tags: [Legacy keys]
      summary: Set an account's mode
      description: >-
        It replaces the owner's choice. It can be stricter than the global mode, and never more
        lenient.
      security: [{serviceKey: []}]
      parameters: [{name: account_id, in: path, required: true, schema: {type: string}}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ModeRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Mode"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/legacy:
    get:
      operationId: getLegacyReport
      tags: [Legacy keys]
      summary: Get the evidence for retiring the keys
      description: For owners.
      security: [{session: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/LegacyReport"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setOwnMode
      tags: [Legacy keys]
      summary: Set the account's own mode
      description: For owners.
      security: [{session: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ModeRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/LegacyReport"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/defaults:
    get:
      operationId: getDefaults
      tags: [Settings]
      summary: Get what a record reads as until it is saved
      description: "Needs `settings:read`."
      security: [{credential: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Defaults"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/fields:
    get:
      operationId: getFields
      tags: [Settings]
      summary: List the fields of the shop's index
      description: "Needs `settings:read`."
      security: [{credential: []}]
      parameters: [{name: shop, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/FieldList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/settings:
    get:
      operationId: getSettings
      tags: [Settings]
      summary: Get a record
      description: "Needs `settings:read`."
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - name: theme_id
          in: query
          description: Picks a staged record. Without it, the live one.
          schema: {type: string}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Record"}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: saveSettings
      tags: [Settings]
      summary: Save a record
      description: "Needs `settings:write`, and for the live record `settings:deploy_live` too."
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - name: theme_id
          in: query
          description: Picks a staged record. Without it, the live one.
          schema: {type: string}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/SaveRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Record"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteSettings
      tags: [Settings]
      summary: Delete a staged record
      description: "Needs `settings:write`."
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: theme_id, in: query, required: true, schema: {type: string}}
        - {name: expectedVersion, in: query, schema: {type: integer}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/shops/{shop}/settings/deploy:
    post:
      operationId: deploy
      tags: [Settings]
      summary: Make a staged record live
      description: "Needs `settings:deploy_live` alone."
      security: [{credential: []}]
      parameters: [{name: shop, in: path, required: true, schema: {type: string}}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/DeployRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Record"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/settings/deploy/rollback:
    post:
      operationId: rollBack
      tags: [Settings]
      summary: Bring back what was live before the last deploy
      description: "Needs `settings:write` and `settings:deploy_live`."
      security: [{credential: []}]
      parameters: [{name: shop, in: path, required: true, schema: {type: string}}]
      requestBody:
        required: false
        content: {application/json: {schema: {$ref: "#/components/schemas/ExpectedVersion"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Record"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/settings/versions:
    get:
      operationId: listVersions
      tags: [Settings]
      summary: List a record's history, newest first
      description: "Needs `settings:read`."
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - name: theme_id
          in: query
          description: Picks a staged record. Without it, the live one.
          schema: {type: string}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/VersionList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/settings/versions/{n}:
    get:
      operationId: getVersion
      tags: [Settings]
      summary: Get one version
      description: "Needs `settings:read`. Version 0, and a deletion, read as the defaults."
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: "n", in: path, required: true, schema: {type: integer}}
        - name: theme_id
          in: query
          description: Picks a staged record. Without it, the live one.
          schema: {type: string}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/VersionWithSettings"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/settings/versions/{a}/diff/{b}:
    get:
      operationId: diffVersions
      tags: [Settings]
      summary: Get the RFC 6902 patch from one version to another
      description: "Needs `settings:read`."
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: a, in: path, required: true, schema: {type: integer}}
        - {name: b, in: path, required: true, schema: {type: integer}}
        - name: theme_id
          in: query
          description: Picks a staged record. Without it, the live one.
          schema: {type: string}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Diff"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/settings/versions/{n}/restore:
    post:
      operationId: restoreVersion
      tags: [Settings]
      summary: Save an old version's content as a new version
      description: "Needs `settings:write`, and for the live record `settings:deploy_live` too."
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: "n", in: path, required: true, schema: {type: integer}}
        - name: theme_id
          in: query
          description: Picks a staged record. Without it, the live one.
          schema: {type: string}
      requestBody:
        required: false
        content: {application/json: {schema: {$ref: "#/components/schemas/ExpectedVersion"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Record"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/public/shops/{shop}/settings:
    get:
      operationId: getPublicSettings
      tags: [Settings]
      summary: Get the live settings of a public shop
      description: The reply has an `ETag`.
      security: []
      parameters: [{name: shop, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/PublicRecord"}}}
        "304": {description: Unchanged since `If-None-Match`.}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/shops/{domain}/history:
    post:
      operationId: importHistory
      tags: [Service API]
      summary: Import the past of a shop that has no history
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: domain, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/HistoryImport"}}}
      responses:
        "200":
          description: It was there already.
          content: {application/json: {schema: {$ref: "#/components/schemas/Imported"}}}
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/Imported"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/shops/{domain}/shopify:
    delete:
      operationId: unlinkShopify
      tags: [Service API]
      summary: Stop publishing a shop and forget its Shopify tokens
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: domain, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/audit:
    get:
      operationId: listEvents
      tags: [Audit]
      summary: List events, newest first
      security: [{session: []}]
      parameters:
        - {name: actor, in: query, description: An actor id., schema: {type: string}}
        - {name: action, in: query, schema: {type: string}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - name: until
          in: query
          description: Exclusive.
          schema: {type: string, format: date-time}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/EventList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/audit/verify:
    get:
      operationId: verifyTrail
      tags: [Audit]
      summary: Check that the trail has not been rewritten
      security: [{session: []}]
      parameters:
        - name: head
          in: query
          description: An earlier head, which must still be in the trail.
          schema: {type: string}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Verification"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/store/auth/login:
    post:
      operationId: storeLogin
      tags: [One shop]
      summary: Log in to one shop with a password
      security: []
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/StoreLogin"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoreSession"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/store/profile:
    get:
      operationId: storeProfile
      tags: [One shop]
      summary: Say who is signed in to which shop
      security: [{storeSession: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoreProfile"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/store/team:
    get:
      operationId: storeTeam
      tags: [One shop]
      summary: List the account's members
      security: [{storeSession: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/MemberList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/store/settings:
    get:
      operationId: storeSettings
      tags: [One shop]
      summary: Get a record
      description: "Needs `settings:read`."
      security: [{storeSession: []}]
      parameters:
        - name: theme_id
          in: query
          description: Picks a staged record. Without it, the live one.
          schema: {type: string}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Record"}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: saveStoreSettings
      tags: [One shop]
      summary: Save a record
      description: "Needs `settings:write`, and for the live record `settings:deploy_live` too."
      security: [{storeSession: []}]
      parameters:
        - name: theme_id
          in: query
          description: Picks a staged record. Without it, the live one.
          schema: {type: string}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/SaveRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Record"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v3/admin/auth/login:
    post:
      operationId: spaLogin
      tags: [Single-page apps]
      summary: Log in with a password or with the identity provider's token
      security: []
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/SpaLogin"}}}
      responses:
        "200":
          description: Sets the cookie.
          content: {application/json: {schema: {$ref: "#/components/schemas/SpaSession"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v3/admin/auth/refresh:
    post:
      operationId: spaRefresh
      tags: [Single-page apps]
      summary: Get a new JWT
      security: [{refreshCookie: []}]
      responses:
        "200":
          description: Rotates the cookie.
          content: {application/json: {schema: {$ref: "#/components/schemas/SpaSession"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v3/admin/auth/logout:
    post:
      operationId: spaLogout
      tags: [Single-page apps]
      summary: End the session of the cookie, if there is one
      security: []
      responses:
        "204": {description: Clears the cookie.}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/mine:
    get:
      operationId: myWorkspaces
      tags: [Workspaces]
      summary: List the caller's workspaces
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/select:
    post:
      operationId: selectWorkspace
      tags: [Workspaces]
      summary: Choose a workspace
      security: [{session: []}, {identityToken: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/GroupRequest"}}}
      responses:
        "200":
          description: Sets the workspace cookie.
          content: {application/json: {schema: {$ref: "#/components/schemas/Workspace"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/current:
    get:
      operationId: currentWorkspace
      tags: [Workspaces]
      summary: Get the current workspace
      security: [{session: []}, {identityToken: []}, {serviceKey: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Workspace"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/reset:
    post:
      operationId: resetWorkspace
      tags: [Workspaces]
      summary: Put a workspace's data back as it was when new
      description: For owners.
      security: [{session: []}, {identityToken: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/GroupRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Workspace"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/invite:
    post:
      operationId: createInvite
      tags: [Workspaces]
      summary: Make an invite
      security: [{session: []}, {identityToken: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/InviteRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/NewInvite"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/invite/accept:
    post:
      operationId: acceptInvite
      tags: [Workspaces]
      summary: Accept an invite
      security: [{session: []}, {identityToken: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/AcceptRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Accepted"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/{group}/invites:
    get:
      operationId: listInvites
      tags: [Workspaces]
      summary: List the open invites
      description: An owner sees all, and others their own.
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/InviteList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/{group}/invites/{id}:
    delete:
      operationId: withdrawInvite
      tags: [Workspaces]
      summary: Withdraw an invite
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {name: id, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /tenants/{group}/members:
    get:
      operationId: listMembers
      tags: [Workspaces]
      summary: List the members
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/MemberList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/{group}/members/{sub}:
    put:
      operationId: setRole
      tags: [Workspaces]
      summary: Change a member's role
      description: For owners.
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {name: sub, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RoleRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/TeamMember"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: removeTeammate
      tags: [Workspaces]
      summary: Remove a member, or leave
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {name: sub, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/service/triggers/cognito:
    post:
      operationId: cognitoTrigger
      tags: [Service API]
      summary: Handle a pre-sign-up or post-confirmation event
      security: [{serviceKey: []}]
      requestBody: {required: true, content: {application/json: {schema: {type: object}}}}
      responses:
        "200":
          description: The event, whole.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/tokens/{token_id}/rotate:
    post:
      operationId: rotateToken
      tags: [CLI tokens]
      summary: Replace one of the caller's own live tokens
      security: [{session: []}]
      parameters: [{name: token_id, in: path, required: true, schema: {type: string}}]
      requestBody:
        required: false
        content: {application/json: {schema: {$ref: "#/components/schemas/TokenRotation"}}}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/NewToken"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/tokens/{token_id}/usage:
    get:
      operationId: tokenUsage
      tags: [CLI tokens]
      summary: Say which of a token's rights have been used
      security: [{session: []}]
      parameters: [{name: token_id, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/TokenUsage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/tokens/leaked:
    post:
      operationId: reportLeak
      tags: [CLI tokens]
      summary: Revoke tokens that were found where they should not be
      security: []
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/LeakReport"}}}
      responses:
        "202": {description: Each genuine token is revoked.}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/trusts:
    post:
      operationId: createTrust
      tags: [CI trusts]
      summary: Trust some CI jobs
      security: [{session: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/TrustRequest"}}}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/Trust"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listTrusts
      tags: [CI trusts]
      summary: List trusts, newest first
      security: [{session: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/TrustList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/trusts/{trust_id}/adopt:
    post:
      operationId: adoptTrust
      tags: [CI trusts]
      summary: Make a trust the caller's own
      security: [{session: []}]
      parameters: [{name: trust_id, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Trust"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/trusts/{trust_id}:
    delete:
      operationId: deleteTrust
      tags: [CI trusts]
      summary: Delete a trust and stop its tokens
      security: [{session: []}]
      parameters: [{name: trust_id, in: path, required: true, schema: {type: string}}]
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/audit/export:
    get:
      operationId: exportTrail
      tags: [Audit]
      summary: Download events, oldest first
      security: [{session: []}]
      parameters:
        - name: format
          in: query
          description: By default `jsonl`.
          schema: {type: string, enum: [jsonl, csv]}
        - {name: actor, in: query, description: An actor id., schema: {type: string}}
        - {name: action, in: query, schema: {type: string}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - name: until
          in: query
          description: Exclusive.
          schema: {type: string, format: date-time}
      responses:
        "200":
          description: Done.
          content:
            application/x-ndjson: {schema: {type: string}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/gateway:
    get:
      operationId: gateway
      tags: [Checking]
      summary: Decide on a proxy's request by the policy
      description: >-
        Any method works, as does any path below this one. The request in question is in
        `X-Forwarded-Method` and `X-Forwarded-Uri` or, for Envoy, is this one less the prefix. The
        credential may also be the console cookie. A refusal is 401 or 403.
      security: [{credential: []}]
      responses:
        "200": {description: "It may pass. The `X-Storekey-*` headers say who it is."}
        default: {$ref: "#/components/responses/Problem"}
      parameters:
        - {name: X-Forwarded-Method, in: header, schema: {type: string}}
        - {name: X-Forwarded-Uri, in: header, schema: {type: string}}

  /oauth/device_authorization:
    post:
      operationId: authorizeDevice
      tags: [OAuth]
      summary: Start the device flow (RFC 8628)
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/DeviceRequest"}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/DeviceAuthorization"}}}
        default:
          description: A refusal.
          content: {application/json: {schema: {$ref: "#/components/schemas/OAuthError"}}}

  /oauth/token:
    post:
      operationId: grantToken
      tags: [OAuth]
      summary: Get a CLI token for a device code or a CI job's token (RFC 8693)
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/GrantRequest"}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Granted"}}}
        default:
          description: A refusal.
          content: {application/json: {schema: {$ref: "#/components/schemas/OAuthError"}}}

  /oauth/introspect:
    post:
      operationId: introspect
      tags: [OAuth]
      summary: Say whether a credential works and whose it is (RFC 7662)
      security: [{serviceKey: []}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: "#/components/schemas/TokenParameter"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Introspection"}}}
        default:
          description: A refusal.
          content: {application/json: {schema: {$ref: "#/components/schemas/OAuthError"}}}

  /oauth/revoke:
    post:
      operationId: revoke
      tags: [OAuth]
      summary: End a CLI token or a session (RFC 7009)
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: "#/components/schemas/TokenParameter"}
      responses:
        "200": {description: Also for one that is unknown or dead.}
        default:
          description: A refusal.
          content: {application/json: {schema: {$ref: "#/components/schemas/OAuthError"}}}

  /.well-known/oauth-authorization-server:
    get:
      operationId: metadata
      tags: [OAuth]
      summary: Get the server's metadata (RFC 8414)
      security: []
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Metadata"}}}
        default: {$ref: "#/components/responses/Problem"}

components:
  securitySchemes:
    credential:
      type: http
      scheme: bearer
      description: A session JWT, a CLI token or a legacy API key.
    session: {type: http, scheme: bearer, description: A session JWT.}
    identityToken:
      type: http
      scheme: bearer
      description: An access token or ID token from the identity provider.
    serviceKey:
      type: apiKey
      in: header
      name: X-API-Key
      description: One of STOREKEY_SERVICE_KEYS. It may also be sent as the Basic password.
    storeSession: {type: http, scheme: bearer, description: A session JWT from the store login.}
    refreshCookie: {type: apiKey, in: cookie, name: storekey_refresh}
  parameters:
    limit:
      name: limit
      in: query
      schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
    cursor:
      name: cursor
      in: query
      description: The `next_cursor` of the page before.
      schema: {type: string}
  responses:
    Problem:
      description: A refusal.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Problem:
      type: object
      additionalProperties: true
      required: [status, title, code, detail]
      properties:
        status: {type: integer}
        title: {type: string}
        code:
          type: string
          description: The reason, for programs. It does not change between releases.
        detail: {type: string, description: "What to do about it, for people."}
        field: {type: string, description: With `invalid_request`.}
        missing_scopes:
          type: array
          items: {type: string}
          description: With `insufficient_scope`.
        accounts: {type: array, items: {type: string}, description: With `account_required`.}
        stores: {type: array, items: {type: string}, description: With `store_required`.}
        challenge: {type: string, description: With `challenge_required`.}
        state: {type: string, description: With `challenge_required`.}
        expectedVersion:
          type: integer
          description: With `version_conflict`, as are the next five.
        currentVersion: {type: integer}
        changeSource: {type: [string, "null"]}
        updatedBy: {type: [string, "null"]}
        updatedByDisplay: {type: [string, "null"]}
        lastUpdated: {type: [string, "null"], format: date-time}
    Context:
      type: object
      required:
        - actor_id
        - actor_display
        - principal_type
        - principal_id
        - account_id
        - system_account_id
        - cell_id
        - tenant_schema
        - scopes
        - shops
        - session_id
        - sid
      properties:
        actor_id: {type: string, description: The principal's prefix and id.}
        actor_display: {type: [string, "null"], description: A person's email or a token's name.}
        principal_type: {type: string, enum: [console_user, cli_token, api_key]}
        principal_id: {type: string}
        account_id: {type: string}
        system_account_id: {type: string}
        cell_id: {type: string}
        tenant_schema: {type: string}
        scopes: {type: array, items: {type: string}, description: What the caller may do now.}
        shops:
          type: array
          items: {type: string}
          description: Domains, or a lone asterisk for all.
        session_id: {type: [string, "null"], description: The `jti` of the session's JWT.}
        sid: {type: [string, "null"], description: The session across its renewals.}
    Jwks:
      type: object
      required: [keys]
      properties: {keys: {type: array, items: {type: object}}}
    Session:
      type: object
      required: [session_jwt, expires_at, email, account_id, shops]
      properties:
        session_jwt: {type: string, description: The credential.}
        expires_at: {type: string, format: date-time}
        email: {type: [string, "null"]}
        account_id: {type: string}
        shops:
          type: array
          items: {type: string}
          description: The domains of the account's shops.
    LoginRequest:
      type: object
      additionalProperties: false
      required: [cognito_token]
      properties:
        cognito_token:
          type: string
          description: A Cognito access token or another provider's ID token.
        account_id:
          type: [string, "null"]
          description: Needed by a person who has several accounts.
        id_token: {type: [string, "null"], description: Cognito's ID token gives the email.}
    SwitchRequest:
      type: object
      additionalProperties: false
      required: [account_id]
      properties: {account_id: {type: string}}
    SessionEntry:
      type: object
      required: [sid, kind, current, started_at, expires_at, address, user_agent]
      properties:
        sid: {type: string}
        kind: {type: string, enum: [editor, spa, store]}
        current: {type: boolean}
        started_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time}
        address: {type: string}
        user_agent: {type: string}
    SessionList:
      type: object
      required: [sessions, next_cursor]
      properties:
        sessions: {type: array, items: {$ref: "#/components/schemas/SessionEntry"}}
        next_cursor: {type: [string, "null"]}
    TokenRequest:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: {type: string}
        scopes:
          type: array
          items: {type: string}
          description: "By default `settings:read` and `settings:write`."
        shops: {type: array, items: {type: string}, description: By default the session's.}
        expires_in_days: {type: integer, description: From 1 to 365. By default 90.}
    NewToken:
      type: object
      required: [token, token_id, name, scopes, shops, created_by, created_at, expires_at]
      properties:
        token: {type: string, description: The credential. It is shown only here.}
        token_id: {type: string}
        name: {type: string}
        scopes: {type: array, items: {type: string}}
        shops: {type: array, items: {type: string}}
        created_by: {type: string}
        created_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time}
    Token:
      type: object
      required:
        - token_id
        - name
        - scopes
        - shops
        - created_by
        - created_at
        - expires_at
        - status
        - last_used_at
        - revoked_at
        - overlap_ends_at
        - trust_id
      properties:
        token_id: {type: string}
        name: {type: string}
        scopes: {type: array, items: {type: string}}
        shops: {type: array, items: {type: string}}
        created_by: {type: string}
        created_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time}
        status:
          type: string
          enum: [active, revoked, expired, orphaned]
          description: A token is orphaned when its creator leaves.
        last_used_at: {type: [string, "null"], format: date-time, description: To within an hour.}
        revoked_at: {type: [string, "null"], format: date-time}
        overlap_ends_at:
          type: [string, "null"]
          format: date-time
          description: Set once it is rotated with an overlap.
        trust_id: {type: [string, "null"], description: Set for a CI job's token.}
    TokenList:
      type: object
      required: [tokens, next_cursor]
      properties:
        tokens: {type: array, items: {$ref: "#/components/schemas/Token"}}
        next_cursor: {type: [string, "null"]}
    Account:
      type: object
      required: [account_id, system_account_id, cell_id, name]
      properties:
        account_id: {type: string}
        system_account_id: {type: string}
        cell_id: {type: string}
        name: {type: string}
    ShopEntry:
      type: object
      required: [domain, name]
      properties: {domain: {type: string}, name: {type: string}}
    ShopList:
      type: object
      required: [shops, next_cursor]
      properties:
        shops: {type: array, items: {$ref: "#/components/schemas/ShopEntry"}}
        next_cursor: {type: [string, "null"]}
    Membership:
      type: object
      required: [account_id, system_account_id, role, status, cell_id]
      properties:
        account_id: {type: string}
        system_account_id: {type: string}
        role: {type: string, enum: [OWNER, MEMBER, MERCH, UNKNOWN]}
        status: {type: string, enum: [ACTIVE, PENDING]}
        cell_id: {type: string}
    MembershipList:
      type: object
      required: [memberships, next_cursor]
      properties:
        memberships: {type: array, items: {$ref: "#/components/schemas/Membership"}}
        next_cursor: {type: [string, "null"]}
    Provisioned:
      type: object
      required: [account_id, system_account_id, cell_id, tenant_schema, created]
      properties:
        account_id: {type: string}
        system_account_id: {type: string}
        cell_id: {type: string}
        tenant_schema: {type: string}
        created: {type: boolean}
    Founder:
      type: object
      additionalProperties: false
      required: [sub, email]
      properties: {sub: {type: string}, email: {type: string}}
    ProvisionRequest:
      type: object
      additionalProperties: false
      required: [group_name]
      properties:
        group_name: {type: string, description: Becomes the `account_id`.}
        owner: {$ref: "#/components/schemas/Founder"}
        cell_id: {type: string, description: By default `default`.}
        system_account_id: {type: string, description: By default a new one.}
    Member:
      type: object
      required: [account_id, sub, email, role, status]
      properties:
        account_id: {type: string}
        sub: {type: string}
        email: {type: [string, "null"]}
        role: {type: string}
        status: {type: string}
    MemberRequest:
      type: object
      additionalProperties: false
      required: [email, role]
      properties:
        email: {type: string}
        role: {type: string, enum: [OWNER, MEMBER, MERCH]}
        status: {type: string, enum: [ACTIVE, PENDING], description: By default `ACTIVE`.}
    Field:
      type: object
      required: [name, type]
      properties: {name: {type: string}, type: {type: string}}
    Shop:
      type: object
      required: [account_id, store_id, domain, name, fields, public, shopify_linked]
      properties:
        account_id: {type: string}
        store_id: {type: string}
        domain: {type: string}
        name: {type: string}
        fields: {type: array, items: {$ref: "#/components/schemas/Field"}}
        public: {type: boolean}
        shopify_linked: {type: boolean}
    ShopifyTokens:
      type: object
      additionalProperties: false
      required: [access_token]
      properties:
        access_token: {type: string}
        refresh_token: {type: [string, "null"]}
        expires_at:
          type: [string, "null"]
          format: date-time
          description: Needed with a refresh token.
        domain: {type: string, description: The myshopify.com domain if the shop has another.}
    ShopRequest:
      type: object
      additionalProperties: false
      properties:
        name: {type: [string, "null"], description: At first its domain.}
        fields: {type: array, items: {$ref: "#/components/schemas/Field"}}
        public: {type: boolean, description: Whether anyone may read its live settings.}
        shopify: {$ref: "#/components/schemas/ShopifyTokens"}
    RotateRequest:
      type: object
      additionalProperties: false
      properties:
        revoke_previous: {type: boolean, description: The kill switch. It ends every session.}
    Rotated:
      type: object
      required: [kid, revoked_previous]
      properties: {kid: {type: string}, revoked_previous: {type: boolean}}
    Health: {type: object, required: [status], properties: {status: {type: string, enum: [UP]}}}
    ImportedKey:
      type: object
      required: [key_id, name, scope, imported_at]
      properties:
        key_id: {type: string}
        name: {type: string}
        scope: {type: string, enum: [read, read_write, admin]}
        imported_at: {type: string, format: date-time}
    ImportRequest:
      type: object
      additionalProperties: false
      required: [key, name, scope]
      properties:
        key: {type: string}
        name: {type: string}
        scope:
          type: string
          enum: [read, read_write, admin]
          description: It is recorded and not enforced.
    ImportedKeyList:
      type: object
      required: [keys, next_cursor]
      properties:
        keys: {type: array, items: {$ref: "#/components/schemas/ImportedKey"}}
        next_cursor: {type: [string, "null"]}
    ModeRequest:
      type: object
      additionalProperties: false
      required: [mode]
      properties: {mode: {type: string, enum: [allow, warn, deny]}}
    Mode:
      type: object
      required: [mode, effective_mode, override]
      properties:
        mode: {type: string, enum: [allow, warn, deny], description: What is set here.}
        effective_mode: {type: string, enum: [allow, warn, deny], description: What requests meet.}
        override:
          type: [string, "null"]
          enum: [allow, warn, deny, null]
          description: STOREKEY_LEGACY_KEYS_OVERRIDE on the node that answered.
    KeyUse:
      type: object
      required:
        - key_id
        - name
        - scope
        - last_used_at
        - requests
        - denied
        - scopes_used
        - shops_used
        - scope_mismatch
      properties:
        key_id: {type: string}
        name: {type: [string, "null"], description: Null for a key that is not an imported one.}
        scope: {type: string, enum: [read, read_write, admin]}
        last_used_at: {type: [string, "null"], format: date-time}
        requests: {type: integer}
        denied: {type: integer}
        scopes_used: {type: array, items: {type: string}}
        shops_used: {type: array, items: {type: string}}
        scope_mismatch: {type: boolean, description: Whether a `read` key wrote.}
    LegacyDay:
      type: object
      required: [date, requests, denied, scope_mismatches]
      properties:
        date: {type: string, description: In UTC. Days without use are left out.}
        requests: {type: integer}
        denied: {type: integer}
        scope_mismatches: {type: integer}
    LegacyReport:
      type: object
      required: [mode, platform_mode, quiet_days, ready_to_deny, keys, daily]
      properties:
        mode: {type: string, enum: [allow, warn, deny], description: The mode in force.}
        platform_mode:
          type: string
          enum: [allow, warn, deny]
          description: The most lenient that an owner may set.
        quiet_days: {type: integer}
        ready_to_deny: {type: boolean, description: After 30 quiet days.}
        keys: {type: array, items: {$ref: "#/components/schemas/KeyUse"}}
        daily: {type: array, items: {$ref: "#/components/schemas/LegacyDay"}}
    Record:
      type: object
      required:
        - settings
        - version
        - updatedBy
        - updatedByDisplay
        - lastUpdated
        - changeSource
        - eventType
        - deployedBy
        - publishStatus
        - publishError
      properties:
        settings: {type: object, description: Exactly as it was given.}
        version: {type: integer, description: "0 until the first save."}
        updatedBy: {type: [string, "null"]}
        updatedByDisplay: {type: [string, "null"]}
        lastUpdated: {type: [string, "null"], format: date-time}
        changeSource: {type: [string, "null"]}
        eventType:
          type: [string, "null"]
          enum: [save, deploy, rollback, restore, delete, import, null]
        deployedBy: {type: [string, "null"], description: Set if this version is a deploy.}
        publishStatus: {type: string, enum: [none, pending, published, failed]}
        publishError: {type: [string, "null"]}
    SaveRequest:
      type: object
      additionalProperties: false
      required: [settings]
      properties:
        settings: {type: object}
        expectedVersion: {type: integer, description: A 409 if the record is at another.}
        changeSource: {type: [string, "null"], description: The tool that made the change.}
    ExpectedVersion:
      type: object
      additionalProperties: false
      properties: {expectedVersion: {type: integer}}
    Defaults: {type: object, required: [settings], properties: {settings: {type: object}}}
    FieldList:
      type: object
      required: [fields]
      properties: {fields: {type: array, items: {$ref: "#/components/schemas/Field"}}}
    DeployRequest:
      type: object
      additionalProperties: false
      required: [themeId]
      properties:
        themeId: {type: string}
        expectedVersion: {type: integer, description: Of the live record.}
        expectedStagedVersion: {type: integer}
    Version:
      type: object
      required: [version, authorId, authorDisplay, eventType, changeSource, createdAt]
      properties:
        version: {type: integer}
        authorId: {type: string}
        authorDisplay: {type: [string, "null"]}
        eventType: {type: string, enum: [save, deploy, rollback, restore, delete, import]}
        changeSource: {type: [string, "null"]}
        createdAt: {type: string, format: date-time}
    VersionList:
      type: object
      required: [versions, next_cursor]
      properties:
        versions: {type: array, items: {$ref: "#/components/schemas/Version"}}
        next_cursor: {type: [string, "null"]}
    VersionWithSettings:
      type: object
      required: [settings, version, authorId, authorDisplay, eventType, changeSource, createdAt]
      properties:
        settings: {type: object}
        version: {type: integer}
        authorId: {type: [string, "null"]}
        authorDisplay: {type: [string, "null"]}
        eventType:
          type: [string, "null"]
          enum: [save, deploy, rollback, restore, delete, import, null]
        changeSource: {type: [string, "null"]}
        createdAt: {type: [string, "null"], format: date-time}
    Diff:
      type: object
      required: [patch]
      properties: {patch: {type: array, items: {type: object}}}
    PublicRecord:
      type: object
      required: [settings, version]
      properties: {settings: {type: object}, version: {type: integer}}
    Imported:
      type: object
      required: [imported, version]
      properties: {imported: {type: integer}, version: {type: integer}}
    OldVersion:
      type: object
      additionalProperties: false
      required: [settings, updated_by_user_id, updated_at]
      properties:
        settings: {type: object}
        updated_by_user_id: {type: string}
        updated_at: {type: string, format: date-time}
    HistoryImport:
      type: object
      additionalProperties: false
      required: [versions]
      properties:
        versions: {type: array, items: {$ref: "#/components/schemas/OldVersion"}}
        after_version:
          type: integer
          description: "For a later batch: the `version` that the one before gave."
    Event:
      type: object
      required: [seq, at, actor_id, source, action, target, jti, hash]
      properties:
        seq: {type: integer}
        at: {type: string, format: date-time}
        actor_id: {type: [string, "null"]}
        source: {type: string}
        action: {type: string}
        target: {type: string}
        jti: {type: [string, "null"]}
        hash: {type: string}
    EventList:
      type: object
      required: [events, next_cursor]
      properties:
        events: {type: array, items: {$ref: "#/components/schemas/Event"}}
        next_cursor: {type: [string, "null"]}
    Verification:
      type: object
      required: [intact, head, first_bad_seq]
      properties:
        intact: {type: boolean}
        head: {type: [string, "null"], description: The hash of the last sound event.}
        first_bad_seq: {type: [integer, "null"]}
    StoreUser:
      type: object
      required: [id, email]
      properties: {id: {type: string}, email: {type: [string, "null"]}}
    Store:
      type: object
      required: [id, code, role]
      properties: {id: {type: string}, code: {type: string}, role: {type: string}}
    StoreLogin:
      type: object
      additionalProperties: false
      required: [username]
      properties:
        username: {type: string}
        password: {type: [string, "null"], description: Required but for an answer.}
        store_code:
          type: [string, "null"]
          description: Needed by a person who has several shops.
        state: {type: string, description: From a `challenge_required`.}
        answer: {type: string, description: The code or the new password.}
    StoreSession:
      type: object
      required: [access_token, token_type, expires_in, user, store]
      properties:
        access_token: {type: string}
        token_type: {type: string, enum: [bearer]}
        expires_in: {type: integer}
        user: {$ref: "#/components/schemas/StoreUser"}
        store: {$ref: "#/components/schemas/Store"}
    StoreProfile:
      type: object
      required: [user, store]
      properties:
        user: {$ref: "#/components/schemas/StoreUser"}
        store: {$ref: "#/components/schemas/Store"}
    TeamMember:
      type: object
      required: [sub, email, role, status]
      properties:
        sub: {type: string}
        email: {type: [string, "null"]}
        role: {type: string}
        status: {type: string}
    MemberList:
      type: object
      required: [members, next_cursor]
      properties:
        members: {type: array, items: {$ref: "#/components/schemas/TeamMember"}}
        next_cursor: {type: [string, "null"]}
    SpaUser:
      type: object
      required: [id, email, role, account_id]
      properties:
        id: {type: string}
        email: {type: [string, "null"]}
        role: {type: string}
        account_id: {type: string}
    SpaSession:
      type: object
      required: [token, expires_at, user]
      properties:
        token: {type: string, description: A session JWT of five minutes.}
        expires_at: {type: string, format: date-time}
        user: {$ref: "#/components/schemas/SpaUser"}
    SpaLogin:
      type: object
      additionalProperties: false
      properties:
        email: {type: string}
        password: {type: [string, "null"]}
        state: {type: string, description: From a `challenge_required`.}
        answer: {type: string, description: The code or the new password.}
        provider: {type: string, enum: [cognito]}
        cognito_token: {type: string}
        id_token: {type: [string, "null"]}
        account_id: {type: [string, "null"]}
    Workspace:
      type: object
      required: [group, tenant_schema, display_name, role]
      properties:
        group: {type: string}
        tenant_schema: {type: string}
        display_name: {type: string}
        role: {type: [string, "null"]}
    GroupRequest:
      type: object
      additionalProperties: false
      required: [group]
      properties: {group: {type: string}}
    WorkspaceList:
      type: object
      required: [workspaces, next_cursor]
      properties:
        workspaces: {type: array, items: {$ref: "#/components/schemas/Workspace"}}
        next_cursor: {type: [string, "null"]}
    InviteRequest:
      type: object
      additionalProperties: false
      required: [group]
      properties:
        group: {type: string}
        role: {type: string, enum: [OWNER, MEMBER, MERCH]}
        email: {type: string, description: Binds it to one person.}
        max_uses: {type: integer, description: From 1 to 100. By default 1.}
    NewInvite:
      type: object
      required: [token, url, invite_id, group, expires_at]
      properties:
        token: {type: string}
        url: {type: string}
        invite_id: {type: string}
        group: {type: string}
        expires_at: {type: integer, description: In epoch seconds.}
    AcceptRequest:
      type: object
      additionalProperties: false
      required: [token]
      properties: {token: {type: string}}
    Accepted:
      type: object
      required: [group, tenant_schema, inviter_sub]
      properties:
        group: {type: string}
        tenant_schema: {type: string}
        inviter_sub: {type: string}
    Invite:
      type: object
      required: [invite_id, role, email, max_uses, uses, inviter_sub, expires_at]
      properties:
        invite_id: {type: string}
        role: {type: string, enum: [OWNER, MEMBER, MERCH]}
        email: {type: [string, "null"]}
        max_uses: {type: integer}
        uses: {type: integer}
        inviter_sub: {type: string}
        expires_at: {type: integer, description: In epoch seconds.}
    InviteList:
      type: object
      required: [invites, next_cursor]
      properties:
        invites: {type: array, items: {$ref: "#/components/schemas/Invite"}}
        next_cursor: {type: [string, "null"]}
    RoleRequest:
      type: object
      additionalProperties: false
      required: [role]
      properties: {role: {type: string, enum: [OWNER, MEMBER, MERCH]}}
    TokenRotation:
      type: object
      additionalProperties: false
      properties:
        overlap_seconds:
          type: integer
          description: How long the old token goes on working. From 0 (the default) to 604800.
        narrow_to_observed:
          type: boolean
          description: Keep only the scopes and shops that were used.
    TokenUsage:
      type: object
      required: [scopes_used, shops_used, scopes_unused]
      properties:
        scopes_used: {type: array, items: {type: string}}
        shops_used: {type: array, items: {type: string}}
        scopes_unused: {type: array, items: {type: string}}
    LeakReport:
      type: object
      additionalProperties: false
      required: [tokens]
      properties: {tokens: {type: array, items: {type: string}, description: Whole tokens.}}
    Trust:
      type: object
      required: [trust_id, name, status, issuer, claims, scopes, shops, held_by, created_at]
      properties:
        trust_id: {type: string}
        name: {type: string}
        status:
          type: string
          enum: [active, orphaned]
          description: It is orphaned while its holder is no owner.
        issuer: {type: string}
        claims:
          type: object
          additionalProperties: {type: string}
          description: >-
            Compared exactly. One must be `repository_id`, `repository_owner_id`, `project_id` or
            `namespace_id`.
        scopes: {type: array, items: {type: string}}
        shops: {type: array, items: {type: string}}
        held_by: {type: string}
        created_at: {type: string, format: date-time}
    TrustRequest:
      type: object
      additionalProperties: false
      required: [name, issuer, claims, scopes, shops]
      properties:
        name: {type: string}
        issuer: {type: string, description: One of STOREKEY_CI_ISSUERS.}
        claims:
          type: object
          additionalProperties: {type: string}
          description: >-
            Compared exactly. One must be `repository_id`, `repository_owner_id`, `project_id` or
            `namespace_id`.
        scopes: {type: array, items: {type: string}}
        shops: {type: array, items: {type: string}}
    TrustList:
      type: object
      required: [trusts, next_cursor]
      properties:
        trusts: {type: array, items: {$ref: "#/components/schemas/Trust"}}
        next_cursor: {type: [string, "null"]}
    OAuthError:
      type: object
      required: [error, error_description]
      properties:
        error:
          type: string
          enum:
            - invalid_request
            - invalid_client
            - invalid_grant
            - invalid_scope
            - unsupported_grant_type
            - unsupported_token_type
            - authorization_pending
            - slow_down
            - access_denied
            - expired_token
            - temporarily_unavailable
            - server_error
        error_description: {type: string}
    DeviceRequest:
      type: object
      additionalProperties: false
      required: [client_id]
      properties:
        client_id: {type: string, enum: [storekey-cli]}
        scope: {type: string, description: With spaces between.}
        shop: {type: array, items: {type: string}, description: Repeat it for several.}
        name: {type: string, description: The token's name.}
        account_id: {type: string, description: The only account that may approve.}
    DeviceAuthorization:
      type: object
      required:
        - device_code
        - user_code
        - verification_uri
        - verification_uri_complete
        - expires_in
        - interval
      properties:
        device_code: {type: string}
        user_code: {type: string}
        verification_uri: {type: string}
        verification_uri_complete: {type: string}
        expires_in: {type: integer}
        interval: {type: integer}
    GrantRequest:
      type: object
      required: [grant_type]
      properties:
        grant_type:
          type: string
          enum:
            - "urn:ietf:params:oauth:grant-type:device_code"
            - "urn:ietf:params:oauth:grant-type:token-exchange"
        client_id: {type: string, enum: [storekey-cli], description: Required with a device code.}
        device_code: {type: string}
        subject_token: {type: string, description: The job's OIDC token.}
        subject_token_type:
          type: string
          enum:
            - "urn:ietf:params:oauth:token-type:jwt"
            - "urn:ietf:params:oauth:token-type:id_token"
        audience: {type: string, description: The `account_id`.}
        scope: {type: string, description: With spaces between.}
        shop: {type: array, items: {type: string}, description: Repeat it for several.}
    Granted:
      type: object
      required:
        - access_token
        - issued_token_type
        - token_type
        - expires_in
        - scope
        - token_id
        - account_id
        - shops
      properties:
        access_token: {type: string}
        issued_token_type: {type: string}
        token_type: {type: string, enum: [Bearer]}
        expires_in: {type: integer}
        scope: {type: string}
        token_id: {type: string}
        account_id: {type: string}
        shops: {type: array, items: {type: string}}
    TokenParameter:
      type: object
      required: [token]
      properties: {token: {type: string}, token_type_hint: {type: string, description: Ignored.}}
    Introspection:
      type: object
      required: [active]
      properties:
        active: {type: boolean, description: If false it is the only member.}
        token_type: {type: string, enum: [Bearer]}
        scope: {type: string}
        sub: {type: string}
        exp: {type: integer}
        actor_id: {type: string, description: The principal's prefix and id.}
        actor_display: {type: [string, "null"], description: A person's email or a token's name.}
        principal_type: {type: string, enum: [console_user, cli_token, api_key]}
        principal_id: {type: string}
        account_id: {type: string}
        system_account_id: {type: string}
        cell_id: {type: string}
        tenant_schema: {type: string}
        scopes: {type: array, items: {type: string}, description: What the caller may do now.}
        shops:
          type: array
          items: {type: string}
          description: Domains, or a lone asterisk for all.
        session_id: {type: [string, "null"], description: The `jti` of the session's JWT.}
        sid: {type: [string, "null"], description: The session across its renewals.}
    Metadata:
      type: object
      required:
        - issuer
        - jwks_uri
        - token_endpoint
        - device_authorization_endpoint
        - introspection_endpoint
        - revocation_endpoint
        - service_documentation
        - scopes_supported
        - grant_types_supported
        - response_types_supported
        - token_endpoint_auth_methods_supported
        - revocation_endpoint_auth_methods_supported
        - introspection_endpoint_auth_methods_supported
      properties:
        issuer: {type: string}
        jwks_uri: {type: string}
        token_endpoint: {type: string}
        device_authorization_endpoint: {type: string}
        introspection_endpoint: {type: string}
        revocation_endpoint: {type: string}
        service_documentation: {type: string}
        scopes_supported: {type: array, items: {type: string}}
        grant_types_supported: {type: array, items: {type: string}}
        response_types_supported: {type: array, items: {type: string}}
        token_endpoint_auth_methods_supported: {type: array, items: {type: string}}
        revocation_endpoint_auth_methods_supported: {type: array, items: {type: string}}
        introspection_endpoint_auth_methods_supported: {type: array, items: {type: string}}
