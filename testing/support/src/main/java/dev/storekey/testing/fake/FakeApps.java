package dev.storekey.testing.fake;

import dev.storekey.application.port.token.AppAssertions;
import dev.storekey.application.port.token.AppDocuments;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Apps' metadata documents, as a test has published them. No app here signs. */
public final class FakeApps implements AppDocuments, AppAssertions {
  private final Map<ClientId, App.Description> published = new ConcurrentHashMap<>();

  /** A new public app, which is known by its document. */
  public ClientId publish(String name, String redirectUri) {
    ClientId id = new ClientId("https://" + Samples.domain().value() + "/client.json");
    published.put(id, new App.Description(id.value(), name, List.of(redirectUri), List.of(), null));
    return id;
  }

  @Override
  public App.Description read(String json) {
    throw new UnsupportedOperationException("Registration is tested over HTTP");
  }

  @Override
  public Optional<App.Description> cached(ClientId id) {
    return Optional.ofNullable(published.get(id));
  }

  @Override
  public App.Description fetch(ClientId id, boolean listed) {
    throw Reason.UPSTREAM_UNAVAILABLE.because("The app's host answered 404.");
  }

  @Override
  public ClientId claimedBy(Secret assertion) {
    throw Reason.INVALID_CLIENT.because("No app here signs.");
  }

  @Override
  public Assertion verify(ClientId app, App.Keys keys, boolean listed, Secret assertion) {
    throw Reason.INVALID_CLIENT.because("No app here signs.");
  }
}
