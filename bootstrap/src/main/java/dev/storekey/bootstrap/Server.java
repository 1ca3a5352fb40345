package dev.storekey.bootstrap;

import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.adapters.local.DemoData;
import dev.storekey.adapters.web.http.WebSettings;
import dev.storekey.application.port.Store;
import dev.storekey.bootstrap.settings.ListenSettings;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.wiring.Background;
import dev.storekey.bootstrap.wiring.KeyWiring;
import dev.storekey.bootstrap.wiring.Parts;
import dev.storekey.bootstrap.wiring.ProviderWiring;
import dev.storekey.bootstrap.wiring.StoreWiring;
import dev.storekey.domain.shared.Entropy;
import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.InstantSource;

/** A running Storekey. */
final class Server implements AutoCloseable {
  private static final Duration SWEEP_EVERY = Duration.ofHours(1);

  private final Parts parts = new Parts();

  /** In milliseconds, which is what every store keeps. */
  private final InstantSource clock =
      InstantSource.tick(InstantSource.system(), Duration.ofMillis(1));

  /** Returns once it is listening. */
  void start(Settings settings) {
    ListenSettings listen = settings.listen();
    requireFree(listen);
    StoreWiring.add(parts, settings.store());
    LiveKeys keys = parts.bean(KeyWiring.open(settings.keys(), clock));
    ProviderWiring.add(parts, settings, clock);
    Background background = parts.bean(parts.closing(new Background()));
    WebSettings web =
        parts.bean(
            new WebSettings(
                listen.host(), listen.port(), listen.trustedProxies(), /* checksAreLocal= */ true));
    parts.properties(web.properties());
    parts.bean(settings);
    parts.bean(clock);

    ApplicationContext context = parts.startContext();
    Store store = context.getBean(Store.class);
    if (settings.provider() instanceof ProviderSettings.Local) {
      DemoData.seed(store, context.getBean(Entropy.class), clock.instant());
    } else if (DemoData.isIn(store)) {
      settings
          .environment()
          .refuseInProduction(
              Setting.STOREKEY_STORE,
              "names a store that `storekey dev` has filled with demo data");
    }
    background.every(LiveKeys.RELOAD_EVERY, "Reloading the key ring", keys::reload);
    background.every(SWEEP_EVERY, "Sweeping the store", () -> store.sweep(clock.instant()));
    context.getBean(EmbeddedServer.class).start();
  }

  /** Stops listening, lets the requests that are under way finish, and then closes the store. */
  @Override
  public void close() {
    parts.close();
  }

  /** Before anything is written, and in one line rather than the framework's stack trace. */
  private static void requireFree(ListenSettings listen) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(listen.host(), listen.port()));
    } catch (IOException e) {
      throw Setting.STOREKEY_PORT.wrong(
          listen.port()
              + " cannot be opened on STOREKEY_HOST "
              + listen.host()
              + " ("
              + e.getMessage()
              + ")");
    }
  }
}
