package dev.storekey.adapters.identity.oidc;

import dev.storekey.application.port.identity.ProviderLogout;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code end_session_endpoint} of the provider's discovery document. */
public final class OidcLogout implements ProviderLogout {
  private static final Logger LOG = LoggerFactory.getLogger(OidcLogout.class);

  private final Discovery discovery;
  private final String clientId;
  private final String returnTo;

  public OidcLogout(Discovery discovery, String clientId, URI returnTo) {
    this.discovery = discovery;
    this.clientId = clientId;
    this.returnTo = returnTo.toString();
  }

  @Override
  public Optional<URI> address(@Nullable Secret idToken) {
    try {
      return discovery
          .optionalEndpoint("end_session_endpoint")
          .map(page -> withParameters(page, discovery.isCognitos(), clientId, returnTo, idToken));
    } catch (Refusal e) {
      LOG.warn("The provider's sign-out page is unknown: {}", e.detail());
      return Optional.empty();
    }
  }

  /** Cognito lists the endpoint, but takes parameters of its own. */
  static URI withParameters(
      URI page, boolean cognito, String clientId, String returnTo, @Nullable Secret idToken) {
    return cognito
        ? Parameters.addedTo(page, "client_id", clientId, "logout_uri", returnTo)
        : Parameters.addedTo(
            page,
            "client_id",
            clientId,
            "post_logout_redirect_uri",
            returnTo,
            "id_token_hint",
            idToken == null ? null : idToken.reveal());
  }
}
