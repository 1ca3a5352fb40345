package dev.storekey.adapters.cognito;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The provider's endpoints, from its discovery document, which is fetched when first needed. */
public final class Discovery {
  private final String issuer;
  private final Upstream provider;
  private volatile @Nullable Map<String, Object> document;

  public Discovery(String issuer, Upstream provider) {
    this.issuer = issuer;
    this.provider = provider;
  }

  /** The URL that the discovery document gives for a key such as {@code jwks_uri}. */
  public URI endpoint(String name) {
    Map<String, Object> known = document;
    if (known == null) {
      known = fetch();
    }
    try {
      URI endpoint = JSONObjectUtils.getURI(known, name);
      // If the issuer uses https, its endpoints must use https too.
      if (endpoint == null
          || endpoint.getHost() == null
          || !List.of("https", URI.create(issuer).getScheme()).contains(endpoint.getScheme())) {
        throw new ParseException("no usable " + name, 0);
      }
      document = known;
      return endpoint;
    } catch (ParseException e) {
      throw provider.unavailable("its discovery document has no usable " + name, e);
    }
  }

  private Map<String, Object> fetch() {
    URI address = Upstream.under(URI.create(issuer), "/.well-known/openid-configuration");
    try {
      return requireNonNullElse(JSONObjectUtils.parse(provider.get(address)), Map.of());
    } catch (ParseException e) {
      throw provider.unavailable("its discovery document is not a JSON object", e);
    }
  }
}
