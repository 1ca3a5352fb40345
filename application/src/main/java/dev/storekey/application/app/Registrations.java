package dev.storekey.application.app;

import static java.util.stream.Collectors.joining;

import dev.storekey.application.concurrent.RecentlyUsed;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.policy.RedirectUri;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.SecretHash;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps the apps that have registered themselves, for as long as they are in use. */
public final class Registrations {
  static final String PREFIX = "app_";
  private static final Duration KEPT_UNUSED = Duration.ofDays(1);

  /** Longer than a grant lasts unused. */
  private static final Duration KEPT_AFTER_USE = Duration.ofDays(90);

  /** When this node last kept each, so that most refreshes write nothing here. */
  private final RecentlyUsed<ClientId, Instant> keptOn = new RecentlyUsed<>(1000);

  private final ExpiringValues values;
  private final InstantSource clock;

  public Registrations(ExpiringValues values, InstantSource clock) {
    this.values = values;
    this.clock = clock;
  }

  public void add(App app) {
    values.put(keyOf(app.id()), textOf(app), clock.instant().plus(KEPT_UNUSED));
  }

  public Optional<App> find(ClientId id) {
    return values.get(keyOf(id), clock.instant()).map(text -> appIn(id, text));
  }

  /** Says that the app has been given tokens. It does nothing for an app that did not register. */
  void keep(ClientId id) {
    Instant now = clock.instant();
    if (id.value().startsWith(PREFIX)
        && keptOn.get(id).filter(now.minus(KEPT_UNUSED)::isBefore).isEmpty()) {
      values
          .get(keyOf(id), now)
          .ifPresent(text -> values.put(keyOf(id), text, now.plus(KEPT_AFTER_USE)));
      keptOn.put(id, now);
    }
  }

  private static String keyOf(ClientId id) {
    return "app " + id.value();
  }

  private static String textOf(App app) {
    return String.join(
        "\n",
        app.name(),
        String.valueOf(app.isPublic()),
        app.secret() == null ? "" : app.secret().hex(),
        app.keys() == null ? "" : Objects.toString(app.keys().address(), ""),
        app.redirects().stream().map(RedirectUri::text).collect(joining(" ")));
  }

  private static App appIn(ClientId id, String text) {
    String[] lines = text.split("\n", -1);
    return new App(
        id,
        lines[0],
        Stream.of(lines[4].split(" ", -1)).map(RedirectUri::parse).toList(),
        lines[2].isEmpty() ? null : new SecretHash(lines[2]),
        lines[3].isEmpty() ? null : new App.Keys(URI.create(lines[3]), null),
        Boolean.parseBoolean(lines[1]));
  }
}
