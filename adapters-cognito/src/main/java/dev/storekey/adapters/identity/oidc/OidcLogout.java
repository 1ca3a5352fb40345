package dev.storekey.adapters.identity.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTParser;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.openid.connect.sdk.LogoutRequest;
import dev.storekey.application.port.identity.ProviderLogout;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.net.URLEncoder;
import java.text.ParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code end_session_endpoint} of the provider's discovery document. */
public record OidcLogout(Discovery discovery, String clientId, @Nullable URI returnTo)
    implements ProviderLogout {
  private static final Logger LOG = LoggerFactory.getLogger(OidcLogout.class);

  @Override
  public Optional<URI> address(@Nullable Secret idToken) {
    try {
      return discovery
          .optionalEndpoint("end_session_endpoint")
          // Cognito signs nobody out without an address to return to.
          .filter(page -> returnTo != null || !discovery.isCognitos())
          .map(page -> withParameters(page, discovery.isCognitos(), clientId, returnTo, idToken));
    } catch (Refusal e) {
      LOG.warn("The provider's sign-out page is unknown: {}", e.detail());
      return Optional.empty();
    }
  }

  /** Cognito lists the endpoint, but takes parameters of its own. */
  static URI withParameters(
      URI page,
      boolean cognito,
      String clientId,
      @Nullable URI returnTo,
      @Nullable Secret idToken) {
    ClientID client = new ClientID(clientId);
    if (cognito && returnTo != null) {
      return URI.create(
          new LogoutRequest(page, null, null, client, null, null, null).toURI()
              + "&logout_uri="
              + URLEncoder.encode(returnTo.toString(), UTF_8));
    }
    try {
      JWT hint = idToken == null ? null : JWTParser.parse(idToken.reveal());
      return new LogoutRequest(page, hint, null, client, returnTo, null, null).toURI();
    } catch (ParseException e) {
      throw new IllegalArgumentException("Only an ID token that was verified is kept", e);
    }
  }
}
