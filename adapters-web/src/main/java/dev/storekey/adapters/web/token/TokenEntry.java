package dev.storekey.adapters.web.token;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A token, without its secret. */
@SnakeCase
record TokenEntry(
    String tokenId,
    String name,
    String status,
    List<String> scopes,
    List<String> shops,
    String createdBy,
    Instant createdAt,
    Instant expiresAt,
    @Nullable Instant lastUsedAt,
    @Nullable Instant revokedAt,
    @Nullable Instant overlapEndsAt,
    @Nullable String trustId,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String serviceAccountId,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String clientId,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String resource) {

  static TokenEntry of(ListCliTokens.Listed listed) {
    CliToken token = listed.token();
    return new TokenEntry(
        token.id().value(),
        token.name(),
        listed.status().code(),
        Scope.namesOf(token.grant().scopes()),
        token.grant().shops().names(),
        ActorId.of(token.holder().user()).value(),
        token.createdAt(),
        token.expiresAt(),
        token.lastUsedAt(),
        token.revokedAt(),
        token.retiresAt(),
        Parse.orNull(token.trust(), Trust.Binding::trustId),
        token.holder().serviceAccount().map(ServiceAccountId::value).orElse(null),
        Parse.orNull(token.app(), app -> app.client().value()),
        Optional.ofNullable(token.app())
            .map(AppGrant::resource)
            .map(ResourceUri::value)
            .orElse(null));
  }
}
