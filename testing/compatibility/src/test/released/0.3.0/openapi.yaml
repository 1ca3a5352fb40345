# The end-to-end tests hold this document to the routes, and check every reply against it.
openapi: "3.1.0"
info:
  title: Storekey
  version: "1"
  description: |-
    Sessions, scoped CLI tokens and access checks for multi-tenant storefront admin tools. A
    workspace's id is `account_id`, or `group` under `/tenants`.

    **Errors** are RFC 9457 problems with a stable `code`. The schema `Problem` lists them.

    **Input is read strictly,** outside SCIM and OAuth, so that a slip cannot turn a check off. An
    unknown, empty or repeated parameter or field is a 400. So is a value of the wrong type, a `null`
    that this document does not allow, and a body for a route that takes none.

    **Lists** give a `next_cursor`. Follow it until it is null: a page ends at about 1 MiB, or after
    skipping about a thousand items, so it can be short or empty and still not be the last.
  license: {name: Apache-2.0, identifier: Apache-2.0}

tags:
  - {name: Checking, description: What other APIs call Storekey for.}
  - {name: Sessions, description: Logging in and out.}
  - {name: CLI tokens, description: "Scoped, shop-bound credentials for scripts."}
  - {name: Accounts, description: The caller's own workspace.}
  - {name: Service API, description: For the platform's back end.}
  - {name: Operations, description: For those who run Storekey.}
  - {name: Legacy keys, description: "The old API keys, and retiring them."}
  - {name: Settings, description: "A shop's live and staged settings, and their history."}
  - {name: Deploy requests, description: "Asking for a deploy, and approving it."}
  - {name: Audit, description: "The workspace's trail of changes, for owners."}
  - {name: One shop, description: For clients that sign in to one shop.}
  - name: Single-page apps
    description: >-
      Sessions that a rotating cookie renews. These routes refuse an `Origin` that is not allowed.
  - name: Workspaces
    description: >-
      As their own people run them. A session can list its person's workspaces, select one and
      accept an invite; for anything else, it acts only on its own.
  - {name: Service accounts, description: "Principals that outlive people. For owners."}
  - {name: CI trusts, description: Which CI jobs get tokens. For owners.}
  - {name: OAuth, description: Standard endpoints. Their errors have the shape of RFC 6749.}
  - {name: Single sign-on, description: A workspace's own identity provider.}
  - name: SCIM
    description: >-
      For a workspace's identity provider, by RFC 7643 and 7644, errors included. Unknown
      parameters and attributes are ignored.

paths:
  /api/v1/check:
    get:
      operationId: check
      tags: [Checking]
      summary: Check a credential, for some scopes and a shop
      description: >-
        The context also comes in the headers `X-Storekey-Actor`, `-Account`, `-Scopes`, `-Shops`
        and `-Tenant-Schema`. All five are always sent. Lists are sorted and separated by spaces,
        `-` stands for no value, and `%` and anything outside printable ASCII are percent-encoded.
        With several hundred shops, they can pass Node.js's default limit of 16 KiB. A check with no
        scope asks only who the caller is.
      security: [{credential: []}]
      parameters:
        - name: scope
          in: query
          description: A scope that the caller must hold. Repeat it for several.
          schema: {type: array, items: {type: string}}
        - name: shop
          in: query
          description: A shop that must be the workspace's and in the credential's grant.
          schema: {type: string}
        - name: any_scope
          in: query
          description: >-
            Repeat it for several scopes, of which the caller must hold at least one. Only the first
            that they hold counts as used, so list the least powerful first.
          schema: {type: array, items: {type: string}}
        - name: any_shop
          in: query
          description: >-
            Says that you keep the request to the reply's `shops`, so it cannot go with `shop`. With
            neither, a credential for only some shops is 403 `shop_not_in_grant` if a scope is asked for.
          schema: {type: boolean, default: false}
        - name: resource
          in: query
          description: The `uri` of one of the policy's resources. An app's token that was given for one passes only with it.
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
      description: >-
        A token from before a back-channel logout is 401 `credential_revoked`. A token from a
        workspace's own provider needs `account_id`.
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
      summary: Start a session in another of the caller's workspaces
      description: >-
        It has no more than this login first had there. If the login's session there was revoked or
        signed out, or its membership has ended since, this is 403 `access_revoked`. The first
        session goes on, and both count their age from the same login.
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
      summary: List the caller's live sessions in this workspace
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
      description: An owner sees all of the workspace's tokens, and others their own.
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
      summary: Describe the caller's workspace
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
      summary: List a person's workspaces, before they log in to one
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
      summary: Create a workspace
      description: >-
        A repeat changes nothing, whatever owner it names. A deleted workspace's id is 409 `name_taken`,
        unless the request has `reuse_deleted_id`.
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
    get:
      operationId: getMember
      tags: [Service API]
      summary: Get a member
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: sub, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Member"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putMember
      tags: [Service API]
      summary: Add or change a member
      description: Their sessions and tokens follow from the next request on.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: sub, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/MemberRequest"}}}
      responses:
        "200":
          description: Changed.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Member"}}}
        "201":
          description: Created.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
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
        - {$ref: "#/components/parameters/ifMatch"}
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
      description: >-
        It leaves every limit, session, token and trust, and the invites that name it end. If the
        domain is registered again, it is a new shop.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: domain, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/service/accounts:
    get:
      operationId: findAccounts
      tags: [Service API]
      summary: List or search the workspaces
      security: [{serviceKey: []}]
      parameters:
        - {name: q, in: query, description: "The start of an id or a name, or a shop's whole domain.", schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/PlatformAccountList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}:
    get:
      operationId: getPlatformAccount
      tags: [Service API]
      summary: Describe a workspace
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/PlatformAccount"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteAccount
      tags: [Service API]
      summary: Erase a workspace
      description: >-
        It must be suspended, or this is 409 `not_suspended`. Its status is `DELETING` until it is
        404. This cannot be taken back.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
      responses:
        "202":
          description: Started.
          content: {application/json: {schema: {$ref: "#/components/schemas/PlatformAccount"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/members:
    get:
      operationId: listAccountMembers
      tags: [Service API]
      summary: List a workspace's members
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/MemberList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/shops:
    get:
      operationId: listAccountShops
      tags: [Service API]
      summary: List a workspace's shops
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ShopList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/invites:
    post:
      operationId: inviteForPlatform
      tags: [Service API]
      summary: Invite somebody, such as a first owner
      description: >-
        It rests on no inviter. Its `inviter_sub` reads `platform`.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/PlatformInviteRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/NewInvite"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listInvitesForPlatform
      tags: [Service API]
      summary: List a workspace's open invites
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/InviteList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/name:
    put:
      operationId: renameAccount
      tags: [Service API]
      summary: Set the name that people see
      description: >-
        A blank name stands for the workspace's id.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/NameRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/PlatformAccount"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/limits:
    get:
      operationId: getLimits
      tags: [Service API]
      summary: See how much history a workspace has, and may have
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Limits"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setLimits
      tags: [Service API]
      summary: Set how much history a workspace may have
      description: >-
        Nothing that is stored is dropped.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/LimitsRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Limits"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/rules:
    get:
      operationId: getRulesForPlatform
      tags: [Service API]
      summary: Get a workspace's rules
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Rules"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setRulesForPlatform
      tags: [Service API]
      summary: Change a workspace's rules
      description: >-
        They hold from the next request on.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RulesRequest"}}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Rules"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/roles:
    get:
      operationId: listRolesForPlatform
      tags: [Service API]
      summary: List a workspace's roles
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/RoleList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/roles/{name}:
    get:
      operationId: getRoleForPlatform
      tags: [Service API]
      summary: Get a role
      description: A built-in role cannot change, and has no `ETag`.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Role"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putRoleForPlatform
      tags: [Service API]
      summary: Create or change a custom role
      description: >-
        A name matches `[a-z][a-z0-9-]{0,39}`, and a workspace has at most 50.
        Narrowing a role narrows its holders' credentials at once.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RoleDefinition"}}}
      responses:
        "200":
          description: Changed.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Role"}}}
        "201":
          description: Created.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Role"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteRoleForPlatform
      tags: [Service API]
      summary: Delete a custom role
      description: >-
        It is 409 `role_in_use` while a member or a service account has it.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/service/people:
    get:
      operationId: findPeople
      tags: [Service API]
      summary: List a person's memberships
      description: >-
        Give either `email` or `sub`.
      security: [{serviceKey: []}]
      parameters:
        - {name: email, in: query, description: "A whole address, in any case.", schema: {type: string}}
        - {name: sub, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/PersonMembershipList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/people/{sub}:
    delete:
      operationId: removePerson
      tags: [Service API]
      summary: Remove a person from every workspace
      description: >-
        Each workspace gets an event. It can be repeated. It removes even a last owner. One address
        may belong to several people, so it takes a `sub`.
      security: [{serviceKey: []}]
      parameters:
        - {name: sub, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/service/accounts/{account_id}/status:
    put:
      operationId: setAccountStatus
      tags: [Service API]
      summary: Suspend or resume a workspace
      description: >-
        While it is suspended, its logins and credentials are 403 `account_suspended`.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/StatusRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/PlatformAccount"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/accounts/{account_id}/export:
    get:
      operationId: exportAccount
      tags: [Service API]
      summary: Download a workspace's data
      description: >-
        One record on each line, with its `type`, and no secret. The types are `account`, `member`,
        `role`, `service_account`, `connection`, `scim_user`, `shop`, `settings_version`, `token`,
        `trust`, `legacy_key` and `audit_event`.
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          content: {application/x-ndjson: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/imports:
    post:
      operationId: importRows
      tags: [Service API]
      summary: Import up to 500 rows of workspaces, shops, people and keys
      description: >-
        What `storekey admin import` calls. It only adds, and is safe to repeat: what has been
        removed stays out. A refused row has a `code`, and does not stop the others.
      security: [{serviceKey: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RowsRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/RowReportList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/webhooks/skipped:
    get:
      operationId: listSkippedWebhooks
      tags: [Service API]
      summary: List the webhooks that were given up on, the oldest first
      security: [{serviceKey: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/SkippedWebhookList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/webhooks/skipped/resend:
    post:
      operationId: resendWebhooks
      tags: [Service API]
      summary: Post skipped webhooks again
      description: >-
        It posts the oldest first, up to 1,000 and for up to 15 seconds. The first failure stops it, with
        502 and the cause. An event leaves the list once the receiver has accepted it.
      security: [{serviceKey: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ResendRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Resent"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/service/webhooks/skipped/{webhook_id}:
    delete:
      operationId: discardWebhook
      tags: [Service API]
      summary: Discard a skipped webhook
      security: [{serviceKey: []}]
      parameters: [{name: webhook_id, in: path, required: true, schema: {type: string}}]
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/service/legacy:
    get:
      operationId: surveyLegacyKeys
      tags: [Legacy keys]
      summary: List the workspaces that have legacy keys
      description: >-
        A page may be short, or empty, and still have a `next_cursor`.
      security: [{serviceKey: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/LegacySurvey"}}}
        default: {$ref: "#/components/responses/Problem"}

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
      description: Only its hash is kept. A repeat renames the key, and can narrow its scope but not widen it.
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
      summary: List a workspace's imported keys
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
    put:
      operationId: setKeyScope
      tags: [Legacy keys]
      summary: Change an imported key's scope
      security: [{serviceKey: []}]
      parameters:
        - {name: account_id, in: path, required: true, schema: {type: string}}
        - {name: key_id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/KeyScopeRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ImportedKey"}}}
        default: {$ref: "#/components/responses/Problem"}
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
      summary: Get a workspace's mode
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
      summary: Set a workspace's mode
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
      summary: Set the workspace's own mode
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
      description: >-
        Needs `settings:read`. They are the product attributes that its search knows, as registered
        with the shop, or as its cell gives them.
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
      description: >-
        Needs `settings:write`, and for the live record `settings:deploy_live` too. An object with
        the same key twice is refused. A theme's id is up to 64 letters, digits, hyphens and
        underscores.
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
      description: >-
        Needs `settings:write`. It adds a version that reads as the defaults.
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: theme_id, in: query, required: true, schema: {type: string}}
        - {name: expectedVersion, in: query, schema: {type: integer}}
        - {name: expectedVersionTag, in: query, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/shops/{shop}/settings/deploy:
    get:
      operationId: previewDeploy
      tags: [Settings]
      summary: Get the settings that a deploy would make live
      description: "Needs `settings:read`. It is 409 wherever the deploy would be."
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: theme_id, in: query, required: true, schema: {type: string}}
        - {name: onLiveChange, in: query, schema: {type: string, enum: [merge, replace]}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/DeployPreview"}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: deploy
      tags: [Settings]
      summary: Make a staged record live
      description: >-
        Needs `settings:deploy_live` alone. If it would undo a live change made since the theme's base,
        it is 409 `live_changed`, unless it has `onLiveChange`. A repeat adds no version. Where live changes
        need approval, it is 403 `approval_required`, as a live save or restore is.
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
    get:
      operationId: previewRollback
      tags: [Settings]
      summary: Get the version that a rollback would bring back
      description: "Needs `settings:read`. If no deploy has changed the shop, it is 409 `nothing_to_roll_back`."
      security: [{credential: []}]
      parameters: [{name: shop, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/RollbackPreview"}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: rollBack
      tags: [Settings]
      summary: Bring back what was live before the last deploy that changed something
      description: >-
        Needs `settings:write` and `settings:deploy_live`. If it would undo a later save, it is
        409 `live_changed`, unless `expectedVersion` names the present version.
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

  /api/v1/storefront/shops/{shop}/settings/deploy-requests:
    post:
      operationId: requestDeploy
      tags: [Deploy requests]
      summary: Ask for a theme to be deployed, as it is now
      description: >-
        Needs `settings:write`. It replaces the theme's open request, and expires after seven days.
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/AskRequest"}}}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/RequestedDeploy"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listDeployRequests
      tags: [Deploy requests]
      summary: List a shop's requests of the last 90 days, newest first
      description: >-
        Needs `settings:read`.
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/RequestedDeployList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/settings/deploy-requests/{id}:
    get:
      operationId: getDeployRequest
      tags: [Deploy requests]
      summary: Get a request
      description: >-
        Needs `settings:read`.
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/RequestedDeploy"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: withdrawDeployRequest
      tags: [Deploy requests]
      summary: Withdraw a request
      description: >-
        For its maker, with `settings:write`. If it has been deployed, it is 409 `request_closed`.
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: id, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/shops/{shop}/settings/deploy-requests/{id}/approve:
    post:
      operationId: approveDeployRequest
      tags: [Deploy requests]
      summary: Deploy the version that a request names
      description: >-
        Needs `settings:deploy_live`. A repeat deploys nothing. It is 409 `version_conflict` if the theme
        has been saved since, and `request_closed` if the request is over. Where live changes need approval,
        whoever asked or saved that version gets 403 `approval_required`.
      security: [{session: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: false
        content: {application/json: {schema: {$ref: "#/components/schemas/ApproveRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Record"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/settings/deploy-requests/{id}/decline:
    post:
      operationId: declineDeployRequest
      tags: [Deploy requests]
      summary: Decline a request
      description: >-
        Needs `settings:deploy_live`. A repeat is no error.
      security: [{session: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: false
        content: {application/json: {schema: {$ref: "#/components/schemas/DeclineRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/RequestedDeploy"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/shops/{shop}/settings/themes:
    get:
      operationId: listStagedThemes
      tags: [Settings]
      summary: List the themes that have staged settings
      description: "Needs `settings:read`. They are in order of id, and deleted ones are left out."
      security: [{credential: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ThemeList"}}}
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
      description: >-
        Needs `settings:read`. A list of more than 500 items is replaced whole.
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
      description: >-
        Versions are put in order of `updated_at`. Send a history of over 1 MiB in batches, oldest
        first. If a call fails, repeat it.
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
        - {name: actor, in: query, description: "An actor id, or the email address of a person, who includes their tokens and apps.", schema: {type: string}}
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
      description: >-
        Its JWT also has `store_id`, `store_code`, `store_role`, `role` (the same) and `username`. A
        wrong password and an unknown person get the same 401. If Cognito wants a one-time code or a
        new password, the reply is 401 `challenge_required`: repeat the login with its `state` and
        an `answer`. Of several second factors, it asks for the authenticator app's.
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
      summary: List the workspace's members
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
      description: >-
        A password is treated as in the store login. A token from a workspace's own provider needs
        `account_id`.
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

  /api/v3/admin/auth/switch:
    post:
      operationId: spaSwitch
      tags: [Single-page apps]
      summary: Move to another of the person's workspaces
      description: >-
        It ends the session that it leaves. A refusal leaves that session as it was. For 30 seconds
        a repeat gets the same new session.
      security: [{refreshCookie: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/SwitchRequest"}}}
      responses:
        "200":
          description: Sets the new session's cookie.
          content: {application/json: {schema: {$ref: "#/components/schemas/SpaSession"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v3/admin/auth/logout:
    post:
      operationId: spaLogout
      tags: [Single-page apps]
      summary: End the cookie's login, in the app and in the console
      description: >-
        It also ends the same person's session in the console's cookie, if that is sent. Both have
        ended even if the body is refused.
      security: []
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/SpaLogout"}}}
      responses:
        "200":
          description: With `provider`. Clears the cookie.
          content: {application/json: {schema: {$ref: "#/components/schemas/SpaLoggedOut"}}}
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
      description: >-
        It sets the cookie `storekey_workspace`, which picks the workspace for `/tenants/current`
        with an identity token, and for a login that names none. The cookie grants nothing.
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
    get:
      operationId: getTeammate
      tags: [Workspaces]
      summary: Get a member
      description: For owners.
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {name: sub, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/TeamMember"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setRole
      tags: [Workspaces]
      summary: Change a member's role, shops or end
      description: For owners. With `expires_at`, it also readmits somebody whose end has passed.
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {name: sub, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RoleRequest"}}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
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
        - {$ref: "#/components/parameters/ifMatch"}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /tenants/{group}/rules:
    get:
      operationId: getRules
      tags: [Workspaces]
      summary: Get a workspace's rules
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Rules"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setRules
      tags: [Workspaces]
      summary: Change a workspace's rules
      description: >-
        For owners. They hold from the next request on.
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RulesRequest"}}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Rules"}}}
        default: {$ref: "#/components/responses/Problem"}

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

  /tenants/{group}/roles:
    get:
      operationId: listRoles
      tags: [Workspaces]
      summary: List the roles, the built-in ones first
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/RoleList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /tenants/{group}/roles/{name}:
    get:
      operationId: getRole
      tags: [Workspaces]
      summary: Get a role
      description: A built-in role cannot change, and has no `ETag`.
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Role"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putRole
      tags: [Workspaces]
      summary: Create or change a custom role
      description: >-
        For owners. A name matches `[a-z][a-z0-9-]{0,39}`, and a workspace has at most 50.
        Narrowing a role narrows its holders' credentials at once.
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RoleDefinition"}}}
      responses:
        "200":
          description: Changed.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Role"}}}
        "201":
          description: Created.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Role"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteRole
      tags: [Workspaces]
      summary: Delete a custom role
      description: >-
        For owners. It is 409 `role_in_use` while a member or a service account has it.
      security: [{session: []}, {identityToken: []}]
      parameters:
        - {name: group, in: path, required: true, schema: {type: string}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/auth/service-accounts:
    post:
      operationId: createServiceAccount
      tags: [Service accounts]
      summary: Create a service account
      security: [{session: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ServiceAccountRequest"}}}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/ServiceAccount"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listServiceAccounts
      tags: [Service accounts]
      summary: List the service accounts, oldest first
      security: [{session: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ServiceAccountList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/service-accounts/{service_account_id}:
    get:
      operationId: getServiceAccount
      tags: [Service accounts]
      summary: Get a service account
      security: [{session: []}]
      parameters:
        - {name: service_account_id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/ServiceAccount"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: changeServiceAccount
      tags: [Service accounts]
      summary: Change a service account
      description: >-
        A field that is left out stays as it is.
      security: [{session: []}]
      parameters:
        - {name: service_account_id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ServiceAccountChange"}}}
      responses:
        "200":
          description: Changed.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/ServiceAccount"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteServiceAccount
      tags: [Service accounts]
      summary: Delete a service account and stop its tokens
      security: [{session: []}]
      parameters:
        - {name: service_account_id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/ifMatch"}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/auth/service-accounts/{service_account_id}/tokens:
    post:
      operationId: createServiceToken
      tags: [Service accounts]
      summary: Create a token, within the service account's role and shops
      security: [{session: []}]
      parameters:
        - {name: service_account_id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/TokenRequest"}}}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/NewToken"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/sessions:
    get:
      operationId: listAccountSessions
      tags: [Sessions]
      summary: List everybody's live sessions in this workspace, newest first
      description: >-
        For owners.
      security: [{session: []}]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/AccountSessionList"}}}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/sessions/{sid}:
    delete:
      operationId: endAccountSession
      tags: [Sessions]
      summary: End anybody's session in this workspace
      description: >-
        For owners.
      security: [{session: []}]
      parameters:
        - {name: sid, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Done.}, default: {$ref: "#/components/responses/Problem"}}

  /api/v1/storefront/auth/tokens/{token_id}/rotate:
    post:
      operationId: rotateToken
      tags: [CLI tokens]
      summary: Replace one of the caller's own live tokens
      description: >-
        An owner may also replace a service account's. With `narrow_to_observed`, the shops stay as
        they were if it was never used for a particular one, or was used for over 500.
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
      summary: Revoke CLI and SCIM tokens that were found where they should not be
      description: >-
        One address may report 1,000 well-formed tokens a minute that revoke nothing. Past that, the
        reply is 429, and `examined` says how many of the list have been dealt with. A live token
        that is first in the list is always revoked. The reply is 202 whether or not any was
        genuine. Repeat a report after a 503.
      security: []
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/LeakReport"}}}
      responses:
        "202": {description: Each genuine token is revoked.}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/secret-scanning/github:
    post:
      operationId: reportFromGitHub
      tags: [CLI tokens]
      summary: Revoke the tokens that GitHub's secret scanning has found
      description: >-
        GitHub signs the body. The route answers 404 until `STOREKEY_GITHUB_SCANNING_KEYS_URL` is
        set.
      security: []
      parameters:
        - {name: Github-Public-Key-Identifier, in: header, required: true, schema: {type: string}}
        - {name: Github-Public-Key-Signature, in: header, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: array, items: {$ref: "#/components/schemas/ScannerMatch"}}
      responses:
        "200":
          description: Each genuine token is revoked.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/ScannerFeedback"}}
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
      description: >-
        A CSV file is UTF-8 with a byte-order mark, and has a `'` before whatever could begin a
        formula. If the store fails part of the way, the download breaks off with an error.
      security: [{session: []}]
      parameters:
        - name: format
          in: query
          description: By default `jsonl`.
          schema: {type: string, enum: [jsonl, csv]}
        - {name: actor, in: query, description: "An actor id, or the email address of a person, who includes their tokens and apps.", schema: {type: string}}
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
        credential may also be the console cookie. A refusal is 401 or 403. A 200 has the headers of
        `check`. It is 502 or 503 only when Storekey cannot decide.
      security: [{credential: []}]
      responses:
        "200":
          description: >-
            It may pass. The `X-Storekey-*` headers say who it is, and `Set-Cookie` renews a console
            cookie that is due.
        default: {$ref: "#/components/responses/Problem"}
      parameters:
        - {name: X-Forwarded-Method, in: header, schema: {type: string}}
        - {name: X-Forwarded-Uri, in: header, schema: {type: string}}

  /oauth/device_authorization:
    post:
      operationId: authorizeDevice
      tags: [OAuth]
      summary: Start the device flow (RFC 8628)
      description: >-
        It is for the public client `storekey-cli`. A code lasts ten minutes and gives one token. A
        poll that comes early gets `slow_down`.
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
      summary: Get a token for a code, a refresh token, a device code or a CI job's token
      description: >-
        An app that has a secret may send its id and the secret as HTTP Basic. A refresh can ask for
        fewer scopes, for that access token. A CI job (RFC 8693) sends its token as `subject_token`,
        of the type `urn:ietf:params:oauth:token-type:jwt`. That must have `STOREKEY_PUBLIC_URL` as
        its only `aud`, and is exchanged once; a refusal is 400 `invalid_request`, and does not use
        it up. The job's CLI token is listed for a day.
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

  /oauth/register:
    post:
      operationId: registerApp
      tags: [OAuth]
      summary: Register an app (RFC 7591)
      description: >-
        Only with `STOREKEY_APPS=open`. The app then sends a browser to `/oauth/authorize`, with
        `response_type=code`, `client_id`, `redirect_uri`, `code_challenge`,
        `code_challenge_method=S256`, and any of `state`, `scope` and `resource`.
      security: []
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/AppMetadata"}}}
      responses:
        "201":
          description: Registered.
          content: {application/json: {schema: {$ref: "#/components/schemas/RegisteredApp"}}}
        default:
          description: A refusal.
          content: {application/json: {schema: {$ref: "#/components/schemas/OAuthError"}}}

  /.well-known/oauth-protected-resource:
    get:
      operationId: resourceMetadata
      tags: [OAuth]
      summary: Get a resource's metadata (RFC 9728)
      security: []
      parameters:
        - name: resource
          in: query
          description: Its `uri` in the policy. By default, Storekey's own MCP server.
          schema: {type: string}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ResourceMetadata"}}}
        default: {$ref: "#/components/responses/Problem"}

  /.well-known/oauth-protected-resource/mcp:
    get:
      operationId: mcpMetadata
      tags: [OAuth]
      summary: Get the metadata of Storekey's own MCP server
      security: []
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ResourceMetadata"}}}
        default: {$ref: "#/components/responses/Problem"}

  /mcp:
    post:
      operationId: mcp
      tags: [Settings]
      summary: Send one message of the Model Context Protocol
      description: >-
        It takes an app's access token or a CLI token. `tools/list` describes the tools. It is
        stateless Streamable HTTP, in the revision of 2026-07-28 and those before it. Its saves have
        the `changeSource` `mcp`.
      security: [{token: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/JsonRpcMessage"}}}
      responses:
        "200":
          description: The response. A tool that is refused has a result with `isError`.
          content: {application/json: {schema: {$ref: "#/components/schemas/JsonRpcMessage"}}}
        "202": {description: The message needs no response.}
        "400":
          description: The message is malformed, or of an unknown revision.
          content: {application/json: {schema: {$ref: "#/components/schemas/JsonRpcMessage"}}}
        "404":
          description: There is no such method.
          content: {application/json: {schema: {$ref: "#/components/schemas/JsonRpcMessage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /oauth/introspect:
    post:
      operationId: introspect
      tags: [OAuth]
      summary: Say whether a credential works and whose it is (RFC 7662)
      description: The service key may also be the Bearer, or the form's `client_secret`.
      security: [{serviceKey: []}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: "#/components/schemas/IntrospectionRequest"}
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
      summary: End a CLI token, an app's grant, a SCIM token or a session (RFC 7009)
      description: >-
        It needs no other credential. It is 200 for an unknown token, and `unsupported_token_type`
        for a legacy key.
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

  /api/v1/service/accounts/{account_id}/sso:
    put:
      operationId: putConnection
      tags: [Single sign-on]
      summary: Connect a workspace to its own identity provider
      description: >-
        Leaving out a field whose default would loosen or destroy something is 400, naming it.
        Another `issuer` or `subject_claim` makes a new connection, which ends the memberships of
        the old one's people and its SCIM token. That is 409 `last_owner` while `enforce` is on, and
        409 `connection_in_use` while it has members, unless the request has `end_memberships`.
      security: [{serviceKey: []}]
      parameters: [{name: account_id, in: path, required: true, schema: {type: string}}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ConnectionRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Connection"}}}
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/Connection"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: getConnection
      tags: [Single sign-on]
      summary: Get a workspace's connection
      security: [{serviceKey: []}]
      parameters: [{name: account_id, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Connection"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteConnection
      tags: [Single sign-on]
      summary: Delete it, which ends its people's memberships and lifts `enforce`
      security: [{serviceKey: []}]
      parameters: [{name: account_id, in: path, required: true, schema: {type: string}}]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/scim-token:
    post:
      operationId: createScimToken
      tags: [Single sign-on]
      summary: Make the SCIM token, in place of the last
      security: [{session: []}]
      responses:
        "201":
          description: Created. It is shown only once.
          content: {application/json: {schema: {$ref: "#/components/schemas/NewScimToken"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: getScimToken
      tags: [Single sign-on]
      summary: See whether it holds
      security: [{session: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ScimToken"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: revokeScimToken
      tags: [Single sign-on]
      summary: Revoke it
      security: [{session: []}]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}

  /api/v1/storefront/auth/scim-token/adopt:
    post:
      operationId: adoptScimToken
      tags: [Single sign-on]
      summary: Make it the caller's own
      security: [{session: []}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ScimToken"}}}
        default: {$ref: "#/components/responses/Problem"}

  /auth/backchannel-logout:
    post:
      operationId: backChannelLogout
      tags: [Single sign-on]
      summary: End the sessions that a provider's logout token names
      description: >-
        As in OpenID Connect Back-Channel Logout 1.0. It ends the sessions that came from the
        token's `sid`, and those that they switched to. If there are none, it ends the person's
        sessions that have no `sid`; and for a token with no `sid`, all of theirs. The token must be
        under ten minutes old, and needs no `exp`.
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: "#/components/schemas/LogoutRequest"}
      responses:
        "200": {description: Also if it names none.}
        default:
          description: A refusal.
          content: {application/json: {schema: {$ref: "#/components/schemas/OAuthError"}}}

  /scim/v2/Users:
    get:
      operationId: listUsers
      tags: [SCIM]
      summary: List or find users
      description: >-
        With an orphaned token, or in a suspended workspace, it is 403 unless the filter compares
        `userName`, `externalId` or `id` with `eq`. They are in the order of their creation, except
        that the last takes the place of one who is deleted. There is no sorting.
      security: [{scimToken: []}]
      parameters:
        - name: filter
          in: query
          description: Above 1,000 users, it must compare `userName`, `externalId` or `id` with `eq`.
          schema: {type: string}
        - {name: startIndex, in: query, schema: {type: integer, default: 1}}
        - {name: count, in: query, description: At most 200., schema: {type: integer, default: 100}}
        - {$ref: "#/components/parameters/attributes"}
        - {$ref: "#/components/parameters/excludedAttributes"}
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimList"}}}
        default: {$ref: "#/components/responses/ScimError"}
    post:
      operationId: createUser
      tags: [SCIM]
      summary: Create a user
      description: The `externalId` of an inactive user restores that user, never as an owner.
      security: [{scimToken: []}]
      parameters:
        - {$ref: "#/components/parameters/attributes"}
        - {$ref: "#/components/parameters/excludedAttributes"}
      requestBody:
        required: true
        content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimUserRequest"}}}
      responses:
        "201":
          description: Created.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimUser"}}}
        default: {$ref: "#/components/responses/ScimError"}

  /scim/v2/Users/{id}:
    get:
      operationId: getUser
      tags: [SCIM]
      summary: Get a user
      security: [{scimToken: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/attributes"}
        - {$ref: "#/components/parameters/excludedAttributes"}
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimUser"}}}
        default: {$ref: "#/components/responses/ScimError"}
    put:
      operationId: replaceUser
      tags: [SCIM]
      summary: Replace a user
      description: If `active` is false, they are deactivated even if the rest is refused.
      security: [{scimToken: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/attributes"}
        - {$ref: "#/components/parameters/excludedAttributes"}
      requestBody:
        required: true
        content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimUserRequest"}}}
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimUser"}}}
        default: {$ref: "#/components/responses/ScimError"}
    patch:
      operationId: patchUser
      tags: [SCIM]
      summary: Change a user
      description: If it sets `active` to false, they are deactivated even if the rest is refused.
      security: [{scimToken: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/attributes"}
        - {$ref: "#/components/parameters/excludedAttributes"}
      requestBody:
        required: true
        content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimPatch"}}}
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimUser"}}}
        default: {$ref: "#/components/responses/ScimError"}
    delete:
      operationId: deleteUser
      tags: [SCIM]
      summary: Delete a user, and end their membership
      security: [{scimToken: []}]
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/ScimError"}

  /scim/v2/Groups:
    get:
      operationId: listGroups
      tags: [SCIM]
      summary: List the groups, of which there are none
      security: [{scimToken: []}]
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimList"}}}
        default: {$ref: "#/components/responses/ScimError"}

  /scim/v2/ServiceProviderConfig:
    get:
      operationId: getScimConfig
      tags: [SCIM]
      summary: Get what this server supports
      security: [{scimToken: []}]
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimDocument"}}}
        default: {$ref: "#/components/responses/ScimError"}

  /scim/v2/ResourceTypes:
    get:
      operationId: listResourceTypes
      tags: [SCIM]
      summary: List the types of resource
      security: [{scimToken: []}]
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimList"}}}
        default: {$ref: "#/components/responses/ScimError"}

  /scim/v2/ResourceTypes/{id}:
    get:
      operationId: getResourceType
      tags: [SCIM]
      summary: Get one type
      security: [{scimToken: []}]
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimDocument"}}}
        default: {$ref: "#/components/responses/ScimError"}

  /scim/v2/Schemas:
    get:
      operationId: listSchemas
      tags: [SCIM]
      summary: List the schemas
      security: [{scimToken: []}]
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimList"}}}
        default: {$ref: "#/components/responses/ScimError"}

  /scim/v2/Schemas/{id}:
    get:
      operationId: getSchema
      tags: [SCIM]
      summary: Get one schema
      security: [{scimToken: []}]
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Done.
          content: {application/scim+json: {schema: {$ref: "#/components/schemas/ScimDocument"}}}
        default: {$ref: "#/components/responses/ScimError"}

# An optional list in a JSON request has x-nullable, though null is refused. Without it, OpenAPI
# Generator's Java client sends [] for a list that its caller left unset, which means something else.
components:
  securitySchemes:
    credential:
      type: http
      scheme: bearer
      description: >-
        A session JWT, a CLI token (`mqsft_`), an app's token (`mqsfa_`) or, if it has none of those
        forms, a legacy API key. It is tried as only one kind.
    session: {type: http, scheme: bearer, description: A session JWT.}
    identityToken:
      type: http
      scheme: bearer
      description: An ID token from the main identity provider, or Cognito's access token.
    serviceKey:
      type: apiKey
      in: header
      name: X-API-Key
      description: >-
        One of STOREKEY_SERVICE_KEYS, or a key of the policy file that has the right. It may also
        be sent as the Basic password.
    storeSession:
      type: http
      scheme: bearer
      description: >-
        A session JWT from the store login. It covers one shop, and can read the team. It cannot
        manage tokens or sessions, or do anything else to the workspace as a whole.
    refreshCookie: {type: apiKey, in: cookie, name: storekey_refresh}
    scimToken: {type: http, scheme: bearer, description: A workspace's SCIM token.}
  parameters:
    attributes: {name: attributes, in: query, schema: {type: string}}
    excludedAttributes: {name: excludedAttributes, in: query, schema: {type: string}}
    limit:
      name: limit
      in: query
      schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
    cursor:
      name: cursor
      in: query
      description: The `next_cursor` of the page before.
      schema: {type: string}
    ifMatch:
      name: If-Match
      in: header
      description: >-
        The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT`
        would create it, the reply is 412 `precondition_failed` and nothing is saved.
      schema: {type: string}
  headers:
    ETag: {description: "This version, for `If-Match`.", schema: {type: string}}
  responses:
    Problem:
      description: A refusal.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    ScimError:
      description: A refusal. A URL that is too long is refused before it is read, as a problem.
      content:
        application/scim+json: {schema: {$ref: "#/components/schemas/ScimError"}}
        application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}
  schemas:
    Problem:
      description: |-
        | Status | `code` | Meaning |
        | --- | --- | --- |
        | 400 | `invalid_request` | `field` names what is wrong. |
        | 400, 410 | `invalid_invite`, `invite_expired` | The invite is unknown, or no longer admits this person. |
        | 401 | `authentication_required` | No credential was sent. |
        | 401 | `invalid_credential` | It is not one of ours, or not of a kind that the route takes. |
        | 401 | `credential_expired`, `credential_revoked` | Told only to a caller who has the right secret. |
        | 401 | `authentication_failed`, `challenge_required` | From a login with a password. |
        | 401 | `invalid_refresh_token` | From a front end's refresh. |
        | 401 | `legacy_keys_denied` | The key is good, but its workspace has retired keys. |
        | 403 | `insufficient_scope` | `missing_scopes` lists them. It is reported before a wrong shop. |
        | 403 | `shop_not_owned` | The shop is another workspace's, or nobody's. |
        | 403 | `shop_not_in_grant` | The credential does not cover that shop, or all shops, or has none left. |
        | 403 | `not_a_member`, `membership_pending`, `unknown_role` | The person has no usable membership. |
        | 403 | `access_revoked` | What the credential rests on has gone: a membership, a service account, an owner's role, an app's standing, or the login's session in that workspace. |
        | 403 | `session_required`, `owner_required`, `service_key_required` | The route takes another kind of caller. |
        | 403 | `account_suspended` | The platform has suspended the workspace. |
        | 403 | `approval_required` | The workspace needs a second person for that. |
        | 403 | `sso_required` | The workspace requires its own provider. |
        | 403 | `cross_site_request` | Another site's page tried to use a cookie. |
        | 403 | `no_matching_rule`, `ambiguous_request` | From the gateway. |
        | 403 | `sign_up_refused` | From the pre-sign-up trigger. `detail` is for the person. |
        | 404 | `not_found` | Also for what is another workspace's. |
        | 405, 406 | `method_not_allowed`, `not_acceptable` | As in HTTP. |
        | 408 | `request_timeout` | The request came too slowly. Send it again. |
        | 409 | `account_required`, `store_required` | `accounts` or `stores` lists those to choose from. |
        | 409 | `version_conflict` | Somebody has saved since the version that the request names. |
        | 409 | `live_changed`, `merge_conflict` | It would undo a live change. |
        | 409 | `nothing_to_roll_back` | No deploy has changed the shop. |
        | 409 | `cannot_rotate` | The token no longer works, is a CI job's, or has no recorded use to narrow to. |
        | 409 | `request_closed` | The deploy request is over. |
        | 409 | `quota_exceeded` | The workspace has as much as it may. |
        | 409 | `last_owner` | A workspace must keep an owner who can sign in. |
        | 409 | `role_in_use` | A member or a service account has the role, or it is a `default_role`. |
        | 409 | `schema_in_use` | Something outside the workspace's schema depends on it. |
        | 409 | `connection_in_use` | The change would end the memberships of a connection's people. |
        | 409 | `name_taken` | Another workspace has that domain or id, or a deleted one had that id. |
        | 409 | `not_suspended`, `account_deleting`, `operator_account` | The workspace cannot be deleted yet, is being deleted, or is the operators' own. |
        | 409 | `managed_externally` | An outside directory, the platform's legacy mode or a fixed key ring decides this. |
        | 412 | `precondition_failed` | It has changed since the `ETag` in `If-Match`. |
        | 413, 415 | `too_large`, `unsupported_media_type` | As in HTTP. |
        | 429 | `rate_limited` | `Retry-After` says for how many seconds. |
        | 500 | `internal_error` | A fault in Storekey. The log has it under the reply's `X-Request-Id`. |
        | 502 | `upstream_unavailable` | A service that Storekey depends on failed. Try again. |
        | 503 | `store_unavailable` | The store did not answer, or its disk is full. Try again; do not log the person out. |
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
        requestStatus: {type: string, description: With the refusal of an answer to a deploy request that is over.}
        accounts: {type: array, items: {type: string}, description: With `account_required`.}
        account_id: {type: string, description: With `sso_required` or `switched`.}
        switched: {type: boolean, description: "With `invalid_refresh_token`, if a switch has just replaced the cookie. Switching to `account_id` gets the new one."}
        deleted: {type: boolean, description: If the cause is that the workspace has been deleted.}
        stores: {type: array, items: {type: string}, description: With `store_required`.}
        resource_metadata: {type: string, description: "With a refusal at a resource, as in `WWW-Authenticate`."}
        scope: {type: string, description: With `resource_metadata`.}
        quota: {type: string, description: "With `quota_exceeded`, which limit it is."}
        limit: {type: integer, format: int64, description: With `quota_exceeded`.}
        examined: {type: integer, description: "With `rate_limited`, on a report of leaked tokens."}
        challenge:
          type: string
          description: >-
            With `challenge_required`. With `authentication_failed`, one that only the provider's
            own page can take.
        rejected:
          type: string
          description: With `challenge_required`, if the last answer was refused. `detail` says why.
        state: {type: string, description: With `challenge_required`.}
        expectedVersion:
          type: integer
          description: >-
            With `version_conflict`, as are the next five. The last four of those are null
            if the caller lacks `settings:read`.
        currentVersion: {type: integer, description: Also with `live_changed` and `merge_conflict`.}
        changeSource: {type: [string, "null"]}
        updatedBy: {type: [string, "null"]}
        updatedByDisplay: {type: [string, "null"]}
        lastUpdated: {type: [string, "null"], format: date-time}
        paths:
          type: array
          items: {type: string}
          description: >-
            With `live_changed` and `merge_conflict`, if the caller has `settings:read`:
            JSON Pointers to the first 100 of the settings concerned.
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
        - expires_at
      properties:
        actor_id:
          type: string
          description: >-
            The principal's prefix and id. It is `user:<sub>`, `token:<token_id>` or
            `api_key:<system_account_id>`, split at the first colon.
        actor_display: {type: [string, "null"], description: A person's email or a token's name.}
        principal_type: {type: string, enum: [console_user, cli_token, api_key]}
        principal_id: {type: string}
        account_id: {type: string}
        system_account_id:
          type: string
          description: >-
            The platform's own id. No other workspace ever has it.
        cell_id:
          type: string
          description: >-
            The part of the platform's data plane that serves the workspace.
        tenant_schema:
          type: string
          description: >-
            The name of its PostgreSQL schema: `tenant_`, then its id reduced to `[a-z0-9_]`, and a
            hash if that name was taken.
        scopes: {type: array, items: {type: string}, description: What the caller may do now.}
        shops:
          type: array
          items: {type: string}
          description: Domains, or a lone asterisk for all.
        session_id: {type: [string, "null"], description: The `jti` of the session's JWT.}
        sid: {type: [string, "null"], description: The session across its renewals.}
        client_id: {type: string, description: Only for an app's token.}
        on_behalf_of: {type: string, description: "The app's person, as `user:<sub>`."}
        service_account_id: {type: string, description: Only for a service account's token.}
        expires_at:
          type: [string, "null"]
          format: date-time
          description: When the credential expires, or its holder's membership ends. Null for a legacy key.
    Jwks:
      type: object
      required: [keys]
      properties: {keys: {type: array, items: {type: object}}}
    Session:
      type: object
      required: [session_jwt, expires_at, email, account_id, shops]
      properties:
        session_jwt:
          type: string
          description: >-
            The credential. It is ES256, with the claims `iss`, `token_use` (`session`), `sub`,
            `email`, `account_id`, `system_account_id`, `cell_id`, `scopes`, `shops`, `sid`, `jti`,
            `iat`, `orig_iat` and `exp`, and `shop_generations` if one of its domains was registered
            again. With more shops than fit in a cookie, about 55, it has `shops: []` and
            `shops_omitted: true`, and `check` has the list.
        expires_at: {type: string, format: date-time}
        email: {type: [string, "null"]}
        account_id: {type: string}
        shops:
          type: array
          items: {type: string}
          description: The domains of the workspace's shops.
    LoginRequest:
      type: object
      additionalProperties: false
      properties:
        id_token: {type: [string, "null"], description: The identity provider's ID token. It or `cognito_token` is required.}
        account_id:
          type: [string, "null"]
          description: Needed by a person who has several workspaces.
        cognito_token:
          type: string
          description: >-
            A Cognito access token, or another provider's ID token. It is what a platform's
            Controller is shown. With an access token, `id_token` gives the email.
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
        address: {type: string, description: At login.}
        user_agent: {type: string, description: At login.}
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
          x-nullable: true
          items: {type: string}
          description: "By default `settings:read` and `settings:write`."
        shops: {type: array, x-nullable: true, items: {type: string}, description: By default the session's.}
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
        service_account_id: {type: string, description: Only for a service account's token.}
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
          description: >-
            A token is orphaned while it is refused for a reason other than its own end: its
            creator has left, is pending or has gone unconfirmed, its trust or service account is
            gone, its holder has none of its shops, one of its scopes no longer exists, or its app is not allowed.
        last_used_at: {type: [string, "null"], format: date-time, description: To within an hour.}
        revoked_at: {type: [string, "null"], format: date-time}
        overlap_ends_at:
          type: [string, "null"]
          format: date-time
          description: Set once it is rotated with an overlap.
        trust_id: {type: [string, "null"], description: Set for a CI job's token.}
        client_id: {type: string, description: Only for an app's grant.}
        resource: {type: string, description: "Where that grant works, if only at one resource."}
        service_account_id: {type: string, description: Only for a service account's token.}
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
        role: {type: string, description: "A built-in or custom role's name, or `UNKNOWN`."}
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
        name: {type: string, description: What people see. By default the id.}
        owner: {$ref: "#/components/schemas/Founder"}
        cell_id: {type: string, description: By default `default`.}
        system_account_id: {type: string, description: By default a new one.}
        reuse_deleted_id:
          type: boolean
          description: Allows a `group_name` that a deleted workspace had. By default false.
    Member:
      type: object
      required: [account_id, sub, email, role, status, shops, joined_at, invited_by, last_login_at, expires_at]
      properties:
        account_id: {type: string}
        sub: {type: string}
        email: {type: [string, "null"]}
        role: {type: string}
        status: {type: string}
        shops:
          type: array
          items: {type: string}
          description: Domains, or a lone asterisk for all. Empty means none.
        joined_at: {type: string, format: date-time}
        invited_by: {type: [string, "null"], description: "The inviter's `sub`, or `platform`. Null if unknown."}
        last_login_at: {type: [string, "null"], format: date-time, description: To the hour. Null if unknown.}
        expires_at: {type: [string, "null"], format: date-time, description: When the membership ends. Null if never.}
    MemberRequest:
      type: object
      additionalProperties: false
      required: [email, role]
      properties:
        email: {type: string}
        role: {type: string, description: "`OWNER`, `MEMBER`, `MERCH` or a custom role's name."}
        status: {type: string, enum: [ACTIVE, PENDING], description: "Left out, it stays as it is, and a new member is `ACTIVE`."}
        shops:
          type: array
          x-nullable: true
          items: {type: string}
          description: Domains, or a lone asterisk for all. Left out, the limit stays as it is.
        expires_at:
          type: [string, "null"]
          format: date-time
          description: >-
            When the membership ends. Left out, it stays as it is, and `null` lifts it. An owner has none.
            It is required to readmit somebody whose end has passed.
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
      description: >-
        Without `access_token`, Storekey gets the shop's tokens by `client_credentials`: with
        `client_id` and `client_secret`, or else with the server's own app.
      properties:
        client_id: {type: string}
        client_secret: {type: string}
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
        fields: {type: array, x-nullable: true, items: {$ref: "#/components/schemas/Field"}}
        public: {type: boolean, description: Whether anyone may read its live settings.}
        shopify: {$ref: "#/components/schemas/ShopifyTokens"}
    PlatformAccount:
      type: object
      required: [account_id, system_account_id, cell_id, tenant_schema, name, status]
      properties:
        name: {type: string}
        account_id: {type: string}
        system_account_id: {type: string}
        cell_id: {type: string}
        tenant_schema: {type: string}
        status: {type: string, enum: [ACTIVE, SUSPENDED, DELETING]}
    PlatformAccountList:
      type: object
      required: [accounts, next_cursor]
      properties:
        accounts: {type: array, items: {$ref: "#/components/schemas/PlatformAccount"}}
        next_cursor: {type: [string, "null"]}
    NameRequest:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: {type: string}

    LimitsRequest:
      type: object
      additionalProperties: false
      required: [history_bytes]
      properties:
        history_bytes: {type: integer, format: int64, description: From 1 MiB to 1 TiB.}

    Limits:
      type: object
      required: [history_bytes, history_bytes_used]
      properties:
        history_bytes: {type: integer, format: int64}
        history_bytes_used: {type: integer, format: int64}

    PersonMembership:
      type: object
      required: [account_id, sub, email, role, status]
      properties:
        account_id: {type: string}
        sub: {type: string}
        email: {type: [string, "null"]}
        role: {type: string}
        status: {type: string, enum: [ACTIVE, PENDING]}

    PersonMembershipList:
      type: object
      required: [memberships, next_cursor]
      properties:
        memberships: {type: array, items: {$ref: "#/components/schemas/PersonMembership"}}
        next_cursor: {type: [string, "null"]}

    StatusRequest:
      type: object
      additionalProperties: false
      required: [status]
      properties:
        status: {type: string, enum: [ACTIVE, SUSPENDED]}
    PlatformInviteRequest:
      type: object
      additionalProperties: false
      required: [email, role]
      properties:
        email: {type: string}
        role: {type: string, description: "`OWNER`, `MEMBER`, `MERCH` or a custom role's name."}
        shops: {type: array, x-nullable: true, items: {type: string}, description: By default all.}
        access_days: {type: integer, description: "From 1 to 366, counted from acceptance. Left out, the membership has no end."}
        return_to: {type: string, description: "A page of your own front end, at an allowed origin, where it ends. At most 2,000 characters."}
        send: {type: boolean, description: "Whether to mail it to `email`, if the server sends mail. By default true."}
    Row:
      type: object
      additionalProperties: false
      required: [line, account_id]
      properties:
        line: {type: integer, description: Any number. It is given back with the result.}
        account_id: {type: string}
        system_account_id: {type: string}
        cell_id: {type: string}
        shop: {type: string}
        sub: {type: string}
        email: {type: string}
        role: {type: string}
        key: {type: string}
        key_name: {type: string}
        key_scope: {type: string}
        name: {type: string, description: "The workspace's name, if it has none yet."}
    RowsRequest:
      type: object
      additionalProperties: false
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/Row"}}
        dry_run: {type: boolean, description: Check each row and change nothing.}
        send: {type: boolean, description: Mail each invite. A repeat mails nobody again.}
    RowResult:
      type: object
      required: [thing, outcome, url, mailed]
      properties:
        thing: {type: string, description: "`account`, `shop`, `member`, `invite` or `key`."}
        outcome: {type: string, enum: [added, present, removed]}
        url: {type: [string, "null"], description: A new invite's link.}
        mailed: {type: [boolean, "null"], description: Whether a mail of that link was queued.}
    RowReport:
      type: object
      required: [line, email, email_key, results, code, detail]
      properties:
        line: {type: integer}
        email: {type: [string, "null"], description: The one address that was found in the row's `email`.}
        email_key: {type: [string, "null"], description: The same for every spelling of that address.}
        results: {type: array, items: {$ref: "#/components/schemas/RowResult"}}
        code: {type: [string, "null"]}
        detail: {type: [string, "null"]}
    RowReportList:
      type: object
      required: [rows]
      properties:
        rows: {type: array, items: {$ref: "#/components/schemas/RowReport"}}
    SkippedWebhook:
      type: object
      required: [webhook_id, account_id, system_account_id, seq, type, timestamp, failure]
      properties:
        webhook_id: {type: string}
        account_id: {type: string}
        system_account_id: {type: [string, "null"]}
        seq: {type: integer}
        type: {type: string}
        timestamp: {type: string, format: date-time}
        failure: {type: string, description: Why it failed when it was skipped.}
    SkippedWebhookList:
      type: object
      required: [webhooks, next_cursor]
      properties:
        webhooks: {type: array, items: {$ref: "#/components/schemas/SkippedWebhook"}}
        next_cursor: {type: [string, "null"]}
    ResendRequest:
      type: object
      additionalProperties: false
      properties:
        webhook_id: {type: string, description: "Only this one. By default, all."}
    Resent:
      type: object
      required: [sent, more]
      properties:
        sent: {type: integer}
        more: {type: boolean, description: Whether to ask again for the rest.}
    LegacyAccount:
      type: object
      required: [account_id, mode, quiet_days, ready_to_deny]
      properties:
        account_id: {type: string}
        mode: {type: string, enum: [allow, warn, deny]}
        quiet_days: {type: integer}
        ready_to_deny: {type: boolean}
    LegacySurvey:
      type: object
      required: [accounts, next_cursor]
      properties:
        accounts: {type: array, items: {$ref: "#/components/schemas/LegacyAccount"}}
        next_cursor: {type: [string, "null"]}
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
          description: "A `read` key holds only the scopes that end in `:read`."
    KeyScopeRequest:
      type: object
      additionalProperties: false
      required: [scope]
      properties:
        scope: {type: string, enum: [read, read_write, admin]}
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
        quiet_days:
          type: integer
          description: >-
            Whole days since a key was last used, denied or imported, or the workspace was
            provisioned.
        ready_to_deny: {type: boolean, description: After 30 quiet days.}
        keys: {type: array, items: {$ref: "#/components/schemas/KeyUse"}}
        daily: {type: array, items: {$ref: "#/components/schemas/LegacyDay"}}
    Record:
      type: object
      required:
        - settings
        - version
        - versionTag
        - updatedBy
        - updatedByDisplay
        - lastUpdated
        - changeSource
        - eventType
        - deployedBy
        - publishStatus
        - publishError
        - settingsWithheld
        - requestId
        - requestedBy
        - requestedByDisplay
      properties:
        settings: {type: object, description: "Exactly as it was given, unless it is withheld."}
        settingsWithheld:
          type: boolean
          description: >-
            True in the reply to a deploy, a rollback or a restore if the caller lacks
            `settings:read`. `settings` is then empty.
        version: {type: integer, description: "0 until the first save."}
        versionTag:
          type: string
          description: Tells this version from one that gets its number after a reset.
        updatedBy: {type: [string, "null"]}
        updatedByDisplay: {type: [string, "null"]}
        lastUpdated: {type: [string, "null"], format: date-time}
        changeSource: {type: [string, "null"]}
        eventType:
          type: [string, "null"]
          enum: [save, deploy, rollback, restore, delete, import, null]
        deployedBy: {type: [string, "null"], description: Set if this version is a deploy.}
        publishStatus:
          type: string
          enum: [none, pending, published, failed]
          description: >-
            Whether Shopify has it. It is `none` for a staged or unsaved record, and for a shop with
            no token.
        publishError: {type: [string, "null"]}
        requestId: {type: [string, "null"], description: Set in a deploy that was asked for. Its author approved it.}
        requestedBy: {type: [string, "null"]}
        requestedByDisplay: {type: [string, "null"]}
    SaveRequest:
      type: object
      additionalProperties: false
      required: [settings]
      properties:
        settings: {type: object}
        expectedVersion: {type: integer, description: A 409 if the record is at another.}
        expectedVersionTag: {type: string, description: That version's `versionTag`.}
        baseVersion:
          type: integer
          description: >-
            For a theme's first save, or its first after a deletion: the live version that the settings were
            made from. Left out, it is the present one. A later save can only move the base back.
        baseVersionTag: {type: string, description: That version's `versionTag`.}
        changeSource: {type: [string, "null"], description: The tool that made the change.}
    ExpectedVersion:
      type: object
      additionalProperties: false
      properties: {expectedVersion: {type: integer}, expectedVersionTag: {type: string}}
    DeployPreview: {type: object, required: [settings], properties: {settings: {type: object}}}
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
        onLiveChange:
          type: string
          enum: [merge, replace]
          description: >-
            `merge` keeps the live changes beside the theme's, and is 409 `merge_conflict` where both
            changed one value. `replace` undoes them.
        expectedVersion: {type: integer, description: Of the live record.}
        expectedVersionTag: {type: string}
        expectedStagedVersion: {type: integer}
        expectedStagedVersionTag: {type: string}
    AskRequest:
      type: object
      additionalProperties: false
      required: [themeId]
      properties:
        themeId: {type: string}
        note: {type: [string, "null"], description: "For the reviewer. Up to 1,000 characters."}
        expectedStagedVersion: {type: integer, description: A 409 if the theme is at another.}
        expectedStagedVersionTag: {type: string}
    ApproveRequest:
      type: object
      additionalProperties: false
      properties:
        onLiveChange: {type: string, enum: [merge, replace], description: As in a deploy.}
        expectedVersion: {type: integer, description: Of the live record.}
        expectedVersionTag: {type: string}
    DeclineRequest:
      type: object
      additionalProperties: false
      properties:
        note: {type: [string, "null"], description: "For the requester. Up to 1,000 characters."}
    RequestedDeploy:
      type: object
      required:
        - requestId
        - url
        - status
        - themeId
        - themeVersion
        - requestedBy
        - requestedByDisplay
        - note
        - createdAt
        - expiresAt
        - cannotBeApproved
        - decidedBy
        - decidedByDisplay
        - decisionNote
        - decidedAt
        - deployedVersion
      properties:
        requestId: {type: string}
        url: {type: string, description: The console's review of it.}
        status:
          type: string
          enum: [open, deployed, declined, withdrawn, outdated, expired]
          description: >-
            It is `outdated` once its theme has been saved again. It is also `withdrawn` if a later
            one has replaced it, or if its maker could no longer make it.
        themeId: {type: string}
        themeVersion: {type: integer}
        requestedBy: {type: string}
        requestedByDisplay: {type: [string, "null"]}
        note: {type: [string, "null"]}
        createdAt: {type: string, format: date-time}
        expiresAt: {type: string, format: date-time}
        cannotBeApproved: {type: [string, "null"], description: "Why nobody can approve it, though it is open."}
        decidedBy: {type: [string, "null"]}
        decidedByDisplay: {type: [string, "null"]}
        decisionNote: {type: [string, "null"]}
        decidedAt: {type: [string, "null"], format: date-time}
        deployedVersion: {type: [integer, "null"], description: The live version that its approval made.}
    RequestedDeployList:
      type: object
      required: [requests, next_cursor]
      properties:
        requests: {type: array, items: {$ref: "#/components/schemas/RequestedDeploy"}}
        next_cursor: {type: [string, "null"]}
    Version:
      type: object
      required: [version, authorId, authorDisplay, eventType, changeSource, createdAt, requestId, requestedBy, requestedByDisplay]
      properties:
        version: {type: integer}
        authorId: {type: string}
        authorDisplay: {type: [string, "null"]}
        eventType: {type: string, enum: [save, deploy, rollback, restore, delete, import]}
        changeSource: {type: [string, "null"]}
        createdAt: {type: string, format: date-time}
        requestId: {type: [string, "null"], description: Set in a deploy that was asked for. Its author approved it.}
        requestedBy: {type: [string, "null"]}
        requestedByDisplay: {type: [string, "null"]}
    VersionList:
      type: object
      required: [versions, next_cursor]
      properties:
        versions: {type: array, items: {$ref: "#/components/schemas/Version"}}
        next_cursor: {type: [string, "null"]}
    Theme:
      type: object
      required: [themeId, version, updatedBy, updatedByDisplay, lastUpdated, differsFromLive]
      properties:
        themeId: {type: string}
        version: {type: integer}
        updatedBy: {type: string}
        updatedByDisplay: {type: [string, "null"]}
        lastUpdated: {type: string, format: date-time}
        differsFromLive:
          type: boolean
          description: Whether deploying the theme would change more than white space.
    ThemeList:
      type: object
      required: [themes, next_cursor]
      properties:
        themes: {type: array, items: {$ref: "#/components/schemas/Theme"}}
        next_cursor: {type: [string, "null"]}
    VersionWithSettings:
      type: object
      required: [settings, version, authorId, authorDisplay, eventType, changeSource, createdAt, requestId, requestedBy, requestedByDisplay]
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
        requestId: {type: [string, "null"], description: Set in a deploy that was asked for. Its author approved it.}
        requestedBy: {type: [string, "null"]}
        requestedByDisplay: {type: [string, "null"]}
    RollbackPreview:
      type: object
      required: [settings, version, authorId, authorDisplay, eventType, changeSource, createdAt, laterVersions, requestId, requestedBy, requestedByDisplay]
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
        laterVersions:
          type: array
          items: {type: integer}
          description: The saves after the deploy that would be undone with it; the newest 100.
        requestId: {type: [string, "null"], description: Set in a deploy that was asked for. Its author approved it.}
        requestedBy: {type: [string, "null"]}
        requestedByDisplay: {type: [string, "null"]}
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
        updated_by_user_id:
          type: string
          description: >-
            `system` or an actor id is kept. Anything else without a colon becomes
            `shopify_user:<id>`.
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
      required: [seq, at, actor_id, source, action, target, jti, hash, actor_display, target_display]
      properties:
        seq: {type: integer}
        at: {type: string, format: date-time}
        actor_id: {type: [string, "null"]}
        source:
          type: string
          description: >-
            `api` if an actor did it. Otherwise `service`, `directory`, `trigger`, `leak_report`,
            `scim`, `expiry`, or `provider` for a back-channel logout.
        action:
          type: string
          description: >-
            Such as `settings.deployed`.
        target: {type: string}
        jti:
          type: [string, "null"]
          description: >-
            The session JWT with which it was done.
        client_id: {type: [string, "null"], description: The app that the event is by or about.}
        on_behalf_of: {type: [string, "null"], description: The person whose token or app the actor is.}
        hash: {type: string}
        actor_display:
          type: [string, "null"]
          description: >-
            The actor's email or name at the time. The hash covers it. Null if none was stored.
        target_display:
          type: [string, "null"]
          description: The same for the target, such as a token's name or a member's email.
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
        first_bad_seq:
          type: [integer, "null"]
          description: >-
            Where the chain is broken. Just past its end if it lacks the earlier `head`.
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
      required: [sub, email, role, status, shops, joined_at, invited_by, last_login_at, expires_at]
      properties:
        sub: {type: string}
        email: {type: [string, "null"]}
        role: {type: string}
        status: {type: string}
        shops:
          type: array
          items: {type: string}
          description: As for a member, less any domain that the caller does not have.
        joined_at: {type: string, format: date-time}
        invited_by: {type: [string, "null"], description: "The inviter's `sub`, or `platform`. Null if unknown."}
        last_login_at: {type: [string, "null"], format: date-time, description: To the hour. Null if unknown.}
        expires_at: {type: [string, "null"], format: date-time, description: When the membership ends. Null if never.}
    MemberList:
      type: object
      required: [members, next_cursor]
      properties:
        members: {type: array, items: {$ref: "#/components/schemas/TeamMember"}}
        next_cursor: {type: [string, "null"]}
    SpaUser:
      type: object
      required: [id, email, role, account_id, system_account_id]
      properties:
        system_account_id: {type: string, description: No other workspace ever has it.}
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
    SpaLogout:
      type: object
      properties:
        provider: {type: boolean, description: Whether to give the identity provider's sign-out page.}

    SpaLoggedOut:
      type: object
      required: [logout_url]
      properties:
        logout_url: {type: [string, "null"], description: Where to send the browser. Null if the provider has no such page.}

    SpaLogin:
      type: object
      additionalProperties: false
      properties:
        email: {type: string}
        password: {type: [string, "null"]}
        state: {type: string, description: From a `challenge_required`.}
        answer: {type: string, description: The code or the new password.}
        id_token: {type: [string, "null"], description: "The identity provider's ID token, in place of a password."}
        provider: {type: string, enum: [cognito], description: With `cognito_token`.}
        cognito_token: {type: string}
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
        role: {type: string, description: "`OWNER`, `MEMBER`, `MERCH` or a custom role's name."}
        email: {type: string, description: "Binds it to one person. `Pat <pat@shop.test>` and a `mailto:` link are understood."}
        max_uses: {type: integer, description: From 1 to 100. By default 1.}
        shops:
          type: array
          x-nullable: true
          items: {type: string}
          description: Domains, or a lone asterisk for all. By default the inviter's own.
        access_days: {type: integer, description: "From 1 to 366, counted from acceptance. Left out, the membership has no end."}
        return_to: {type: string, description: "A page of your own front end, at an allowed origin, where it ends. At most 2,000 characters."}
        send: {type: boolean, description: "Whether to mail it to `email`, if the server sends mail. By default true."}
    NewInvite:
      type: object
      required: [token, url, invite_id, group, expires_at, role, shops, access_days, mailed]
      properties:
        token: {type: string}
        url: {type: string}
        invite_id: {type: string}
        group: {type: string}
        expires_at: {type: integer, description: In epoch seconds.}
        role: {type: string}
        shops:
          type: array
          items: {type: string}
          description: Domains, or a lone asterisk for all. Empty means none.
        access_days: {type: [integer, "null"]}
        mailed: {type: boolean, description: "Whether a mail of it was queued. If not, send `url` yourself."}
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
        inviter_sub: {type: string, description: "`platform` if the service API made the invite."}
    Invite:
      type: object
      required: [invite_id, role, email, max_uses, uses, inviter_sub, expires_at, shops, access_days]
      properties:
        invite_id: {type: string}
        role: {type: string, description: "`OWNER`, `MEMBER`, `MERCH` or a custom role's name."}
        email: {type: [string, "null"]}
        max_uses: {type: integer}
        uses: {type: integer}
        inviter_sub: {type: string, description: "`platform` if the service API made the invite."}
        expires_at: {type: integer, description: In epoch seconds.}
        shops:
          type: array
          items: {type: string}
          description: Domains, or a lone asterisk for all. Empty means none.
        access_days: {type: [integer, "null"]}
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
      properties:
        role: {type: string, description: "`OWNER`, `MEMBER`, `MERCH` or a custom role's name."}
        shops:
          type: array
          x-nullable: true
          items: {type: string}
          description: Domains, or a lone asterisk for all. Left out, the limit stays as it is.
        expires_at:
          type: [string, "null"]
          format: date-time
          description: >-
            When the membership ends. Left out, it stays as it is, and `null` lifts it. An owner has none.
            It is required to readmit somebody whose end has passed.
    Rules:
      type: object
      required: [max_token_days, invites, live_changes, apps]
      properties:
        max_token_days: {type: integer, description: "From 1 to 365. It holds for the tokens that exist too."}
        invites: {type: string, enum: [anyone, owners]}
        live_changes: {type: string, enum: [direct, approval]}
        apps: {type: string, enum: [any, approved, none]}
    RulesRequest:
      type: object
      additionalProperties: false
      description: A field that is left out stays as it is.
      properties:
        max_token_days: {type: integer, description: "From 1 to 365. It holds for the tokens that exist too."}
        invites: {type: string, enum: [anyone, owners]}
        live_changes: {type: string, enum: [direct, approval]}
        apps: {type: string, enum: [any, approved, none]}
    RoleDefinition:
      type: object
      additionalProperties: false
      required: [scopes]
      properties:
        scopes: {type: array, items: {type: string}, description: Some of an owner's own.}
        description: {type: string, description: "Left out, it stays as it is."}
    Role:
      type: object
      required: [name, description, scopes, builtin]
      properties:
        name: {type: string}
        description: {type: string}
        scopes: {type: array, items: {type: string}}
        builtin: {type: boolean}
    RoleList:
      type: object
      required: [roles, next_cursor]
      properties:
        roles: {type: array, items: {$ref: "#/components/schemas/Role"}}
        next_cursor: {type: [string, "null"]}
    ServiceAccountRequest:
      type: object
      additionalProperties: false
      required: [name, role]
      properties:
        name: {type: string}
        role: {type: string, description: "`MEMBER`, `MERCH` or a custom role's name."}
        shops:
          type: array
          x-nullable: true
          items: {type: string}
          description: Domains, or by default a lone asterisk for all.
    ServiceAccountChange:
      type: object
      additionalProperties: false
      properties:
        name: {type: string}
        role: {type: string, description: "`MEMBER`, `MERCH` or a custom role's name."}
        shops:
          type: array
          x-nullable: true
          items: {type: string}
          description: Domains, or a lone asterisk for all. Left out, the limit stays as it is.
    ServiceAccount:
      type: object
      required: [service_account_id, name, role, shops, created_by, created_at]
      properties:
        service_account_id: {type: string}
        name: {type: string}
        role: {type: string}
        shops:
          type: array
          items: {type: string}
          description: Domains, or a lone asterisk for all. Empty means none.
        created_by: {type: string}
        created_at: {type: string, format: date-time}
    ServiceAccountList:
      type: object
      required: [service_accounts, next_cursor]
      properties:
        service_accounts: {type: array, items: {$ref: "#/components/schemas/ServiceAccount"}}
        next_cursor: {type: [string, "null"]}
    AccountSession:
      type: object
      required:
        [sid, sub, email, kind, current, started_at, renewed_at, expires_at, address, user_agent]
      properties:
        sid: {type: string}
        sub: {type: string}
        email: {type: [string, "null"]}
        kind: {type: string, enum: [editor, spa, store]}
        current: {type: boolean}
        started_at: {type: string, format: date-time}
        renewed_at: {type: string, format: date-time, description: The login if never renewed.}
        expires_at: {type: string, format: date-time}
        address: {type: string, description: As last renewed.}
        user_agent:
          type: string
          description: >-
            As last renewed. A client can set it as it likes.
    AccountSessionList:
      type: object
      required: [sessions, next_cursor]
      properties:
        sessions: {type: array, items: {$ref: "#/components/schemas/AccountSession"}}
        next_cursor: {type: [string, "null"]}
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
    ScannerMatch:
      type: object
      additionalProperties: true
      required: [token]
      properties: {token: {type: string}, type: {type: string}, url: {type: string}}
    ScannerFeedback:
      type: object
      required: [token_hash, token_type, label]
      properties:
        token_hash: {type: string, description: "The token's SHA-256, in hexadecimal."}
        token_type: {type: string, description: The match's `type`.}
        label: {type: string, enum: [true_positive, false_positive]}
    Trust:
      type: object
      required: [trust_id, name, status, issuer, claims, scopes, shops, held_by, created_at]
      properties:
        trust_id: {type: string}
        name: {type: string}
        status:
          type: string
          enum: [active, orphaned]
          description: It is orphaned while its holder is no owner, or has gone unconfirmed.
        issuer: {type: string}
        claims:
          type: object
          additionalProperties: {type: string}
          description: >-
            Compared exactly. One must be `repository_id`, `repository_owner_id`, `project_id` or
            `namespace_id`.
        any_ref: {type: boolean, description: "Needed if no claim limits the branch, tag or environment."}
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
        any_ref: {type: boolean, description: "Needed if no claim limits the branch, tag or environment."}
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
            - invalid_target
            - invalid_redirect_uri
            - invalid_client_metadata
            - unsupported_grant_type
            - unsupported_token_type
            - authorization_pending
            - slow_down
            - access_denied
            - expired_token
            - insufficient_scope
            - temporarily_unavailable
            - server_error
        error_description: {type: string}
    DeviceRequest:
      type: object
      description: >-
        Other parameters are ignored, unless they look like a request for less, as `shops` does.
      required: [client_id]
      properties:
        client_id: {type: string, enum: [storekey-cli]}
        scope: {type: string, description: With spaces between.}
        shop: {type: array, items: {type: string}, description: Repeat it for several.}
        name: {type: string, description: The token's name.}
        account_id: {type: string, description: The only workspace that may approve.}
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
            - authorization_code
            - refresh_token
            - "urn:ietf:params:oauth:grant-type:device_code"
            - "urn:ietf:params:oauth:grant-type:token-exchange"
        client_id: {type: string, description: "The app's, or `storekey-cli` with a device code."}
        client_secret: {type: string}
        client_assertion: {type: string, description: For `private_key_jwt`.}
        client_assertion_type: {type: string}
        code: {type: string}
        code_verifier: {type: string}
        redirect_uri: {type: string}
        refresh_token: {type: string}
        resource: {type: string, description: "If given, the one that the person consented to."}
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
        refresh_token: {type: string, description: Only for an app.}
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
    IntrospectionRequest:
      type: object
      required: [token]
      properties:
        token: {type: string}
        resource: {type: string, description: As in a check. A service key that is bound to one need not name it.}
        token_type_hint: {type: string, description: Ignored.}
        client_id: {type: string, description: Ignored.}
        client_secret: {type: string, description: A service key.}
    Introspection:
      type: object
      required: [active]
      properties:
        active: {type: boolean, description: If false it is the only member.}
        token_type: {type: string, enum: [Bearer]}
        scope: {type: string}
        sub: {type: string}
        aud: {type: string, description: "The resource, if the token is for one."}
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
        client_id: {type: string, description: Only for an app's token.}
        on_behalf_of: {type: string, description: "The app's person, as `user:<sub>`."}
        service_account_id: {type: string, description: Only for a service account's token.}
        expires_at:
          type: [string, "null"]
          format: date-time
          description: When the credential expires, or its holder's membership ends. Null for a legacy key.
    AppMetadata:
      type: object
      additionalProperties: true
      description: Other fields are ignored.
      required: [redirect_uris]
      properties:
        redirect_uris: {type: array, items: {type: string}}
        client_name: {type: string}
        token_endpoint_auth_method:
          type: string
          enum: [none, client_secret_basic, client_secret_post, private_key_jwt]
          default: client_secret_basic
        jwks_uri: {type: string, description: For `private_key_jwt`.}
    RegisteredApp:
      type: object
      required: [client_id, client_id_issued_at, client_name, redirect_uris, token_endpoint_auth_method, grant_types, response_types]
      properties:
        client_id: {type: string}
        client_id_issued_at: {type: integer, format: int64}
        client_secret: {type: string, description: Shown only here.}
        client_secret_expires_at: {type: integer, description: "0, for never."}
        client_name: {type: string}
        redirect_uris: {type: array, items: {type: string}}
        token_endpoint_auth_method: {type: string}
        grant_types: {type: array, items: {type: string}}
        response_types: {type: array, items: {type: string}}
    ResourceMetadata:
      type: object
      required: [resource, resource_name, authorization_servers, scopes_supported, bearer_methods_supported]
      properties:
        resource: {type: string}
        resource_name: {type: string}
        authorization_servers: {type: array, items: {type: string}}
        scopes_supported: {type: array, items: {type: string}}
        bearer_methods_supported: {type: array, items: {type: string}}
    JsonRpcMessage:
      type: object
      additionalProperties: true
      required: [jsonrpc]
      properties:
        jsonrpc: {type: string}
        method: {type: string}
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
        authorization_endpoint: {type: string}
        registration_endpoint: {type: string, description: Only with `STOREKEY_APPS=open`.}
        response_modes_supported: {type: array, items: {type: string}}
        code_challenge_methods_supported: {type: array, items: {type: string}}
        token_endpoint_auth_signing_alg_values_supported: {type: array, items: {type: string}}
        client_id_metadata_document_supported: {type: boolean}
        authorization_response_iss_parameter_supported: {type: boolean}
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
    ConnectionRequest:
      type: object
      required: [issuer, client_id, domains]
      properties:
        issuer:
          type: string
          description: >-
            An OpenID Connect provider. A new one is called first. It must be https, except on this
            machine or in development.
        client_id: {type: string}
        client_secret:
          type: string
          description: Left out, it stays while the issuer does. Empty, it is removed.
        client_auth:
          type: string
          enum: [basic, post, client_secret_basic, client_secret_post]
          description: >-
            How the secret is sent. Left out, it stays while the issuer does. At first, it is `basic`
            unless the provider's discovery document offers only `post`.
        domains:
          type: array
          items: {type: string}
          description: >-
            Up to 50 email domains, each one workspace's alone. None covers its subdomains. A domain
            and its punycode are one.
        subject_claim:
          type: string
          description: By default `sub`. Use `oid` for Entra. It is required while it is not `sub`.
        default_role:
          type: [string, "null"]
          description: >-
            For a newcomer with a verified email in `domains`. Never `OWNER`. Null means none, as
            does leaving it out. It is required while it names a role that lacks a scope of `MERCH`.
        enforce:
          type: boolean
          description: Whether only its people are let in. By default false. It is required while it is on.
        end_memberships:
          type: boolean
          description: Lets another `issuer` or `subject_claim` end memberships. By default false.
    Connection:
      type: object
      required:
        - connection_id
        - issuer
        - client_id
        - has_secret
        - client_auth
        - domains
        - subject_claim
        - default_role
        - enforce
        - redirect_uri
      properties:
        connection_id: {type: string}
        issuer: {type: string}
        client_id: {type: string}
        has_secret: {type: boolean}
        client_auth:
          type: [string, "null"]
          enum: [basic, post, null]
          description: Null if the provider's discovery document decides.
        domains: {type: array, items: {type: string}}
        subject_claim: {type: string}
        default_role: {type: [string, "null"]}
        enforce: {type: boolean}
        redirect_uri: {type: string, description: To be registered at the provider.}
    NewScimToken:
      type: object
      required: [token, url]
      properties: {token: {type: string}, url: {type: string}}
    ScimToken:
      type: object
      required: [url, status, held_by, created_at]
      properties:
        url: {type: string}
        status:
          type: string
          enum: [active, orphaned]
          description: >-
            It is orphaned while its holder is no owner. It then only finds one user, and deactivates
            or deletes: anything else is 403, and ending the last active owner is 409.
        held_by: {type: string}
        created_at: {type: string, format: date-time}
    LogoutRequest:
      type: object
      required: [logout_token]
      properties: {logout_token: {type: string}}
    ScimUserRequest:
      type: object
      additionalProperties: true
      description: >-
        Of its other attributes, `name`, `displayName`, `emails` and `roles` are read. Any other is
        dropped, a password included. The role is the primary or only one, in any case, and never
        `OWNER`. The primary email, or else the first, or else `userName`, becomes the member's if
        it is in the connection's `domains`. Names and emails may take 8 KiB.
      required: [userName]
      properties:
        userName: {type: string, description: "Unique, without regard to case."}
        externalId:
          type: [string, "null"]
          description: The value of the connection's `subject_claim`. It is required at first, and cannot change.
        active:
          type: [boolean, string, "null"]
          description: True readmits only somebody whom the provider itself made inactive.
    ScimPatch:
      type: object
      additionalProperties: true
      required: [Operations]
      properties:
        Operations:
          type: array
          items:
            type: object
            description: It has a `value` too, unless it removes.
            required: [op]
            properties: {op: {type: string}, path: {type: [string, "null"]}}
    ScimUser:
      type: object
      required: [schemas, id]
      properties:
        schemas: {type: array, items: {type: string}}
        id: {type: string, description: "The member's `sub` in the rest of the API."}
        externalId: {type: string}
        userName: {type: string}
        name: {type: object}
        displayName: {type: string}
        emails: {type: array, items: {type: object}}
        active: {type: boolean, description: Whether they are a member.}
        roles: {type: array, items: {type: object}}
        meta: {type: object}
    ScimList:
      type: object
      required: [schemas, totalResults, startIndex, itemsPerPage, Resources]
      properties:
        schemas: {type: array, items: {type: string}}
        totalResults: {type: integer}
        startIndex: {type: integer, format: int64}
        itemsPerPage: {type: integer}
        Resources: {type: array, items: {type: object}}
    ScimDocument:
      type: object
      additionalProperties: true
      required: [schemas]
      properties: {schemas: {type: array, items: {type: string}}}
    ScimError:
      type: object
      required: [schemas, status, detail]
      properties:
        schemas: {type: array, items: {type: string}}
        status: {type: string}
        scimType: {type: string}
        detail: {type: string}
