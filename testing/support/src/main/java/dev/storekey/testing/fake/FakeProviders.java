package dev.storekey.testing.fake;

import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Accounts' own providers. Each signs whatever a test asks it to, and a code is an ID token. */
public final class FakeProviders implements ConnectionProviders {
  public final Set<String> down = ConcurrentHashMap.newKeySet();
  public final List<Secret> secretsSent = new CopyOnWriteArrayList<>();
  public volatile boolean sendIssuer = true;

  private final Map<String, Signed> issued = new ConcurrentHashMap<>();

  private record Signed(Label label, Record content) {}

  /**
   * {@code content} is {@link Claims} for an ID token, and a {@link LogoutNotice} for a logout
   * token.
   */
  public Secret sign(OidcClient as, Record content) {
    String token = "signed-" + UUID.randomUUID();
    issued.put(token, new Signed(new Label(as.issuer(), List.of(as.clientId())), content));
    return new Secret(token);
  }

  @Override
  public Optional<Label> labelOf(Secret token) {
    return Optional.ofNullable(issued.get(token.reveal())).map(Signed::label);
  }

  @Override
  public Callback discover(OidcClient client) {
    if (down.contains(client.issuer())) {
      throw Reason.UPSTREAM_UNAVAILABLE.because("The provider is down.");
    }
    return Callback.forProvider(client, sendIssuer);
  }

  @Override
  public URI begin(SsoConnection connection, CodeFlow.Attempt attempt, Email hint) {
    return URI.create(connection.client().issuer());
  }

  @Override
  public SignedIn finish(
      SsoConnection connection, Secret clientSecret, CodeFlow.Attempt attempt, Secret code) {
    secretsSent.add(clientSecret);
    return new SignedIn(verifyLogin(connection, code), code);
  }

  @Override
  public Claims verifyLogin(SsoConnection connection, Secret idToken) {
    return verify(connection, idToken, Claims.class, Reason.INVALID_CREDENTIAL);
  }

  @Override
  public LogoutNotice verifyLogout(SsoConnection connection, Secret logoutToken) {
    return verify(connection, logoutToken, LogoutNotice.class, Reason.INVALID_REQUEST);
  }

  @Override
  public Optional<URI> logoutAddress(SsoConnection connection, Secret idToken) {
    return Optional.of(
        URI.create(
            connection.client().issuer()
                + "/logout"
                + (idToken == null ? "" : "?hint=" + idToken.reveal())));
  }

  private <T> T verify(SsoConnection connection, Secret token, Class<T> kind, Reason otherwise) {
    return Optional.ofNullable(issued.get(token.reveal()))
        .filter(signed -> signed.label().names(connection.client()))
        .map(Signed::content)
        .filter(kind::isInstance)
        .map(kind::cast)
        .orElseThrow(() -> otherwise.because("Not such a token of this provider."));
  }
}
