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
    Shop:
      type: object
      required: [account_id, store_id, domain, name]
      properties:
        account_id: {type: string}
        store_id: {type: string}
        domain: {type: string}
        name: {type: string}
    ShopRequest:
      type: object
      additionalProperties: false
      properties: {name: {type: [string, "null"], description: By default its domain.}}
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
