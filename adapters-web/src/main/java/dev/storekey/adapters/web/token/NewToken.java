package dev.storekey.adapters.web.token;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.token.CliToken;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A token that was just created. */
@SnakeCase
record NewToken(
    String token,
    String tokenId,
    String name,
    List<String> scopes,
    List<String> shops,
    String createdBy,
    Instant createdAt,
    Instant expiresAt,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String serviceAccountId) {

  static NewToken of(IssuedToken issued) {
    CliToken token = issued.token();
    return new NewToken(
        issued.text().reveal(),
        token.id().value(),
        token.name(),
        Scope.namesOf(token.grant().scopes()),
        token.grant().shops().names(),
        ActorId.of(token.holder().user()).value(),
        token.createdAt(),
        token.expiresAt(),
        token.holder().serviceAccount().map(ServiceAccountId::value).orElse(null));
  }

  @Override
  public String toString() {
    return "NewToken[" + tokenId + "]";
  }
}
