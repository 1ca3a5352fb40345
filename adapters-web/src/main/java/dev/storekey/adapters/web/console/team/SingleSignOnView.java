package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * An account's own identity provider, as an owner sees it.
 *
 * @param state null if it has none
 * @param newToken the text of a SCIM token that has just been made
 */
public record SingleSignOnView(
    PageLayout layout,
    ManageScimToken.@Nullable State state,
    String server,
    String scimUrl,
    ActorNames names,
    UserId viewer,
    @Nullable Secret newToken) {}
