package dev.storekey.application.app;

import dev.storekey.application.authentication.AppSettings;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.port.token.AppDocuments;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * Lets anybody register an app (RFC 7591), on a server that is open to apps. It gives no access.
 */
public final class RegisterApp {
  private static final int PER_CALLER_PER_MINUTE = 120;
  private static final int A_MINUTE_IN_ALL = 300;

  /** The app, and the only copy of its secret if it has one. */
  public record Registered(App app, String method, @Nullable Secret secret, Instant at) {}

  private final AppDocuments documents;
  private final Registrations registrations;
  private final AppSettings settings;
  private final RateLimiter rateLimiter;
  private final Entropy entropy;
  private final InstantSource clock;

  public RegisterApp(
      AppDocuments documents,
      Registrations registrations,
      AppSettings settings,
      RateLimiter rateLimiter,
      Entropy entropy,
      InstantSource clock) {
    this.documents = documents;
    this.registrations = registrations;
    this.settings = settings;
    this.rateLimiter = rateLimiter;
    this.entropy = entropy;
    this.clock = clock;
  }

  public Registered register(String json, Device from) {
    if (!settings.open()) {
      throw Reason.NOT_FOUND.because("This server takes only the apps that its platform lists.");
    }
    rateLimiter.count("registration " + from.network(), PER_CALLER_PER_MINUTE);
    rateLimiter.count("registrations", A_MINUTE_IN_ALL);
    App.Description given = documents.read(json);
    // A client that names no method gets a secret, as the RFC says.
    String method = given.methods().isEmpty() ? App.BY_SECRET.get(0) : given.methods().get(0);
    Secret secret = App.BY_SECRET.contains(method) ? entropy.newSecret() : null;
    App app =
        App.registered(
            new ClientId(Registrations.PREFIX + entropy.newId()),
            given,
            method,
            secret == null ? null : secret.hash());
    registrations.add(app);
    return new Registered(app, method, secret, clock.instant());
  }
}
