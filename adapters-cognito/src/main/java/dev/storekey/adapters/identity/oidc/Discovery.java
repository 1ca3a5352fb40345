package dev.storekey.adapters.identity.oidc;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.adapters.identity.jwt.CachedJwks;
import dev.storekey.adapters.identity.jwt.IssuerNames;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.text.ParseException;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The provider's discovery document, which is fetched when first needed. Only the members that are
 * used are read: the OIDC SDK's parser refuses a whole document for one that is missing or
 * malformed.
 */
public final class Discovery {

  private final String issuer;
  private final Upstream provider;
  private final Advice advice;
  private volatile @Nullable Map<String, Object> document;

  public Discovery(String issuer, Upstream provider) {
    this(issuer, provider, Advice.SETTINGS);
  }

  Discovery(String issuer, Upstream provider, Advice advice) {
    this.advice = advice;
    this.issuer = issuer;
    this.provider = provider;
  }

  /** Where the document is. */
  public URI address() {
    return Upstream.under(URI.create(issuer), "/.well-known/openid-configuration");
  }

  /** The URL that the discovery document gives for a key such as {@code jwks_uri}. */
  public URI endpoint(String name) {
    Map<String, Object> known = known();
    URI endpoint =
        usable(known, name)
            .orElseThrow(
                () -> provider.unavailable("its discovery document has no usable " + name));
    document = known; // Kept only now, so that a broken document is fetched again.
    return endpoint;
  }

  /** A new cache of the keys at {@code jwks_uri}. */
  public CachedJwks newKeyCache(InstantSource clock) {
    return new CachedJwks(() -> provider.get(endpoint("jwks_uri")), clock);
  }

  /** As {@link #endpoint}, for one that a provider need not have. */
  public Optional<URI> optionalEndpoint(String name) {
    return usable(known(), name);
  }

  /** A list such as {@code scopes_supported}; empty if the document has none. */
  public List<String> listed(String name) {
    return known().get(name) instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }

  /**
   * Where a sign-in begins. If the document is another issuer's, the sign-in could only end in a
   * token that is refused, so it is refused here (OpenID Connect Discovery, section 4.3).
   */
  public URI authorizationEndpoint() {
    URI endpoint = endpoint("authorization_endpoint");
    Optional<String> mismatch = issuerMismatch();
    if (mismatch.isPresent()) {
      document = null;
      throw Reason.UPSTREAM_UNAVAILABLE.because(
          "The identity provider's " + mismatch.get() + ". " + advice.issuer());
    }
    return endpoint;
  }

  /** A phrase with both values, if the document names an issuer other than the configured one. */
  public Optional<String> issuerMismatch() {
    return known().get("issuer") instanceof String named && !IssuerNames.of(issuer).contains(named)
        ? Optional.of(
            "discovery document names the issuer \""
                + Text.clipped(named, Text.NAME_LENGTH)
                + "\", and this server expects \""
                + issuer
                + "\"")
        : Optional.empty();
  }

  Advice advice() {
    return advice;
  }

  /** Whether it says that it names itself in each answer to a sign-in (RFC 9207). */
  boolean sendsIssuer() {
    return Boolean.TRUE.equals(known().get("authorization_response_iss_parameter_supported"));
  }

  boolean isCognitos() {
    return IssuerNames.isCognito(issuer);
  }

  private Optional<URI> usable(Map<String, Object> known, String name) {
    try {
      // If the issuer uses https, its endpoints must use https too.
      return Optional.ofNullable(JSONObjectUtils.getURI(known, name))
          .filter(endpoint -> endpoint.getHost() != null && endpoint.getScheme() != null)
          .filter(
              endpoint ->
                  List.of("https", URI.create(issuer).getScheme()).contains(endpoint.getScheme()));
    } catch (ParseException e) {
      return Optional.empty();
    }
  }

  private Map<String, Object> known() {
    return requireNonNullElseGet(document, this::fetch);
  }

  private Map<String, Object> fetch() {
    try {
      return requireNonNullElse(JSONObjectUtils.parse(provider.get(address())), Map.of());
    } catch (ParseException e) {
      throw provider.unavailable("its discovery document is not a JSON object", e);
    }
  }
}
