package dev.storekey.adapters.identity.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.application.port.token.AppAssertions;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;

/** Verifies {@code private_key_jwt} assertions against their apps' keys. */
public final class SignedAppAssertions implements AppAssertions {
  private static final IssuerJwts.Refusals REFUSALS =
      new IssuerJwts.Refusals(SignedAppAssertions::invalid, () -> invalid("has expired"));

  /** Each is remembered until it expires. */
  private static final Duration LONGEST = Duration.ofHours(1);

  private static final int MAX_KEPT = 200;

  private final AppHosts hosts;
  private final List<String> audiences;
  private final InstantSource clock;
  private final Cache<Source, CachedJwks> keyCaches =
      Caffeine.newBuilder().maximumSize(MAX_KEPT).build();

  private record Source(ClientId app, App.Keys keys, boolean listed) {}

  /** {@code issuer} is Storekey's own address. */
  public SignedAppAssertions(AppHosts hosts, String issuer, InstantSource clock) {
    this.hosts = hosts;
    this.audiences = List.of(issuer, issuer + "/", issuer + "/oauth/token");
    this.clock = clock;
  }

  @Override
  public ClientId claimedBy(Secret assertion) {
    return new ClientId(
        requireNonNullElse(IssuerJwts.claimedIn(assertion, REFUSALS).getSubject(), ""));
  }

  @Override
  public Assertion verify(ClientId app, App.Keys keys, boolean listed, Secret assertion) {
    CachedJwks jwks =
        keyCaches.get(
            new Source(app, keys, listed), source -> new CachedJwks(() -> jwksOf(source), clock));
    JWTClaimsSet claims =
        new IssuerJwts(app.value(), jwks, clock, REFUSALS).verify(assertion).claims();
    // Storekey must be the only audience, since any other audience could replay the assertion here.
    if (!app.value().equals(claims.getSubject())
        || claims.getJWTID() == null
        || claims.getAudience().size() != 1
        || !audiences.contains(claims.getAudience().get(0))) {
      throw invalid(
          "must have a jti, the client_id as its sub, and "
              + audiences.get(0)
              + " as its only audience");
    }
    Instant expiry = claims.getExpirationTime().toInstant();
    if (expiry.isAfter(clock.instant().plus(LONGEST).plus(IssuerJwts.LEEWAY))) {
      throw invalid("must expire within an hour");
    }
    return new Assertion(claims.getJWTID(), expiry.plus(IssuerJwts.LEEWAY));
  }

  private String jwksOf(Source source) {
    URI address = source.keys().address();
    return address == null
        ? requireNonNull(source.keys().document())
        : hosts.get(address, source.app(), source.listed());
  }

  private static Refusal invalid(String problem) {
    return Reason.INVALID_CLIENT.because("client_assertion " + problem + ".");
  }
}
