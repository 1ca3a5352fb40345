package dev.storekey.adapters.web.session;

import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A session, just issued or renewed. */
@SnakeCase
record SessionReply(
    String sessionJwt,
    Instant expiresAt,
    @Nullable String email,
    String accountId,
    List<String> shops) {

  static SessionReply of(IssuedSession session, List<ShopDomain> shops) {
    SessionClaims claims = session.claims();
    return new SessionReply(
        session.jwt().reveal(),
        claims.validity().expiresAt(),
        Parse.orNull(claims.email(), Email::value),
        claims.grant().account().value(),
        shops.stream().map(ShopDomain::value).toList());
  }

  @Override
  public String toString() {
    return "SessionReply[redacted]";
  }
}
