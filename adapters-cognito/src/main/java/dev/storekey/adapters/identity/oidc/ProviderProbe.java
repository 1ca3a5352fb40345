package dev.storekey.adapters.identity.oidc;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElseGet;

import com.nimbusds.jose.jwk.AsymmetricJWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import dev.storekey.adapters.identity.jwt.Signatures;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.text.ParseException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries a provider, or a CI system's issuer, for an operator. Each method changes nothing, and
 * throws a refusal that says what is wrong. A null {@code jwksUrl} is found by discovery.
 */
public record ProviderProbe(Discovery discovery, Upstream provider, @Nullable URI jwksUrl) {

  /** The discovery document's address, if a browser could sign in by it. */
  public URI requireCodeFlow() {
    discovery.authorizationEndpoint();
    discovery.endpoint("token_endpoint");
    List<String> algorithms = discovery.listed("id_token_signing_alg_values_supported");
    if (!algorithms.isEmpty() && algorithms.stream().noneMatch(Signatures::accepts)) {
      throw wrong(
          "It signs only with "
              + Text.clipped(String.join(", ", algorithms), 60)
              + ", and must sign with a private key, as in RS256.");
    }
    return discovery.address();
  }

  public void requireOwnIssuer() {
    discovery
        .issuerMismatch()
        .ifPresent(
            mismatch -> {
              throw wrong("Its " + mismatch + ".");
            });
  }

  /** How many public keys for signatures it lists. There is at least one. */
  public long signingKeys() {
    URI address = requireNonNullElseGet(jwksUrl, () -> discovery.endpoint("jwks_uri"));
    try {
      long count =
          JWKSet.parse(provider.get(address)).getKeys().stream()
              .filter(
                  key -> key instanceof AsymmetricJWK && !KeyUse.ENCRYPTION.equals(key.getKeyUse()))
              .count();
      if (count == 0) {
        throw wrong(
            "It lists no public key, so it probably signs with HS256. Have it sign with a private key, as in RS256.");
      }
      return count;
    } catch (ParseException e) {
      throw wrong(address + " is not a JWKS.");
    }
  }

  /** How far this machine's clock is ahead of the provider's; empty if its reply has no date. */
  public Optional<Duration> clockLead(InstantSource clock) {
    HttpHeaders headers =
        provider.send(HttpRequest.newBuilder(discovery.address()).build()).headers();
    try {
      Duration lead =
          Duration.between(
              Instant.from(
                  DateTimeFormatter.RFC_1123_DATE_TIME.parse(
                      headers.firstValue("Date").orElse(""))),
              clock.instant());
      // Some caches keep the original reply's date, and some give their own.
      Duration lessAge = lead.minusSeconds(headers.firstValueAsLong("Age").orElse(0));
      return Stream.of(lead, lessAge).min(comparing(Duration::abs));
    } catch (DateTimeException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Refusal wrong(String detail) {
    return Reason.UPSTREAM_UNAVAILABLE.because(detail);
  }
}
