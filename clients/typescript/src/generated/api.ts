// Generated from the OpenAPI document by `npm run generate`.

export interface paths {
    "/api/v1/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check a credential, for some scopes and a shop
         * @description The context also comes in the headers `X-Storekey-Actor`, `-Account`, `-Scopes`, `-Shops` and `-Tenant-Schema`. All five are always sent. Lists are sorted and separated by spaces, `-` stands for no value, and `%` and anything outside printable ASCII are percent-encoded. With several hundred shops, they can pass Node.js's default limit of 16 KiB. A check with no scope asks only who the caller is.
         */
        get: operations["check"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Say who the caller is */
        get: operations["me"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/jwks.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the public keys that verify session JWTs */
        get: operations["jwks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Exchange an identity provider's token for a session
         * @description A token from before a back-channel logout is 401 `credential_revoked`. A token from a workspace's own provider needs `account_id`.
         */
        post: operations["logIn"];
        /** End the caller's session */
        delete: operations["logOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/session/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Renew a session that is still valid */
        post: operations["renewSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/session/switch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a session in another of the caller's workspaces
         * @description It has no more than this login first had there. If the login's session there was revoked or signed out, or its membership has ended since, this is 403 `access_revoked`. The first session goes on, and both count their age from the same login.
         */
        post: operations["switchAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the caller's live sessions in this workspace */
        get: operations["listSessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/sessions/{sid}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** End one of the caller's sessions */
        delete: operations["endSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tokens, newest first
         * @description An owner sees all of the workspace's tokens, and others their own.
         */
        get: operations["listTokens"];
        put?: never;
        /** Create a token, within what the session holds */
        post: operations["createToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/tokens/{token_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke a token */
        delete: operations["revokeToken"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/account": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Describe the caller's workspace
         * @description Needs `settings:read`.
         */
        get: operations["getAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the shops that the credential covers
         * @description Needs `settings:read`.
         */
        get: operations["listShops"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/account/memberships": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a person's workspaces, before they log in to one */
        get: operations["listMemberships"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/provision": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a workspace
         * @description A repeat changes nothing, whatever owner it names. A deleted workspace's id is 409 `name_taken`, unless the request has `reuse_deleted_id`.
         */
        post: operations["provision"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/members/{sub}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a member */
        get: operations["getMember"];
        /**
         * Add or change a member
         * @description Their sessions and tokens follow from the next request on.
         */
        put: operations["putMember"];
        post?: never;
        /**
         * Remove a member
         * @description Their sessions and tokens stop for good.
         */
        delete: operations["removeMember"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/shops/{domain}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Register or change a shop
         * @description A field that is left out stays as it is.
         */
        put: operations["putShop"];
        post?: never;
        /**
         * Remove a shop and free its domain
         * @description It leaves every limit, session, token and trust, and the invites that name it end. If the domain is registered again, it is a new shop.
         */
        delete: operations["removeShop"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List or search the workspaces */
        get: operations["findAccounts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe a workspace */
        get: operations["getPlatformAccount"];
        put?: never;
        post?: never;
        /**
         * Erase a workspace
         * @description It must be suspended, or this is 409 `not_suspended`. Its status is `DELETING` until it is 404. This cannot be taken back.
         */
        delete: operations["deleteAccount"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a workspace's members */
        get: operations["listAccountMembers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/shops": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a workspace's shops */
        get: operations["listAccountShops"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/invites": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a workspace's open invites */
        get: operations["listInvitesForPlatform"];
        put?: never;
        /**
         * Invite somebody, such as a first owner
         * @description It rests on no inviter. Its `inviter_sub` reads `platform`.
         */
        post: operations["inviteForPlatform"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/name": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set the name that people see
         * @description A blank name stands for the workspace's id.
         */
        put: operations["renameAccount"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/limits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** See how much history a workspace has, and may have */
        get: operations["getLimits"];
        /**
         * Set how much history a workspace may have
         * @description Nothing that is stored is dropped.
         */
        put: operations["setLimits"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/rules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a workspace's rules */
        get: operations["getRulesForPlatform"];
        /**
         * Change a workspace's rules
         * @description They hold from the next request on.
         */
        put: operations["setRulesForPlatform"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a workspace's roles */
        get: operations["listRolesForPlatform"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/roles/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a role
         * @description A built-in role cannot change, and has no `ETag`.
         */
        get: operations["getRoleForPlatform"];
        /**
         * Create or change a custom role
         * @description A name matches `[a-z][a-z0-9-]{0,39}`, and a workspace has at most 50. Narrowing a role narrows its holders' credentials at once.
         */
        put: operations["putRoleForPlatform"];
        post?: never;
        /**
         * Delete a custom role
         * @description It is 409 `role_in_use` while a member or a service account has it.
         */
        delete: operations["deleteRoleForPlatform"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/people": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a person's memberships
         * @description Give either `email` or `sub`.
         */
        get: operations["findPeople"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/people/{sub}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a person from every workspace
         * @description Each workspace gets an event. It can be repeated. It removes even a last owner. One address may belong to several people, so it takes a `sub`.
         */
        delete: operations["removePerson"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Suspend or resume a workspace
         * @description While it is suspended, its logins and credentials are 403 `account_suspended`.
         */
        put: operations["setAccountStatus"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a workspace's data
         * @description One record on each line, with its `type`, and no secret. The types are `account`, `member`, `role`, `service_account`, `connection`, `scim_user`, `shop`, `settings_version`, `token`, `trust`, `legacy_key` and `audit_event`.
         */
        get: operations["exportAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import up to 500 rows of workspaces, shops, people and keys
         * @description What `storekey admin import` calls. It only adds, and is safe to repeat: what has been removed stays out. A refused row has a `code`, and does not stop the others.
         */
        post: operations["importRows"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/webhooks/skipped": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the webhooks that were given up on, the oldest first */
        get: operations["listSkippedWebhooks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/webhooks/skipped/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Post skipped webhooks again
         * @description It posts the oldest first, up to 1,000 and for up to 15 seconds. The first failure stops it, with 502 and the cause. An event leaves the list once the receiver has accepted it.
         */
        post: operations["resendWebhooks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/webhooks/skipped/{webhook_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Discard a skipped webhook */
        delete: operations["discardWebhook"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/legacy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the workspaces that have legacy keys
         * @description A page may be short, or empty, and still have a `next_cursor`.
         */
        get: operations["surveyLegacyKeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/signing-keys/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a new signing key current */
        post: operations["rotateSigningKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/liveness": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Answer while the process runs */
        get: operations["liveness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/readiness": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Answer 200 while the store does, and 503 while it does not */
        get: operations["readiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/prometheus": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the metrics in Prometheus's text format */
        get: operations["metrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.yaml": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get this document */
        get: operations["openApi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/legacy-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a workspace's imported keys */
        get: operations["listKeys"];
        put?: never;
        /**
         * Import a key
         * @description Only its hash is kept. A repeat renames the key, and can narrow its scope but not widen it.
         */
        post: operations["importKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/legacy-keys/{key_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Change an imported key's scope */
        put: operations["setKeyScope"];
        post?: never;
        /** Remove an imported key */
        delete: operations["removeKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/legacy-mode": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the global mode */
        get: operations["getGlobalMode"];
        /** Set the global mode */
        put: operations["setGlobalMode"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/legacy-mode": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a workspace's mode */
        get: operations["getAccountMode"];
        /**
         * Set a workspace's mode
         * @description It replaces the owner's choice. It can be stricter than the global mode, and never more lenient.
         */
        put: operations["setAccountMode"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/legacy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the evidence for retiring the keys
         * @description For owners.
         */
        get: operations["getLegacyReport"];
        /**
         * Set the workspace's own mode
         * @description For owners.
         */
        put: operations["setOwnMode"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/defaults": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get what a record reads as until it is saved
         * @description Needs `settings:read`.
         */
        get: operations["getDefaults"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/fields": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the fields of the shop's index
         * @description Needs `settings:read`. They are the product attributes that its search knows, as registered with the shop, or as its cell gives them.
         */
        get: operations["getFields"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a record
         * @description Needs `settings:read`.
         */
        get: operations["getSettings"];
        put?: never;
        /**
         * Save a record
         * @description Needs `settings:write`, and for the live record `settings:deploy_live` too. An object with the same key twice is refused. A theme's id is up to 64 letters, digits, hyphens and underscores.
         */
        post: operations["saveSettings"];
        /**
         * Delete a staged record
         * @description Needs `settings:write`. It adds a version that reads as the defaults.
         */
        delete: operations["deleteSettings"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/deploy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the settings that a deploy would make live
         * @description Needs `settings:read`. It is 409 wherever the deploy would be.
         */
        get: operations["previewDeploy"];
        put?: never;
        /**
         * Make a staged record live
         * @description Needs `settings:deploy_live` alone. If it would undo a live change made since the theme's base, it is 409 `live_changed`, unless it has `onLiveChange`. A repeat adds no version. Where live changes need approval, it is 403 `approval_required`, as a live save or restore is.
         */
        post: operations["deploy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/deploy/rollback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the version that a rollback would bring back
         * @description Needs `settings:read`. If no deploy has changed the shop, it is 409 `nothing_to_roll_back`.
         */
        get: operations["previewRollback"];
        put?: never;
        /**
         * Bring back what was live before the last deploy that changed something
         * @description Needs `settings:write` and `settings:deploy_live`. If it would undo a later save, it is 409 `live_changed`, unless `expectedVersion` names the present version.
         */
        post: operations["rollBack"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/deploy-requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a shop's requests of the last 90 days, newest first
         * @description Needs `settings:read`.
         */
        get: operations["listDeployRequests"];
        put?: never;
        /**
         * Ask for a theme to be deployed, as it is now
         * @description Needs `settings:write`. It replaces the theme's open request, and expires after seven days.
         */
        post: operations["requestDeploy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/deploy-requests/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a request
         * @description Needs `settings:read`.
         */
        get: operations["getDeployRequest"];
        put?: never;
        post?: never;
        /**
         * Withdraw a request
         * @description For its maker, with `settings:write`. If it has been deployed, it is 409 `request_closed`.
         */
        delete: operations["withdrawDeployRequest"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/deploy-requests/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deploy the version that a request names
         * @description Needs `settings:deploy_live`. A repeat deploys nothing. It is 409 `version_conflict` if the theme has been saved since, and `request_closed` if the request is over. Where live changes need approval, whoever asked or saved that version gets 403 `approval_required`.
         */
        post: operations["approveDeployRequest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/deploy-requests/{id}/decline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decline a request
         * @description Needs `settings:deploy_live`. A repeat is no error.
         */
        post: operations["declineDeployRequest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/themes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the themes that have staged settings
         * @description Needs `settings:read`. They are in order of id, and deleted ones are left out.
         */
        get: operations["listStagedThemes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a record's history, newest first
         * @description Needs `settings:read`.
         */
        get: operations["listVersions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/versions/{n}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get one version
         * @description Needs `settings:read`. Version 0, and a deletion, read as the defaults.
         */
        get: operations["getVersion"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/versions/{a}/diff/{b}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the RFC 6902 patch from one version to another
         * @description Needs `settings:read`. A list of more than 500 items is replaced whole.
         */
        get: operations["diffVersions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/shops/{shop}/settings/versions/{n}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Save an old version's content as a new version
         * @description Needs `settings:write`, and for the live record `settings:deploy_live` too.
         */
        post: operations["restoreVersion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/public/shops/{shop}/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the live settings of a public shop
         * @description The reply has an `ETag`.
         */
        get: operations["getPublicSettings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/shops/{domain}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import the past of a shop that has no history
         * @description Versions are put in order of `updated_at`. Send a history of over 1 MiB in batches, oldest first. If a call fails, repeat it.
         */
        post: operations["importHistory"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/shops/{domain}/shopify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Stop publishing a shop and forget its Shopify tokens */
        delete: operations["unlinkShopify"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List events, newest first */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/audit/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check that the trail has not been rewritten */
        get: operations["verifyTrail"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/store/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Log in to one shop with a password
         * @description Its JWT also has `store_id`, `store_code`, `store_role`, `role` (the same) and `username`. A wrong password and an unknown person get the same 401. If Cognito wants a one-time code or a new password, the reply is 401 `challenge_required`: repeat the login with its `state` and an `answer`. Of several second factors, it asks for the authenticator app's.
         */
        post: operations["storeLogin"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/store/profile": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Say who is signed in to which shop */
        get: operations["storeProfile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/store/team": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the workspace's members */
        get: operations["storeTeam"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/store/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a record
         * @description Needs `settings:read`.
         */
        get: operations["storeSettings"];
        put?: never;
        /**
         * Save a record
         * @description Needs `settings:write`, and for the live record `settings:deploy_live` too.
         */
        post: operations["saveStoreSettings"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v3/admin/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Log in with a password or with the identity provider's token
         * @description A password is treated as in the store login. A token from a workspace's own provider needs `account_id`.
         */
        post: operations["spaLogin"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v3/admin/auth/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Get a new JWT */
        post: operations["spaRefresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v3/admin/auth/switch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move to another of the person's workspaces
         * @description It ends the session that it leaves. A refusal leaves that session as it was. For 30 seconds a repeat gets the same new session.
         */
        post: operations["spaSwitch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v3/admin/auth/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End the cookie's login, in the app and in the console
         * @description It also ends the same person's session in the console's cookie, if that is sent. Both have ended even if the body is refused.
         */
        post: operations["spaLogout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/mine": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the caller's workspaces */
        get: operations["myWorkspaces"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/select": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Choose a workspace
         * @description It sets the cookie `storekey_workspace`, which picks the workspace for `/tenants/current` with an identity token, and for a login that names none. The cookie grants nothing.
         */
        post: operations["selectWorkspace"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/current": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the current workspace */
        get: operations["currentWorkspace"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put a workspace's data back as it was when new
         * @description For owners.
         */
        post: operations["resetWorkspace"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/invite": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make an invite */
        post: operations["createInvite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/invite/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Accept an invite */
        post: operations["acceptInvite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{group}/invites": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the open invites
         * @description An owner sees all, and others their own.
         */
        get: operations["listInvites"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{group}/invites/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Withdraw an invite */
        delete: operations["withdrawInvite"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{group}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the members */
        get: operations["listMembers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{group}/members/{sub}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a member
         * @description For owners.
         */
        get: operations["getTeammate"];
        /**
         * Change a member's role, shops or end
         * @description For owners. With `expires_at`, it also readmits somebody whose end has passed.
         */
        put: operations["setRole"];
        post?: never;
        /** Remove a member, or leave */
        delete: operations["removeTeammate"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{group}/rules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a workspace's rules */
        get: operations["getRules"];
        /**
         * Change a workspace's rules
         * @description For owners. They hold from the next request on.
         */
        put: operations["setRules"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/triggers/cognito": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Handle a pre-sign-up or post-confirmation event */
        post: operations["cognitoTrigger"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{group}/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the roles, the built-in ones first */
        get: operations["listRoles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{group}/roles/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a role
         * @description A built-in role cannot change, and has no `ETag`.
         */
        get: operations["getRole"];
        /**
         * Create or change a custom role
         * @description For owners. A name matches `[a-z][a-z0-9-]{0,39}`, and a workspace has at most 50. Narrowing a role narrows its holders' credentials at once.
         */
        put: operations["putRole"];
        post?: never;
        /**
         * Delete a custom role
         * @description For owners. It is 409 `role_in_use` while a member or a service account has it.
         */
        delete: operations["deleteRole"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/service-accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the service accounts, oldest first */
        get: operations["listServiceAccounts"];
        put?: never;
        /** Create a service account */
        post: operations["createServiceAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/service-accounts/{service_account_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a service account */
        get: operations["getServiceAccount"];
        /**
         * Change a service account
         * @description A field that is left out stays as it is.
         */
        put: operations["changeServiceAccount"];
        post?: never;
        /** Delete a service account and stop its tokens */
        delete: operations["deleteServiceAccount"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/service-accounts/{service_account_id}/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Create a token, within the service account's role and shops */
        post: operations["createServiceToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List everybody's live sessions in this workspace, newest first
         * @description For owners.
         */
        get: operations["listAccountSessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/sessions/{sid}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End anybody's session in this workspace
         * @description For owners.
         */
        delete: operations["endAccountSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/tokens/{token_id}/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace one of the caller's own live tokens
         * @description An owner may also replace a service account's. With `narrow_to_observed`, the shops stay as they were if it was never used for a particular one, or was used for over 500.
         */
        post: operations["rotateToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/tokens/{token_id}/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Say which of a token's rights have been used */
        get: operations["tokenUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/tokens/leaked": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke CLI and SCIM tokens that were found where they should not be
         * @description One address may report 1,000 well-formed tokens a minute that revoke nothing. Past that, the reply is 429, and `examined` says how many of the list have been dealt with. A live token that is first in the list is always revoked. The reply is 202 whether or not any was genuine. Repeat a report after a 503.
         */
        post: operations["reportLeak"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/secret-scanning/github": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke the tokens that GitHub's secret scanning has found
         * @description GitHub signs the body. The route answers 404 until `STOREKEY_GITHUB_SCANNING_KEYS_URL` is set.
         */
        post: operations["reportFromGitHub"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/trusts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List trusts, newest first */
        get: operations["listTrusts"];
        put?: never;
        /** Trust some CI jobs */
        post: operations["createTrust"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/trusts/{trust_id}/adopt": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a trust the caller's own */
        post: operations["adoptTrust"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/trusts/{trust_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Delete a trust and stop its tokens */
        delete: operations["deleteTrust"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/audit/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download events, oldest first
         * @description A CSV file is UTF-8 with a byte-order mark, and has a `'` before whatever could begin a formula. If the store fails part of the way, the download breaks off with an error.
         */
        get: operations["exportTrail"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/gateway": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Decide on a proxy's request by the policy
         * @description Any method works, as does any path below this one. The request in question is in `X-Forwarded-Method` and `X-Forwarded-Uri` or, for Envoy, is this one less the prefix. The credential may also be the console cookie. A refusal is 401 or 403. A 200 has the headers of `check`. It is 502 or 503 only when Storekey cannot decide.
         */
        get: operations["gateway"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/oauth/device_authorization": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start the device flow (RFC 8628)
         * @description It is for the public client `storekey-cli`. A code lasts ten minutes and gives one token. A poll that comes early gets `slow_down`.
         */
        post: operations["authorizeDevice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/oauth/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a token for a code, a refresh token, a device code or a CI job's token
         * @description An app that has a secret may send its id and the secret as HTTP Basic. A refresh can ask for fewer scopes, for that access token. A CI job (RFC 8693) sends its token as `subject_token`, of the type `urn:ietf:params:oauth:token-type:jwt`. That must have `STOREKEY_PUBLIC_URL` as its only `aud`, and is exchanged once; a refusal is 400 `invalid_request`, and does not use it up. The job's CLI token is listed for a day.
         */
        post: operations["grantToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/oauth/register": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Register an app (RFC 7591)
         * @description Only with `STOREKEY_APPS=open`. The app then sends a browser to `/oauth/authorize`, with `response_type=code`, `client_id`, `redirect_uri`, `code_challenge`, `code_challenge_method=S256`, and any of `state`, `scope` and `resource`.
         */
        post: operations["registerApp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/oauth-protected-resource": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a resource's metadata (RFC 9728) */
        get: operations["resourceMetadata"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/oauth-protected-resource/mcp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the metadata of Storekey's own MCP server */
        get: operations["mcpMetadata"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/mcp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send one message of the Model Context Protocol
         * @description It takes an app's access token or a CLI token. `tools/list` describes the tools. It is stateless Streamable HTTP, in the revision of 2026-07-28 and those before it. Its saves have the `changeSource` `mcp`.
         */
        post: operations["mcp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/oauth/introspect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say whether a credential works and whose it is (RFC 7662)
         * @description The service key may also be the Bearer, or the form's `client_secret`.
         */
        post: operations["introspect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/oauth/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End a CLI token, an app's grant, a SCIM token or a session (RFC 7009)
         * @description It needs no other credential. It is 200 for an unknown token, and `unsupported_token_type` for a legacy key.
         */
        post: operations["revoke"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/oauth-authorization-server": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the server's metadata (RFC 8414) */
        get: operations["metadata"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/service/accounts/{account_id}/sso": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a workspace's connection */
        get: operations["getConnection"];
        /**
         * Connect a workspace to its own identity provider
         * @description Leaving out a field whose default would loosen or destroy something is 400, naming it. Another `issuer` or `subject_claim` makes a new connection, which ends the memberships of the old one's people and its SCIM token. That is 409 `last_owner` while `enforce` is on, and 409 `connection_in_use` while it has members, unless the request has `end_memberships`.
         */
        put: operations["putConnection"];
        post?: never;
        /** Delete it, which ends its people's memberships and lifts `enforce` */
        delete: operations["deleteConnection"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/scim-token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** See whether it holds */
        get: operations["getScimToken"];
        put?: never;
        /** Make the SCIM token, in place of the last */
        post: operations["createScimToken"];
        /** Revoke it */
        delete: operations["revokeScimToken"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/storefront/auth/scim-token/adopt": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make it the caller's own */
        post: operations["adoptScimToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/backchannel-logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End the sessions that a provider's logout token names
         * @description As in OpenID Connect Back-Channel Logout 1.0. It ends the sessions that came from the token's `sid`, and those that they switched to. If there are none, it ends the person's sessions that have no `sid`; and for a token with no `sid`, all of theirs. The token must be under ten minutes old, and needs no `exp`.
         */
        post: operations["backChannelLogout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scim/v2/Users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List or find users
         * @description With an orphaned token, or in a suspended workspace, it is 403 unless the filter compares `userName`, `externalId` or `id` with `eq`. They are in the order of their creation, except that the last takes the place of one who is deleted. There is no sorting.
         */
        get: operations["listUsers"];
        put?: never;
        /**
         * Create a user
         * @description The `externalId` of an inactive user restores that user, never as an owner.
         */
        post: operations["createUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scim/v2/Users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a user */
        get: operations["getUser"];
        /**
         * Replace a user
         * @description If `active` is false, they are deactivated even if the rest is refused.
         */
        put: operations["replaceUser"];
        post?: never;
        /** Delete a user, and end their membership */
        delete: operations["deleteUser"];
        options?: never;
        head?: never;
        /**
         * Change a user
         * @description If it sets `active` to false, they are deactivated even if the rest is refused.
         */
        patch: operations["patchUser"];
        trace?: never;
    };
    "/scim/v2/Groups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the groups, of which there are none */
        get: operations["listGroups"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scim/v2/ServiceProviderConfig": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get what this server supports */
        get: operations["getScimConfig"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scim/v2/ResourceTypes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the types of resource */
        get: operations["listResourceTypes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scim/v2/ResourceTypes/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get one type */
        get: operations["getResourceType"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scim/v2/Schemas": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the schemas */
        get: operations["listSchemas"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scim/v2/Schemas/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get one schema */
        get: operations["getSchema"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * @description | Status | `code` | Meaning |
         *     | --- | --- | --- |
         *     | 400 | `invalid_request` | `field` names what is wrong. |
         *     | 400, 410 | `invalid_invite`, `invite_expired` | The invite is unknown, or no longer admits this person. |
         *     | 401 | `authentication_required` | No credential was sent. |
         *     | 401 | `invalid_credential` | It is not one of ours, or not of a kind that the route takes. |
         *     | 401 | `credential_expired`, `credential_revoked` | Told only to a caller who has the right secret. |
         *     | 401 | `authentication_failed`, `challenge_required` | From a login with a password. |
         *     | 401 | `invalid_refresh_token` | From a front end's refresh. |
         *     | 401 | `legacy_keys_denied` | The key is good, but its workspace has retired keys. |
         *     | 403 | `insufficient_scope` | `missing_scopes` lists them. It is reported before a wrong shop. |
         *     | 403 | `shop_not_owned` | The shop is another workspace's, or nobody's. |
         *     | 403 | `shop_not_in_grant` | The credential does not cover that shop, or all shops, or has none left. |
         *     | 403 | `not_a_member`, `membership_pending`, `unknown_role` | The person has no usable membership. |
         *     | 403 | `access_revoked` | What the credential rests on has gone: a membership, a service account, an owner's role, an app's standing, or the login's session in that workspace. |
         *     | 403 | `session_required`, `owner_required`, `service_key_required` | The route takes another kind of caller. |
         *     | 403 | `account_suspended` | The platform has suspended the workspace. |
         *     | 403 | `approval_required` | The workspace needs a second person for that. |
         *     | 403 | `sso_required` | The workspace requires its own provider. |
         *     | 403 | `cross_site_request` | Another site's page tried to use a cookie. |
         *     | 403 | `no_matching_rule`, `ambiguous_request` | From the gateway. |
         *     | 403 | `sign_up_refused` | From the pre-sign-up trigger. `detail` is for the person. |
         *     | 404 | `not_found` | Also for what is another workspace's. |
         *     | 405, 406 | `method_not_allowed`, `not_acceptable` | As in HTTP. |
         *     | 408 | `request_timeout` | The request came too slowly. Send it again. |
         *     | 409 | `account_required`, `store_required` | `accounts` or `stores` lists those to choose from. |
         *     | 409 | `version_conflict` | Somebody has saved since the version that the request names. |
         *     | 409 | `live_changed`, `merge_conflict` | It would undo a live change. |
         *     | 409 | `nothing_to_roll_back` | No deploy has changed the shop. |
         *     | 409 | `cannot_rotate` | The token no longer works, is a CI job's, or has no recorded use to narrow to. |
         *     | 409 | `request_closed` | The deploy request is over. |
         *     | 409 | `quota_exceeded` | The workspace has as much as it may. |
         *     | 409 | `last_owner` | A workspace must keep an owner who can sign in. |
         *     | 409 | `role_in_use` | A member or a service account has the role, or it is a `default_role`. |
         *     | 409 | `schema_in_use` | Something outside the workspace's schema depends on it. |
         *     | 409 | `connection_in_use` | The change would end the memberships of a connection's people. |
         *     | 409 | `name_taken` | Another workspace has that domain or id, or a deleted one had that id. |
         *     | 409 | `not_suspended`, `account_deleting`, `operator_account` | The workspace cannot be deleted yet, is being deleted, or is the operators' own. |
         *     | 409 | `managed_externally` | An outside directory, the platform's legacy mode or a fixed key ring decides this. |
         *     | 412 | `precondition_failed` | It has changed since the `ETag` in `If-Match`. |
         *     | 413, 415 | `too_large`, `unsupported_media_type` | As in HTTP. |
         *     | 429 | `rate_limited` | `Retry-After` says for how many seconds. |
         *     | 500 | `internal_error` | A fault in Storekey. The log has it under the reply's `X-Request-Id`. |
         *     | 502 | `upstream_unavailable` | A service that Storekey depends on failed. Try again. |
         *     | 503 | `store_unavailable` | The store did not answer, or its disk is full. Try again; do not log the person out. |
         */
        Problem: {
            status: number;
            title: string;
            /** @description The reason, for programs. It does not change between releases. */
            code: string;
            /** @description What to do about it, for people. */
            detail: string;
            /** @description With `invalid_request`. */
            field?: string;
            /** @description With `insufficient_scope`. */
            missing_scopes?: string[];
            /** @description With the refusal of an answer to a deploy request that is over. */
            requestStatus?: string;
            /** @description With `account_required`. */
            accounts?: string[];
            /** @description With `sso_required` or `switched`. */
            account_id?: string;
            /** @description With `invalid_refresh_token`, if a switch has just replaced the cookie. Switching to `account_id` gets the new one. */
            switched?: boolean;
            /** @description If the cause is that the workspace has been deleted. */
            deleted?: boolean;
            /** @description With `store_required`. */
            stores?: string[];
            /** @description With a refusal at a resource, as in `WWW-Authenticate`. */
            resource_metadata?: string;
            /** @description With `resource_metadata`. */
            scope?: string;
            /** @description With `quota_exceeded`, which limit it is. */
            quota?: string;
            /**
             * Format: int64
             * @description With `quota_exceeded`.
             */
            limit?: number;
            /** @description With `rate_limited`, on a report of leaked tokens. */
            examined?: number;
            /** @description With `challenge_required`. With `authentication_failed`, one that only the provider's own page can take. */
            challenge?: string;
            /** @description With `challenge_required`, if the last answer was refused. `detail` says why. */
            rejected?: string;
            /** @description With `challenge_required`. */
            state?: string;
            /** @description With `version_conflict`, as are the next five. The last four of those are null if the caller lacks `settings:read`. */
            expectedVersion?: number;
            /** @description Also with `live_changed` and `merge_conflict`. */
            currentVersion?: number;
            changeSource?: string | null;
            updatedBy?: string | null;
            updatedByDisplay?: string | null;
            /** Format: date-time */
            lastUpdated?: string | null;
            /** @description With `live_changed` and `merge_conflict`, if the caller has `settings:read`: JSON Pointers to the first 100 of the settings concerned. */
            paths?: string[];
        } & {
            [key: string]: unknown;
        };
        Context: {
            /** @description The principal's prefix and id. It is `user:<sub>`, `token:<token_id>` or `api_key:<system_account_id>`, split at the first colon. */
            actor_id: string;
            /** @description A person's email or a token's name. */
            actor_display: string | null;
            /** @enum {string} */
            principal_type: "console_user" | "cli_token" | "api_key";
            principal_id: string;
            account_id: string;
            /** @description The platform's own id. No other workspace ever has it. */
            system_account_id: string;
            /** @description The part of the platform's data plane that serves the workspace. */
            cell_id: string;
            /** @description The name of its PostgreSQL schema: `tenant_`, then its id reduced to `[a-z0-9_]`, and a hash if that name was taken. */
            tenant_schema: string;
            /** @description What the caller may do now. */
            scopes: string[];
            /** @description Domains, or a lone asterisk for all. */
            shops: string[];
            /** @description The `jti` of the session's JWT. */
            session_id: string | null;
            /** @description The session across its renewals. */
            sid: string | null;
            /** @description Only for an app's token. */
            client_id?: string;
            /** @description The app's person, as `user:<sub>`. */
            on_behalf_of?: string;
            /** @description Only for a service account's token. */
            service_account_id?: string;
            /**
             * Format: date-time
             * @description When the credential expires, or its holder's membership ends. Null for a legacy key.
             */
            expires_at: string | null;
        };
        Jwks: {
            keys: Record<string, unknown>[];
        };
        Session: {
            /** @description The credential. It is ES256, with the claims `iss`, `token_use` (`session`), `sub`, `email`, `account_id`, `system_account_id`, `cell_id`, `scopes`, `shops`, `sid`, `jti`, `iat`, `orig_iat` and `exp`, and `shop_generations` if one of its domains was registered again. With more shops than fit in a cookie, about 55, it has `shops: []` and `shops_omitted: true`, and `check` has the list. */
            session_jwt: string;
            /** Format: date-time */
            expires_at: string;
            email: string | null;
            account_id: string;
            /** @description The domains of the workspace's shops. */
            shops: string[];
        };
        LoginRequest: {
            /** @description The identity provider's ID token. It or `cognito_token` is required. */
            id_token?: string | null;
            /** @description Needed by a person who has several workspaces. */
            account_id?: string | null;
            /** @description A Cognito access token, or another provider's ID token. It is what a platform's Controller is shown. With an access token, `id_token` gives the email. */
            cognito_token?: string;
        };
        SwitchRequest: {
            account_id: string;
        };
        SessionEntry: {
            sid: string;
            /** @enum {string} */
            kind: "editor" | "spa" | "store";
            current: boolean;
            /** Format: date-time */
            started_at: string;
            /** Format: date-time */
            expires_at: string;
            /** @description At login. */
            address: string;
            /** @description At login. */
            user_agent: string;
        };
        SessionList: {
            sessions: components["schemas"]["SessionEntry"][];
            next_cursor: string | null;
        };
        TokenRequest: {
            name: string;
            /** @description By default `settings:read` and `settings:write`. */
            scopes?: string[];
            /** @description By default the session's. */
            shops?: string[];
            /** @description From 1 to 365. By default 90. */
            expires_in_days?: number;
        };
        NewToken: {
            /** @description The credential. It is shown only here. */
            token: string;
            token_id: string;
            name: string;
            scopes: string[];
            shops: string[];
            created_by: string;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            expires_at: string;
            /** @description Only for a service account's token. */
            service_account_id?: string;
        };
        Token: {
            token_id: string;
            name: string;
            scopes: string[];
            shops: string[];
            created_by: string;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            expires_at: string;
            /**
             * @description A token is orphaned while it is refused for a reason other than its own end: its creator has left, is pending or has gone unconfirmed, its trust or service account is gone, its holder has none of its shops, one of its scopes no longer exists, or its app is not allowed.
             * @enum {string}
             */
            status: "active" | "revoked" | "expired" | "orphaned";
            /**
             * Format: date-time
             * @description To within an hour.
             */
            last_used_at: string | null;
            /** Format: date-time */
            revoked_at: string | null;
            /**
             * Format: date-time
             * @description Set once it is rotated with an overlap.
             */
            overlap_ends_at: string | null;
            /** @description Set for a CI job's token. */
            trust_id: string | null;
            /** @description Only for an app's grant. */
            client_id?: string;
            /** @description Where that grant works, if only at one resource. */
            resource?: string;
            /** @description Only for a service account's token. */
            service_account_id?: string;
        };
        TokenList: {
            tokens: components["schemas"]["Token"][];
            next_cursor: string | null;
        };
        Account: {
            account_id: string;
            system_account_id: string;
            cell_id: string;
            name: string;
        };
        ShopEntry: {
            domain: string;
            name: string;
        };
        ShopList: {
            shops: components["schemas"]["ShopEntry"][];
            next_cursor: string | null;
        };
        Membership: {
            account_id: string;
            system_account_id: string;
            /** @description A built-in or custom role's name, or `UNKNOWN`. */
            role: string;
            /** @enum {string} */
            status: "ACTIVE" | "PENDING";
            cell_id: string;
        };
        MembershipList: {
            memberships: components["schemas"]["Membership"][];
            next_cursor: string | null;
        };
        Provisioned: {
            account_id: string;
            system_account_id: string;
            cell_id: string;
            tenant_schema: string;
            created: boolean;
        };
        Founder: {
            sub: string;
            email: string;
        };
        ProvisionRequest: {
            /** @description Becomes the `account_id`. */
            group_name: string;
            /** @description What people see. By default the id. */
            name?: string;
            owner?: components["schemas"]["Founder"];
            /** @description By default `default`. */
            cell_id?: string;
            /** @description By default a new one. */
            system_account_id?: string;
            /** @description Allows a `group_name` that a deleted workspace had. By default false. */
            reuse_deleted_id?: boolean;
        };
        Member: {
            account_id: string;
            sub: string;
            email: string | null;
            role: string;
            status: string;
            /** @description Domains, or a lone asterisk for all. Empty means none. */
            shops: string[];
            /** Format: date-time */
            joined_at: string;
            /** @description The inviter's `sub`, or `platform`. Null if unknown. */
            invited_by: string | null;
            /**
             * Format: date-time
             * @description To the hour. Null if unknown.
             */
            last_login_at: string | null;
            /**
             * Format: date-time
             * @description When the membership ends. Null if never.
             */
            expires_at: string | null;
        };
        MemberRequest: {
            email: string;
            /** @description `OWNER`, `MEMBER`, `MERCH` or a custom role's name. */
            role: string;
            /**
             * @description Left out, it stays as it is, and a new member is `ACTIVE`.
             * @enum {string}
             */
            status?: "ACTIVE" | "PENDING";
            /** @description Domains, or a lone asterisk for all. Left out, the limit stays as it is. */
            shops?: string[];
            /**
             * Format: date-time
             * @description When the membership ends. Left out, it stays as it is, and `null` lifts it. An owner has none. It is required to readmit somebody whose end has passed.
             */
            expires_at?: string | null;
        };
        Field: {
            name: string;
            type: string;
        };
        Shop: {
            account_id: string;
            store_id: string;
            domain: string;
            name: string;
            fields: components["schemas"]["Field"][];
            public: boolean;
            shopify_linked: boolean;
        };
        /** @description Without `access_token`, Storekey gets the shop's tokens by `client_credentials`: with `client_id` and `client_secret`, or else with the server's own app. */
        ShopifyTokens: {
            client_id?: string;
            client_secret?: string;
            access_token?: string;
            refresh_token?: string | null;
            /**
             * Format: date-time
             * @description Needed with a refresh token.
             */
            expires_at?: string | null;
            /** @description The myshopify.com domain if the shop has another. */
            domain?: string;
        };
        ShopRequest: {
            /** @description At first its domain. */
            name?: string | null;
            fields?: components["schemas"]["Field"][];
            /** @description Whether anyone may read its live settings. */
            public?: boolean;
            shopify?: components["schemas"]["ShopifyTokens"];
        };
        PlatformAccount: {
            name: string;
            account_id: string;
            system_account_id: string;
            cell_id: string;
            tenant_schema: string;
            /** @enum {string} */
            status: "ACTIVE" | "SUSPENDED" | "DELETING";
        };
        PlatformAccountList: {
            accounts: components["schemas"]["PlatformAccount"][];
            next_cursor: string | null;
        };
        NameRequest: {
            name: string;
        };
        LimitsRequest: {
            /**
             * Format: int64
             * @description From 1 MiB to 1 TiB.
             */
            history_bytes: number;
        };
        Limits: {
            /** Format: int64 */
            history_bytes: number;
            /** Format: int64 */
            history_bytes_used: number;
        };
        PersonMembership: {
            account_id: string;
            sub: string;
            email: string | null;
            role: string;
            /** @enum {string} */
            status: "ACTIVE" | "PENDING";
        };
        PersonMembershipList: {
            memberships: components["schemas"]["PersonMembership"][];
            next_cursor: string | null;
        };
        StatusRequest: {
            /** @enum {string} */
            status: "ACTIVE" | "SUSPENDED";
        };
        PlatformInviteRequest: {
            email: string;
            /** @description `OWNER`, `MEMBER`, `MERCH` or a custom role's name. */
            role: string;
            /** @description By default all. */
            shops?: string[];
            /** @description From 1 to 366, counted from acceptance. Left out, the membership has no end. */
            access_days?: number;
            /** @description A page of your own front end, at an allowed origin, where it ends. At most 2,000 characters. */
            return_to?: string;
            /** @description Whether to mail it to `email`, if the server sends mail. By default true. */
            send?: boolean;
        };
        Row: {
            /** @description Any number. It is given back with the result. */
            line: number;
            account_id: string;
            system_account_id?: string;
            cell_id?: string;
            shop?: string;
            sub?: string;
            email?: string;
            role?: string;
            key?: string;
            key_name?: string;
            key_scope?: string;
            /** @description The workspace's name, if it has none yet. */
            name?: string;
        };
        RowsRequest: {
            rows: components["schemas"]["Row"][];
            /** @description Check each row and change nothing. */
            dry_run?: boolean;
            /** @description Mail each invite. A repeat mails nobody again. */
            send?: boolean;
        };
        RowResult: {
            /** @description `account`, `shop`, `member`, `invite` or `key`. */
            thing: string;
            /** @enum {string} */
            outcome: "added" | "present" | "removed";
            /** @description A new invite's link. */
            url: string | null;
            /** @description Whether a mail of that link was queued. */
            mailed: boolean | null;
        };
        RowReport: {
            line: number;
            /** @description The one address that was found in the row's `email`. */
            email: string | null;
            /** @description The same for every spelling of that address. */
            email_key: string | null;
            results: components["schemas"]["RowResult"][];
            code: string | null;
            detail: string | null;
        };
        RowReportList: {
            rows: components["schemas"]["RowReport"][];
        };
        SkippedWebhook: {
            webhook_id: string;
            account_id: string;
            system_account_id: string | null;
            seq: number;
            type: string;
            /** Format: date-time */
            timestamp: string;
            /** @description Why it failed when it was skipped. */
            failure: string;
        };
        SkippedWebhookList: {
            webhooks: components["schemas"]["SkippedWebhook"][];
            next_cursor: string | null;
        };
        ResendRequest: {
            /** @description Only this one. By default, all. */
            webhook_id?: string;
        };
        Resent: {
            sent: number;
            /** @description Whether to ask again for the rest. */
            more: boolean;
        };
        LegacyAccount: {
            account_id: string;
            /** @enum {string} */
            mode: "allow" | "warn" | "deny";
            quiet_days: number;
            ready_to_deny: boolean;
        };
        LegacySurvey: {
            accounts: components["schemas"]["LegacyAccount"][];
            next_cursor: string | null;
        };
        RotateRequest: {
            /** @description The kill switch. It ends every session. */
            revoke_previous?: boolean;
        };
        Rotated: {
            kid: string;
            revoked_previous: boolean;
        };
        Health: {
            /** @enum {string} */
            status: "UP";
        };
        ImportedKey: {
            key_id: string;
            name: string;
            /** @enum {string} */
            scope: "read" | "read_write" | "admin";
            /** Format: date-time */
            imported_at: string;
        };
        ImportRequest: {
            key: string;
            name: string;
            /**
             * @description A `read` key holds only the scopes that end in `:read`.
             * @enum {string}
             */
            scope: "read" | "read_write" | "admin";
        };
        KeyScopeRequest: {
            /** @enum {string} */
            scope: "read" | "read_write" | "admin";
        };
        ImportedKeyList: {
            keys: components["schemas"]["ImportedKey"][];
            next_cursor: string | null;
        };
        ModeRequest: {
            /** @enum {string} */
            mode: "allow" | "warn" | "deny";
        };
        Mode: {
            /**
             * @description What is set here.
             * @enum {string}
             */
            mode: "allow" | "warn" | "deny";
            /**
             * @description What requests meet.
             * @enum {string}
             */
            effective_mode: "allow" | "warn" | "deny";
            /**
             * @description STOREKEY_LEGACY_KEYS_OVERRIDE on the node that answered.
             * @enum {string|null}
             */
            override: "allow" | "warn" | "deny" | null;
        };
        KeyUse: {
            key_id: string;
            /** @description Null for a key that is not an imported one. */
            name: string | null;
            /** @enum {string} */
            scope: "read" | "read_write" | "admin";
            /** Format: date-time */
            last_used_at: string | null;
            requests: number;
            denied: number;
            scopes_used: string[];
            shops_used: string[];
            /** @description Whether a `read` key wrote. */
            scope_mismatch: boolean;
        };
        LegacyDay: {
            /** @description In UTC. Days without use are left out. */
            date: string;
            requests: number;
            denied: number;
            scope_mismatches: number;
        };
        LegacyReport: {
            /**
             * @description The mode in force.
             * @enum {string}
             */
            mode: "allow" | "warn" | "deny";
            /**
             * @description The most lenient that an owner may set.
             * @enum {string}
             */
            platform_mode: "allow" | "warn" | "deny";
            /** @description Whole days since a key was last used, denied or imported, or the workspace was provisioned. */
            quiet_days: number;
            /** @description After 30 quiet days. */
            ready_to_deny: boolean;
            keys: components["schemas"]["KeyUse"][];
            daily: components["schemas"]["LegacyDay"][];
        };
        Record: {
            /** @description Exactly as it was given, unless it is withheld. */
            settings: Record<string, unknown>;
            /** @description True in the reply to a deploy, a rollback or a restore if the caller lacks `settings:read`. `settings` is then empty. */
            settingsWithheld: boolean;
            /** @description 0 until the first save. */
            version: number;
            /** @description Tells this version from one that gets its number after a reset. */
            versionTag: string;
            updatedBy: string | null;
            updatedByDisplay: string | null;
            /** Format: date-time */
            lastUpdated: string | null;
            changeSource: string | null;
            /** @enum {string|null} */
            eventType: "save" | "deploy" | "rollback" | "restore" | "delete" | "import" | null;
            /** @description Set if this version is a deploy. */
            deployedBy: string | null;
            /**
             * @description Whether Shopify has it. It is `none` for a staged or unsaved record, and for a shop with no token.
             * @enum {string}
             */
            publishStatus: "none" | "pending" | "published" | "failed";
            publishError: string | null;
            /** @description Set in a deploy that was asked for. Its author approved it. */
            requestId: string | null;
            requestedBy: string | null;
            requestedByDisplay: string | null;
        };
        SaveRequest: {
            settings: Record<string, unknown>;
            /** @description A 409 if the record is at another. */
            expectedVersion?: number;
            /** @description That version's `versionTag`. */
            expectedVersionTag?: string;
            /** @description For a theme's first save, or its first after a deletion: the live version that the settings were made from. Left out, it is the present one. A later save can only move the base back. */
            baseVersion?: number;
            /** @description That version's `versionTag`. */
            baseVersionTag?: string;
            /** @description The tool that made the change. */
            changeSource?: string | null;
        };
        ExpectedVersion: {
            expectedVersion?: number;
            expectedVersionTag?: string;
        };
        DeployPreview: {
            settings: Record<string, unknown>;
        };
        Defaults: {
            settings: Record<string, unknown>;
        };
        FieldList: {
            fields: components["schemas"]["Field"][];
        };
        DeployRequest: {
            themeId: string;
            /**
             * @description `merge` keeps the live changes beside the theme's, and is 409 `merge_conflict` where both changed one value. `replace` undoes them.
             * @enum {string}
             */
            onLiveChange?: "merge" | "replace";
            /** @description Of the live record. */
            expectedVersion?: number;
            expectedVersionTag?: string;
            expectedStagedVersion?: number;
            expectedStagedVersionTag?: string;
        };
        AskRequest: {
            themeId: string;
            /** @description For the reviewer. Up to 1,000 characters. */
            note?: string | null;
            /** @description A 409 if the theme is at another. */
            expectedStagedVersion?: number;
            expectedStagedVersionTag?: string;
        };
        ApproveRequest: {
            /**
             * @description As in a deploy.
             * @enum {string}
             */
            onLiveChange?: "merge" | "replace";
            /** @description Of the live record. */
            expectedVersion?: number;
            expectedVersionTag?: string;
        };
        DeclineRequest: {
            /** @description For the requester. Up to 1,000 characters. */
            note?: string | null;
        };
        RequestedDeploy: {
            requestId: string;
            /** @description The console's review of it. */
            url: string;
            /**
             * @description It is `outdated` once its theme has been saved again. It is also `withdrawn` if a later one has replaced it, or if its maker could no longer make it.
             * @enum {string}
             */
            status: "open" | "deployed" | "declined" | "withdrawn" | "outdated" | "expired";
            themeId: string;
            themeVersion: number;
            requestedBy: string;
            requestedByDisplay: string | null;
            note: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string;
            /** @description Why nobody can approve it, though it is open. */
            cannotBeApproved: string | null;
            decidedBy: string | null;
            decidedByDisplay: string | null;
            decisionNote: string | null;
            /** Format: date-time */
            decidedAt: string | null;
            /** @description The live version that its approval made. */
            deployedVersion: number | null;
        };
        RequestedDeployList: {
            requests: components["schemas"]["RequestedDeploy"][];
            next_cursor: string | null;
        };
        Version: {
            version: number;
            authorId: string;
            authorDisplay: string | null;
            /** @enum {string} */
            eventType: "save" | "deploy" | "rollback" | "restore" | "delete" | "import";
            changeSource: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Set in a deploy that was asked for. Its author approved it. */
            requestId: string | null;
            requestedBy: string | null;
            requestedByDisplay: string | null;
        };
        VersionList: {
            versions: components["schemas"]["Version"][];
            next_cursor: string | null;
        };
        Theme: {
            themeId: string;
            version: number;
            updatedBy: string;
            updatedByDisplay: string | null;
            /** Format: date-time */
            lastUpdated: string;
            /** @description Whether deploying the theme would change more than white space. */
            differsFromLive: boolean;
        };
        ThemeList: {
            themes: components["schemas"]["Theme"][];
            next_cursor: string | null;
        };
        VersionWithSettings: {
            settings: Record<string, unknown>;
            version: number;
            authorId: string | null;
            authorDisplay: string | null;
            /** @enum {string|null} */
            eventType: "save" | "deploy" | "rollback" | "restore" | "delete" | "import" | null;
            changeSource: string | null;
            /** Format: date-time */
            createdAt: string | null;
            /** @description Set in a deploy that was asked for. Its author approved it. */
            requestId: string | null;
            requestedBy: string | null;
            requestedByDisplay: string | null;
        };
        RollbackPreview: {
            settings: Record<string, unknown>;
            version: number;
            authorId: string | null;
            authorDisplay: string | null;
            /** @enum {string|null} */
            eventType: "save" | "deploy" | "rollback" | "restore" | "delete" | "import" | null;
            changeSource: string | null;
            /** Format: date-time */
            createdAt: string | null;
            /** @description The saves after the deploy that would be undone with it; the newest 100. */
            laterVersions: number[];
            /** @description Set in a deploy that was asked for. Its author approved it. */
            requestId: string | null;
            requestedBy: string | null;
            requestedByDisplay: string | null;
        };
        Diff: {
            patch: Record<string, unknown>[];
        };
        PublicRecord: {
            settings: Record<string, unknown>;
            version: number;
        };
        Imported: {
            imported: number;
            version: number;
        };
        OldVersion: {
            settings: Record<string, unknown>;
            /** @description `system` or an actor id is kept. Anything else without a colon becomes `shopify_user:<id>`. */
            updated_by_user_id: string;
            /** Format: date-time */
            updated_at: string;
        };
        HistoryImport: {
            versions: components["schemas"]["OldVersion"][];
            /** @description For a later batch: the `version` that the one before gave. */
            after_version?: number;
        };
        Event: {
            seq: number;
            /** Format: date-time */
            at: string;
            actor_id: string | null;
            /** @description `api` if an actor did it. Otherwise `service`, `directory`, `trigger`, `leak_report`, `scim`, `expiry`, or `provider` for a back-channel logout. */
            source: string;
            /** @description Such as `settings.deployed`. */
            action: string;
            target: string;
            /** @description The session JWT with which it was done. */
            jti: string | null;
            /** @description The app that the event is by or about. */
            client_id?: string | null;
            /** @description The person whose token or app the actor is. */
            on_behalf_of?: string | null;
            hash: string;
            /** @description The actor's email or name at the time. The hash covers it. Null if none was stored. */
            actor_display: string | null;
            /** @description The same for the target, such as a token's name or a member's email. */
            target_display: string | null;
        };
        EventList: {
            events: components["schemas"]["Event"][];
            next_cursor: string | null;
        };
        Verification: {
            intact: boolean;
            /** @description The hash of the last sound event. */
            head: string | null;
            /** @description Where the chain is broken. Just past its end if it lacks the earlier `head`. */
            first_bad_seq: number | null;
        };
        StoreUser: {
            id: string;
            email: string | null;
        };
        Store: {
            id: string;
            code: string;
            role: string;
        };
        StoreLogin: {
            username: string;
            /** @description Required but for an answer. */
            password?: string | null;
            /** @description Needed by a person who has several shops. */
            store_code?: string | null;
            /** @description From a `challenge_required`. */
            state?: string;
            /** @description The code or the new password. */
            answer?: string;
        };
        StoreSession: {
            access_token: string;
            /** @enum {string} */
            token_type: "bearer";
            expires_in: number;
            user: components["schemas"]["StoreUser"];
            store: components["schemas"]["Store"];
        };
        StoreProfile: {
            user: components["schemas"]["StoreUser"];
            store: components["schemas"]["Store"];
        };
        TeamMember: {
            sub: string;
            email: string | null;
            role: string;
            status: string;
            /** @description As for a member, less any domain that the caller does not have. */
            shops: string[];
            /** Format: date-time */
            joined_at: string;
            /** @description The inviter's `sub`, or `platform`. Null if unknown. */
            invited_by: string | null;
            /**
             * Format: date-time
             * @description To the hour. Null if unknown.
             */
            last_login_at: string | null;
            /**
             * Format: date-time
             * @description When the membership ends. Null if never.
             */
            expires_at: string | null;
        };
        MemberList: {
            members: components["schemas"]["TeamMember"][];
            next_cursor: string | null;
        };
        SpaUser: {
            /** @description No other workspace ever has it. */
            system_account_id: string;
            id: string;
            email: string | null;
            role: string;
            account_id: string;
        };
        SpaSession: {
            /** @description A session JWT of five minutes. */
            token: string;
            /** Format: date-time */
            expires_at: string;
            user: components["schemas"]["SpaUser"];
        };
        SpaLogout: {
            /** @description Whether to give the identity provider's sign-out page. */
            provider?: boolean;
        };
        SpaLoggedOut: {
            /** @description Where to send the browser. Null if the provider has no such page. */
            logout_url: string | null;
        };
        SpaLogin: {
            email?: string;
            password?: string | null;
            /** @description From a `challenge_required`. */
            state?: string;
            /** @description The code or the new password. */
            answer?: string;
            /** @description The identity provider's ID token, in place of a password. */
            id_token?: string | null;
            /**
             * @description With `cognito_token`.
             * @enum {string}
             */
            provider?: "cognito";
            cognito_token?: string;
            account_id?: string | null;
        };
        Workspace: {
            group: string;
            tenant_schema: string;
            display_name: string;
            role: string | null;
        };
        GroupRequest: {
            group: string;
        };
        WorkspaceList: {
            workspaces: components["schemas"]["Workspace"][];
            next_cursor: string | null;
        };
        InviteRequest: {
            group: string;
            /** @description `OWNER`, `MEMBER`, `MERCH` or a custom role's name. */
            role?: string;
            /** @description Binds it to one person. `Pat <pat@shop.test>` and a `mailto:` link are understood. */
            email?: string;
            /** @description From 1 to 100. By default 1. */
            max_uses?: number;
            /** @description Domains, or a lone asterisk for all. By default the inviter's own. */
            shops?: string[];
            /** @description From 1 to 366, counted from acceptance. Left out, the membership has no end. */
            access_days?: number;
            /** @description A page of your own front end, at an allowed origin, where it ends. At most 2,000 characters. */
            return_to?: string;
            /** @description Whether to mail it to `email`, if the server sends mail. By default true. */
            send?: boolean;
        };
        NewInvite: {
            token: string;
            url: string;
            invite_id: string;
            group: string;
            /** @description In epoch seconds. */
            expires_at: number;
            role: string;
            /** @description Domains, or a lone asterisk for all. Empty means none. */
            shops: string[];
            access_days: number | null;
            /** @description Whether a mail of it was queued. If not, send `url` yourself. */
            mailed: boolean;
        };
        AcceptRequest: {
            token: string;
        };
        Accepted: {
            group: string;
            tenant_schema: string;
            /** @description `platform` if the service API made the invite. */
            inviter_sub: string;
        };
        Invite: {
            invite_id: string;
            /** @description `OWNER`, `MEMBER`, `MERCH` or a custom role's name. */
            role: string;
            email: string | null;
            max_uses: number;
            uses: number;
            /** @description `platform` if the service API made the invite. */
            inviter_sub: string;
            /** @description In epoch seconds. */
            expires_at: number;
            /** @description Domains, or a lone asterisk for all. Empty means none. */
            shops: string[];
            access_days: number | null;
        };
        InviteList: {
            invites: components["schemas"]["Invite"][];
            next_cursor: string | null;
        };
        RoleRequest: {
            /** @description `OWNER`, `MEMBER`, `MERCH` or a custom role's name. */
            role: string;
            /** @description Domains, or a lone asterisk for all. Left out, the limit stays as it is. */
            shops?: string[];
            /**
             * Format: date-time
             * @description When the membership ends. Left out, it stays as it is, and `null` lifts it. An owner has none. It is required to readmit somebody whose end has passed.
             */
            expires_at?: string | null;
        };
        Rules: {
            /** @description From 1 to 365. It holds for the tokens that exist too. */
            max_token_days: number;
            /** @enum {string} */
            invites: "anyone" | "owners";
            /** @enum {string} */
            live_changes: "direct" | "approval";
            /** @enum {string} */
            apps: "any" | "approved" | "none";
        };
        /** @description A field that is left out stays as it is. */
        RulesRequest: {
            /** @description From 1 to 365. It holds for the tokens that exist too. */
            max_token_days?: number;
            /** @enum {string} */
            invites?: "anyone" | "owners";
            /** @enum {string} */
            live_changes?: "direct" | "approval";
            /** @enum {string} */
            apps?: "any" | "approved" | "none";
        };
        RoleDefinition: {
            /** @description Some of an owner's own. */
            scopes: string[];
            /** @description Left out, it stays as it is. */
            description?: string;
        };
        Role: {
            name: string;
            description: string;
            scopes: string[];
            builtin: boolean;
        };
        RoleList: {
            roles: components["schemas"]["Role"][];
            next_cursor: string | null;
        };
        ServiceAccountRequest: {
            name: string;
            /** @description `MEMBER`, `MERCH` or a custom role's name. */
            role: string;
            /** @description Domains, or by default a lone asterisk for all. */
            shops?: string[];
        };
        ServiceAccountChange: {
            name?: string;
            /** @description `MEMBER`, `MERCH` or a custom role's name. */
            role?: string;
            /** @description Domains, or a lone asterisk for all. Left out, the limit stays as it is. */
            shops?: string[];
        };
        ServiceAccount: {
            service_account_id: string;
            name: string;
            role: string;
            /** @description Domains, or a lone asterisk for all. Empty means none. */
            shops: string[];
            created_by: string;
            /** Format: date-time */
            created_at: string;
        };
        ServiceAccountList: {
            service_accounts: components["schemas"]["ServiceAccount"][];
            next_cursor: string | null;
        };
        AccountSession: {
            sid: string;
            sub: string;
            email: string | null;
            /** @enum {string} */
            kind: "editor" | "spa" | "store";
            current: boolean;
            /** Format: date-time */
            started_at: string;
            /**
             * Format: date-time
             * @description The login if never renewed.
             */
            renewed_at: string;
            /** Format: date-time */
            expires_at: string;
            /** @description As last renewed. */
            address: string;
            /** @description As last renewed. A client can set it as it likes. */
            user_agent: string;
        };
        AccountSessionList: {
            sessions: components["schemas"]["AccountSession"][];
            next_cursor: string | null;
        };
        TokenRotation: {
            /** @description How long the old token goes on working. From 0 (the default) to 604800. */
            overlap_seconds?: number;
            /** @description Keep only the scopes and shops that were used. */
            narrow_to_observed?: boolean;
        };
        TokenUsage: {
            scopes_used: string[];
            shops_used: string[];
            scopes_unused: string[];
        };
        LeakReport: {
            /** @description Whole tokens. */
            tokens: string[];
        };
        ScannerMatch: {
            token: string;
            type?: string;
            url?: string;
        } & {
            [key: string]: unknown;
        };
        ScannerFeedback: {
            /** @description The token's SHA-256, in hexadecimal. */
            token_hash: string;
            /** @description The match's `type`. */
            token_type: string;
            /** @enum {string} */
            label: "true_positive" | "false_positive";
        };
        Trust: {
            trust_id: string;
            name: string;
            /**
             * @description It is orphaned while its holder is no owner, or has gone unconfirmed.
             * @enum {string}
             */
            status: "active" | "orphaned";
            issuer: string;
            /** @description Compared exactly. One must be `repository_id`, `repository_owner_id`, `project_id` or `namespace_id`. */
            claims: {
                [key: string]: string;
            };
            /** @description Needed if no claim limits the branch, tag or environment. */
            any_ref?: boolean;
            scopes: string[];
            shops: string[];
            held_by: string;
            /** Format: date-time */
            created_at: string;
        };
        TrustRequest: {
            name: string;
            /** @description One of STOREKEY_CI_ISSUERS. */
            issuer: string;
            /** @description Compared exactly. One must be `repository_id`, `repository_owner_id`, `project_id` or `namespace_id`. */
            claims: {
                [key: string]: string;
            };
            /** @description Needed if no claim limits the branch, tag or environment. */
            any_ref?: boolean;
            scopes: string[];
            shops: string[];
        };
        TrustList: {
            trusts: components["schemas"]["Trust"][];
            next_cursor: string | null;
        };
        OAuthError: {
            /** @enum {string} */
            error: "invalid_request" | "invalid_client" | "invalid_grant" | "invalid_scope" | "invalid_target" | "invalid_redirect_uri" | "invalid_client_metadata" | "unsupported_grant_type" | "unsupported_token_type" | "authorization_pending" | "slow_down" | "access_denied" | "expired_token" | "insufficient_scope" | "temporarily_unavailable" | "server_error";
            error_description: string;
        };
        /** @description Other parameters are ignored, unless they look like a request for less, as `shops` does. */
        DeviceRequest: {
            /** @enum {string} */
            client_id: "storekey-cli";
            /** @description With spaces between. */
            scope?: string;
            /** @description Repeat it for several. */
            shop?: string[];
            /** @description The token's name. */
            name?: string;
            /** @description The only workspace that may approve. */
            account_id?: string;
        };
        DeviceAuthorization: {
            device_code: string;
            user_code: string;
            verification_uri: string;
            verification_uri_complete: string;
            expires_in: number;
            interval: number;
        };
        GrantRequest: {
            /** @enum {string} */
            grant_type: "authorization_code" | "refresh_token" | "urn:ietf:params:oauth:grant-type:device_code" | "urn:ietf:params:oauth:grant-type:token-exchange";
            /** @description The app's, or `storekey-cli` with a device code. */
            client_id?: string;
            client_secret?: string;
            /** @description For `private_key_jwt`. */
            client_assertion?: string;
            client_assertion_type?: string;
            code?: string;
            code_verifier?: string;
            redirect_uri?: string;
            refresh_token?: string;
            /** @description If given, the one that the person consented to. */
            resource?: string;
            device_code?: string;
            /** @description The job's OIDC token. */
            subject_token?: string;
            /** @enum {string} */
            subject_token_type?: "urn:ietf:params:oauth:token-type:jwt" | "urn:ietf:params:oauth:token-type:id_token";
            /** @description The `account_id`. */
            audience?: string;
            /** @description With spaces between. */
            scope?: string;
            /** @description Repeat it for several. */
            shop?: string[];
        };
        Granted: {
            access_token: string;
            /** @description Only for an app. */
            refresh_token?: string;
            issued_token_type: string;
            /** @enum {string} */
            token_type: "Bearer";
            expires_in: number;
            scope: string;
            token_id: string;
            account_id: string;
            shops: string[];
        };
        TokenParameter: {
            token: string;
            /** @description Ignored. */
            token_type_hint?: string;
        };
        IntrospectionRequest: {
            token: string;
            /** @description As in a check. A service key that is bound to one need not name it. */
            resource?: string;
            /** @description Ignored. */
            token_type_hint?: string;
            /** @description Ignored. */
            client_id?: string;
            /** @description A service key. */
            client_secret?: string;
        };
        Introspection: {
            /** @description If false it is the only member. */
            active: boolean;
            /** @enum {string} */
            token_type?: "Bearer";
            scope?: string;
            sub?: string;
            /** @description The resource, if the token is for one. */
            aud?: string;
            exp?: number;
            /** @description The principal's prefix and id. */
            actor_id?: string;
            /** @description A person's email or a token's name. */
            actor_display?: string | null;
            /** @enum {string} */
            principal_type?: "console_user" | "cli_token" | "api_key";
            principal_id?: string;
            account_id?: string;
            system_account_id?: string;
            cell_id?: string;
            tenant_schema?: string;
            /** @description What the caller may do now. */
            scopes?: string[];
            /** @description Domains, or a lone asterisk for all. */
            shops?: string[];
            /** @description The `jti` of the session's JWT. */
            session_id?: string | null;
            /** @description The session across its renewals. */
            sid?: string | null;
            /** @description Only for an app's token. */
            client_id?: string;
            /** @description The app's person, as `user:<sub>`. */
            on_behalf_of?: string;
            /** @description Only for a service account's token. */
            service_account_id?: string;
            /**
             * Format: date-time
             * @description When the credential expires, or its holder's membership ends. Null for a legacy key.
             */
            expires_at?: string | null;
        };
        /** @description Other fields are ignored. */
        AppMetadata: {
            redirect_uris: string[];
            client_name?: string;
            /**
             * @default client_secret_basic
             * @enum {string}
             */
            token_endpoint_auth_method?: "none" | "client_secret_basic" | "client_secret_post" | "private_key_jwt";
            /** @description For `private_key_jwt`. */
            jwks_uri?: string;
        } & {
            [key: string]: unknown;
        };
        RegisteredApp: {
            client_id: string;
            /** Format: int64 */
            client_id_issued_at: number;
            /** @description Shown only here. */
            client_secret?: string;
            /** @description 0, for never. */
            client_secret_expires_at?: number;
            client_name: string;
            redirect_uris: string[];
            token_endpoint_auth_method: string;
            grant_types: string[];
            response_types: string[];
        };
        ResourceMetadata: {
            resource: string;
            resource_name: string;
            authorization_servers: string[];
            scopes_supported: string[];
            bearer_methods_supported: string[];
        };
        JsonRpcMessage: {
            jsonrpc: string;
            method?: string;
        } & {
            [key: string]: unknown;
        };
        Metadata: {
            issuer: string;
            jwks_uri: string;
            authorization_endpoint?: string;
            /** @description Only with `STOREKEY_APPS=open`. */
            registration_endpoint?: string;
            response_modes_supported?: string[];
            code_challenge_methods_supported?: string[];
            token_endpoint_auth_signing_alg_values_supported?: string[];
            client_id_metadata_document_supported?: boolean;
            authorization_response_iss_parameter_supported?: boolean;
            token_endpoint: string;
            device_authorization_endpoint: string;
            introspection_endpoint: string;
            revocation_endpoint: string;
            service_documentation: string;
            scopes_supported: string[];
            grant_types_supported: string[];
            response_types_supported: string[];
            token_endpoint_auth_methods_supported: string[];
            revocation_endpoint_auth_methods_supported: string[];
            introspection_endpoint_auth_methods_supported: string[];
        };
        ConnectionRequest: {
            /** @description An OpenID Connect provider. A new one is called first. It must be https, except on this machine or in development. */
            issuer: string;
            client_id: string;
            /** @description Left out, it stays while the issuer does. Empty, it is removed. */
            client_secret?: string;
            /**
             * @description How the secret is sent. Left out, it stays while the issuer does. At first, it is `basic` unless the provider's discovery document offers only `post`.
             * @enum {string}
             */
            client_auth?: "basic" | "post" | "client_secret_basic" | "client_secret_post";
            /** @description Up to 50 email domains, each one workspace's alone. None covers its subdomains. A domain and its punycode are one. */
            domains: string[];
            /** @description By default `sub`. Use `oid` for Entra. It is required while it is not `sub`. */
            subject_claim?: string;
            /** @description For a newcomer with a verified email in `domains`. Never `OWNER`. Null means none, as does leaving it out. It is required while it names a role that lacks a scope of `MERCH`. */
            default_role?: string | null;
            /** @description Whether only its people are let in. By default false. It is required while it is on. */
            enforce?: boolean;
            /** @description Lets another `issuer` or `subject_claim` end memberships. By default false. */
            end_memberships?: boolean;
        };
        Connection: {
            connection_id: string;
            issuer: string;
            client_id: string;
            has_secret: boolean;
            /**
             * @description Null if the provider's discovery document decides.
             * @enum {string|null}
             */
            client_auth: "basic" | "post" | null;
            domains: string[];
            subject_claim: string;
            default_role: string | null;
            enforce: boolean;
            /** @description To be registered at the provider. */
            redirect_uri: string;
        };
        NewScimToken: {
            token: string;
            url: string;
        };
        ScimToken: {
            url: string;
            /**
             * @description It is orphaned while its holder is no owner. It then only finds one user, and deactivates or deletes: anything else is 403, and ending the last active owner is 409.
             * @enum {string}
             */
            status: "active" | "orphaned";
            held_by: string;
            /** Format: date-time */
            created_at: string;
        };
        LogoutRequest: {
            logout_token: string;
        };
        /** @description Of its other attributes, `name`, `displayName`, `emails` and `roles` are read. Any other is dropped, a password included. The role is the primary or only one, in any case, and never `OWNER`. The primary email, or else the first, or else `userName`, becomes the member's if it is in the connection's `domains`. Names and emails may take 8 KiB. */
        ScimUserRequest: {
            /** @description Unique, without regard to case. */
            userName: string;
            /** @description The value of the connection's `subject_claim`. It is required at first, and cannot change. */
            externalId?: string | null;
            /** @description True readmits only somebody whom the provider itself made inactive. */
            active?: boolean | string | null;
        } & {
            [key: string]: unknown;
        };
        ScimPatch: {
            Operations: {
                op: string;
                path?: string | null;
            }[];
        } & {
            [key: string]: unknown;
        };
        ScimUser: {
            schemas: string[];
            /** @description The member's `sub` in the rest of the API. */
            id: string;
            externalId?: string;
            userName?: string;
            name?: Record<string, unknown>;
            displayName?: string;
            emails?: Record<string, unknown>[];
            /** @description Whether they are a member. */
            active?: boolean;
            roles?: Record<string, unknown>[];
            meta?: Record<string, unknown>;
        };
        ScimList: {
            schemas: string[];
            totalResults: number;
            /** Format: int64 */
            startIndex: number;
            itemsPerPage: number;
            Resources: Record<string, unknown>[];
        };
        ScimDocument: {
            schemas: string[];
        } & {
            [key: string]: unknown;
        };
        ScimError: {
            schemas: string[];
            status: string;
            scimType?: string;
            detail: string;
        };
    };
    responses: {
        /** @description A refusal. */
        Problem: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description A refusal. A URL that is too long is refused before it is read, as a problem. */
        ScimError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/scim+json": components["schemas"]["ScimError"];
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: {
        attributes: string;
        excludedAttributes: string;
        limit: number;
        /** @description The `next_cursor` of the page before. */
        cursor: string;
        /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
        ifMatch: string;
    };
    requestBodies: never;
    headers: {
        /** @description This version, for `If-Match`. */
        ETag: string;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    check: {
        parameters: {
            query?: {
                /** @description A scope that the caller must hold. Repeat it for several. */
                scope?: string[];
                /** @description A shop that must be the workspace's and in the credential's grant. */
                shop?: string;
                /** @description Repeat it for several scopes, of which the caller must hold at least one. Only the first that they hold counts as used, so list the least powerful first. */
                any_scope?: string[];
                /** @description Says that you keep the request to the reply's `shops`, so it cannot go with `shop`. With neither, a credential for only some shops is 403 `shop_not_in_grant` if a scope is asked for. */
                any_shop?: boolean;
                /** @description The `uri` of one of the policy's resources. An app's token that was given for one passes only with it. */
                resource?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The caller may. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Context"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    me: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Context"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    jwks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Jwks"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    logIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LoginRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    logOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    renewSession: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    switchAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SwitchRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listSessions: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    endSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                sid: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    listTokens: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    createToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenRequest"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewToken"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    revokeToken: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    getAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listShops: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ShopList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listMemberships: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MembershipList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    provision: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProvisionRequest"];
            };
        };
        responses: {
            /** @description It was there already. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Provisioned"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Provisioned"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
                sub: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    putMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                account_id: string;
                sub: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MemberRequest"];
            };
        };
        responses: {
            /** @description Changed. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    removeMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                account_id: string;
                sub: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    putShop: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
                domain: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ShopRequest"];
            };
        };
        responses: {
            /** @description Changed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Shop"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Shop"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    removeShop: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
                domain: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    findAccounts: {
        parameters: {
            query?: {
                /** @description The start of an id or a name, or a shop's whole domain. */
                q?: string;
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlatformAccountList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getPlatformAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlatformAccount"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Started. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlatformAccount"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listAccountMembers: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listAccountShops: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ShopList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listInvitesForPlatform: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InviteList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    inviteForPlatform: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlatformInviteRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewInvite"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    renameAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NameRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlatformAccount"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getLimits: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Limits"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setLimits: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LimitsRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Limits"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getRulesForPlatform: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rules"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setRulesForPlatform: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RulesRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rules"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listRolesForPlatform: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RoleList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getRoleForPlatform: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    putRoleForPlatform: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                account_id: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RoleDefinition"];
            };
        };
        responses: {
            /** @description Changed. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteRoleForPlatform: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                account_id: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    findPeople: {
        parameters: {
            query?: {
                /** @description A whole address, in any case. */
                email?: string;
                sub?: string;
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PersonMembershipList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    removePerson: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                sub: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    setAccountStatus: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StatusRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlatformAccount"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    exportAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    importRows: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RowsRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RowReportList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listSkippedWebhooks: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SkippedWebhookList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    resendWebhooks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResendRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Resent"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    discardWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                webhook_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    surveyLegacyKeys: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LegacySurvey"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    rotateSigningKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RotateRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rotated"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    liveness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    readiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    metrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    openApi: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/yaml": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listKeys: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportedKeyList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    importKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ImportRequest"];
            };
        };
        responses: {
            /** @description It was there already. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportedKey"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportedKey"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setKeyScope: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
                key_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["KeyScopeRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportedKey"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    removeKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
                key_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    getGlobalMode: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Mode"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setGlobalMode: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModeRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Mode"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getAccountMode: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Mode"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setAccountMode: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModeRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Mode"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getLegacyReport: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LegacyReport"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setOwnMode: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModeRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LegacyReport"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getDefaults: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Defaults"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getFields: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FieldList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getSettings: {
        parameters: {
            query?: {
                /** @description Picks a staged record. Without it, the live one. */
                theme_id?: string;
            };
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Record"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    saveSettings: {
        parameters: {
            query?: {
                /** @description Picks a staged record. Without it, the live one. */
                theme_id?: string;
            };
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SaveRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Record"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteSettings: {
        parameters: {
            query: {
                theme_id: string;
                expectedVersion?: number;
                expectedVersionTag?: string;
            };
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    previewDeploy: {
        parameters: {
            query: {
                theme_id: string;
                onLiveChange?: "merge" | "replace";
            };
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeployPreview"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deploy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DeployRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Record"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    previewRollback: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RollbackPreview"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    rollBack: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ExpectedVersion"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Record"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listDeployRequests: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RequestedDeployList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    requestDeploy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AskRequest"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RequestedDeploy"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getDeployRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RequestedDeploy"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    withdrawDeployRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    approveDeployRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ApproveRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Record"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    declineDeployRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["DeclineRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RequestedDeploy"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listStagedThemes: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ThemeList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listVersions: {
        parameters: {
            query?: {
                /** @description Picks a staged record. Without it, the live one. */
                theme_id?: string;
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VersionList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getVersion: {
        parameters: {
            query?: {
                /** @description Picks a staged record. Without it, the live one. */
                theme_id?: string;
            };
            header?: never;
            path: {
                shop: string;
                n: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VersionWithSettings"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    diffVersions: {
        parameters: {
            query?: {
                /** @description Picks a staged record. Without it, the live one. */
                theme_id?: string;
            };
            header?: never;
            path: {
                shop: string;
                a: number;
                b: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Diff"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    restoreVersion: {
        parameters: {
            query?: {
                /** @description Picks a staged record. Without it, the live one. */
                theme_id?: string;
            };
            header?: never;
            path: {
                shop: string;
                n: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ExpectedVersion"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Record"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getPublicSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                shop: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PublicRecord"];
                };
            };
            /** @description Unchanged since `If-None-Match`. */
            304: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    importHistory: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
                domain: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["HistoryImport"];
            };
        };
        responses: {
            /** @description It was there already. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Imported"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Imported"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    unlinkShopify: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
                domain: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    listEvents: {
        parameters: {
            query?: {
                /** @description An actor id, or the email address of a person, who includes their tokens and apps. */
                actor?: string;
                action?: string;
                since?: string;
                /** @description Exclusive. */
                until?: string;
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EventList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    verifyTrail: {
        parameters: {
            query?: {
                /** @description An earlier head, which must still be in the trail. */
                head?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Verification"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    storeLogin: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StoreLogin"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StoreSession"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    storeProfile: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StoreProfile"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    storeTeam: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    storeSettings: {
        parameters: {
            query?: {
                /** @description Picks a staged record. Without it, the live one. */
                theme_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Record"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    saveStoreSettings: {
        parameters: {
            query?: {
                /** @description Picks a staged record. Without it, the live one. */
                theme_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SaveRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Record"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    spaLogin: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SpaLogin"];
            };
        };
        responses: {
            /** @description Sets the cookie. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SpaSession"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    spaRefresh: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Rotates the cookie. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SpaSession"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    spaSwitch: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SwitchRequest"];
            };
        };
        responses: {
            /** @description Sets the new session's cookie. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SpaSession"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    spaLogout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["SpaLogout"];
            };
        };
        responses: {
            /** @description With `provider`. Clears the cookie. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SpaLoggedOut"];
                };
            };
            /** @description Clears the cookie. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    myWorkspaces: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WorkspaceList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    selectWorkspace: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["GroupRequest"];
            };
        };
        responses: {
            /** @description Sets the workspace cookie. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Workspace"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    currentWorkspace: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Workspace"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    resetWorkspace: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["GroupRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Workspace"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    createInvite: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InviteRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewInvite"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    acceptInvite: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AcceptRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Accepted"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listInvites: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                group: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InviteList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    withdrawInvite: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                group: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    listMembers: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                group: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getTeammate: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                group: string;
                sub: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TeamMember"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setRole: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                group: string;
                sub: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RoleRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TeamMember"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    removeTeammate: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                group: string;
                sub: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    getRules: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                group: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rules"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    setRules: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                group: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RulesRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rules"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    cognitoTrigger: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": Record<string, unknown>;
            };
        };
        responses: {
            /** @description The event, whole. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, unknown>;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listRoles: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path: {
                group: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RoleList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                group: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    putRole: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                group: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RoleDefinition"];
            };
        };
        responses: {
            /** @description Changed. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteRole: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                group: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    listServiceAccounts: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServiceAccountList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    createServiceAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ServiceAccountRequest"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServiceAccount"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getServiceAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                service_account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServiceAccount"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    changeServiceAccount: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                service_account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ServiceAccountChange"];
            };
        };
        responses: {
            /** @description Changed. */
            200: {
                headers: {
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServiceAccount"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteServiceAccount: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `ETag` that you read, or an asterisk for any. If the thing has changed since, or a `PUT` would create it, the reply is 412 `precondition_failed` and nothing is saved. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                service_account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    createServiceToken: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                service_account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenRequest"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewToken"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listAccountSessions: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AccountSessionList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    endAccountSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                sid: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    rotateToken: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token_id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["TokenRotation"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewToken"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    tokenUsage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                token_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenUsage"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    reportLeak: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LeakReport"];
            };
        };
        responses: {
            /** @description Each genuine token is revoked. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    reportFromGitHub: {
        parameters: {
            query?: never;
            header: {
                "Github-Public-Key-Identifier": string;
                "Github-Public-Key-Signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ScannerMatch"][];
            };
        };
        responses: {
            /** @description Each genuine token is revoked. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScannerFeedback"][];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    listTrusts: {
        parameters: {
            query?: {
                limit?: components["parameters"]["limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrustList"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    createTrust: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrustRequest"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Trust"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    adoptTrust: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                trust_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Trust"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteTrust: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                trust_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    exportTrail: {
        parameters: {
            query?: {
                /** @description By default `jsonl`. */
                format?: "jsonl" | "csv";
                /** @description An actor id, or the email address of a person, who includes their tokens and apps. */
                actor?: string;
                action?: string;
                since?: string;
                /** @description Exclusive. */
                until?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                    "text/csv": string;
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    gateway: {
        parameters: {
            query?: never;
            header?: {
                "X-Forwarded-Method"?: string;
                "X-Forwarded-Uri"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It may pass. The `X-Storekey-*` headers say who it is, and `Set-Cookie` renews a console cookie that is due. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    authorizeDevice: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": components["schemas"]["DeviceRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeviceAuthorization"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OAuthError"];
                };
            };
        };
    };
    grantToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": components["schemas"]["GrantRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Granted"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OAuthError"];
                };
            };
        };
    };
    registerApp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AppMetadata"];
            };
        };
        responses: {
            /** @description Registered. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RegisteredApp"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OAuthError"];
                };
            };
        };
    };
    resourceMetadata: {
        parameters: {
            query?: {
                /** @description Its `uri` in the policy. By default, Storekey's own MCP server. */
                resource?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResourceMetadata"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    mcpMetadata: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResourceMetadata"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    mcp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JsonRpcMessage"];
            };
        };
        responses: {
            /** @description The response. A tool that is refused has a result with `isError`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JsonRpcMessage"];
                };
            };
            /** @description The message needs no response. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The message is malformed, or of an unknown revision. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JsonRpcMessage"];
                };
            };
            /** @description There is no such method. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JsonRpcMessage"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    introspect: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": components["schemas"]["IntrospectionRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Introspection"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OAuthError"];
                };
            };
        };
    };
    revoke: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": components["schemas"]["TokenParameter"];
            };
        };
        responses: {
            /** @description Also for one that is unknown or dead. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OAuthError"];
                };
            };
        };
    };
    metadata: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Metadata"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    getConnection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    putConnection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConnectionRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    deleteConnection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    getScimToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScimToken"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    createScimToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. It is shown only once. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewScimToken"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    revokeScimToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Problem"];
        };
    };
    adoptScimToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScimToken"];
                };
            };
            default: components["responses"]["Problem"];
        };
    };
    backChannelLogout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": components["schemas"]["LogoutRequest"];
            };
        };
        responses: {
            /** @description Also if it names none. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OAuthError"];
                };
            };
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /** @description Above 1,000 users, it must compare `userName`, `externalId` or `id` with `eq`. */
                filter?: string;
                startIndex?: number;
                /** @description At most 200. */
                count?: number;
                attributes?: components["parameters"]["attributes"];
                excludedAttributes?: components["parameters"]["excludedAttributes"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimList"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    createUser: {
        parameters: {
            query?: {
                attributes?: components["parameters"]["attributes"];
                excludedAttributes?: components["parameters"]["excludedAttributes"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/scim+json": components["schemas"]["ScimUserRequest"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimUser"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    getUser: {
        parameters: {
            query?: {
                attributes?: components["parameters"]["attributes"];
                excludedAttributes?: components["parameters"]["excludedAttributes"];
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimUser"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    replaceUser: {
        parameters: {
            query?: {
                attributes?: components["parameters"]["attributes"];
                excludedAttributes?: components["parameters"]["excludedAttributes"];
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/scim+json": components["schemas"]["ScimUserRequest"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimUser"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    deleteUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["ScimError"];
        };
    };
    patchUser: {
        parameters: {
            query?: {
                attributes?: components["parameters"]["attributes"];
                excludedAttributes?: components["parameters"]["excludedAttributes"];
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/scim+json": components["schemas"]["ScimPatch"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimUser"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    listGroups: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimList"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    getScimConfig: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimDocument"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    listResourceTypes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimList"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    getResourceType: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimDocument"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    listSchemas: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimList"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
    getSchema: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/scim+json": components["schemas"]["ScimDocument"];
                };
            };
            default: components["responses"]["ScimError"];
        };
    };
}
