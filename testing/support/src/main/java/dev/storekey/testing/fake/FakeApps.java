package dev.storekey.testing.fake;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.token.AppAssertions;
import dev.storekey.application.port.token.AppDocuments;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Apps' descriptions, as a test has given them. An assertion is an app's id, a space and an id of
 * its own.
 */
public final class FakeApps implements AppDocuments, AppAssertions {
  private final Map<ClientId, App.Description> published = new ConcurrentHashMap<>();
  private final Map<String, App.Description> registrations = new ConcurrentHashMap<>();

  /** A new public app, which is known by its document. */
  public ClientId publish(String name, String redirectUri) {
    ClientId id = new ClientId("https://" + Samples.domain().value() + "/client.json");
    published.put(id, new App.Description(id.value(), name, List.of(redirectUri), List.of(), null));
    return id;
  }

  /** Text that stands for this description in a registration. */
  public String registrationOf(App.Description description) {
    String text = Samples.unique("registration-");
    registrations.put(text, description);
    return text;
  }

  @Override
  public App.Description read(String json) {
    return requireNonNull(registrations.get(json));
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
    return new ClientId(assertion.reveal().split(" ", 2)[0]);
  }

  @Override
  public Assertion verify(ClientId app, App.Keys keys, boolean listed, Secret assertion) {
    return new Assertion(assertion.reveal(), Samples.NOW.plus(Duration.ofDays(365)));
  }
}
