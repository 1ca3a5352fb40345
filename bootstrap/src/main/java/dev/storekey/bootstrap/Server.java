package dev.storekey.bootstrap;

import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.adapters.local.DemoData;
import dev.storekey.adapters.local.LocalCodes;
import dev.storekey.adapters.local.LocalProvider;
import dev.storekey.adapters.shopify.Publisher;
import dev.storekey.adapters.web.http.WebSettings;
import dev.storekey.application.port.Store;
import dev.storekey.bootstrap.settings.ListenSettings;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.wiring.Aws;
import dev.storekey.bootstrap.wiring.Background;
import dev.storekey.bootstrap.wiring.CellWiring;
import dev.storekey.bootstrap.wiring.CoreBeans;
import dev.storekey.bootstrap.wiring.KeyWiring;
import dev.storekey.bootstrap.wiring.Parts;
import dev.storekey.bootstrap.wiring.StoreWiring;
import dev.storekey.bootstrap.wiring.WorkspaceWiring;
import dev.storekey.domain.shared.Entropy;
import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.graceful.GracefulShutdownManager;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.InstantSource;
import java.util.concurrent.TimeUnit;

/** A running Storekey. */
final class Server implements AutoCloseable {
  private static final Duration SWEEP_EVERY = Duration.ofHours(1);
  private static final Duration GRACE = Duration.ofSeconds(10);
  private static final InstantSource CLOCK = CoreBeans.CLOCK;

  private final Parts parts = new Parts();

  /** Returns once it is listening, and says whether the store holds the demo data. */
  boolean start(Settings settings) {
    ListenSettings listen = parts.bean(settings).listen();
    requireFree(listen);
    Aws aws = parts.closing(new Aws(settings.aws()));
    LiveKeys keys = parts.bean(openKeys(settings, aws));
    CellWiring.add(parts, settings, aws);
    StoreWiring.add(parts, settings, aws);
    if (settings.provider() instanceof ProviderSettings.Local) {
      LocalProvider local = parts.bean(new LocalProvider(listen.publicUrl(), CLOCK));
      parts.bean(new LocalCodes(local, settings.browsers().login().callback(), CLOCK));
    }
    Background background = parts.bean(new Background());
    WorkspaceWiring.add(parts, settings, aws, background);
    WebSettings web = parts.bean(settings.web());
    parts.properties(web.properties());

    ApplicationContext context = parts.startContext();
    parts.closing(background); // After the last request, and while the store still works.
    Store store = context.getBean(Store.class);
    if (settings.provider() instanceof ProviderSettings.Local) {
      DemoData.seed(store, context.getBean(Entropy.class), CLOCK.instant());
    }
    boolean demo = DemoData.isIn(store);
    if (demo) {
      settings
          .environment()
          .refuseInProduction(
              settings.store().setting(),
              "names a store that `storekey dev` filled with demo data");
    }
    background.every(LiveKeys.RELOAD_EVERY, "Reloading the key ring", keys::reload);
    background.every(SWEEP_EVERY, "Sweeping the store", () -> store.sweep(CLOCK.instant()));
    Publisher publisher = parts.closing(context.getBean(Publisher.class));
    background.execute(publisher::goRound);
    background.every(
        Publisher.ROUND_EVERY, "Going round the shops that are published", publisher::goRound);
    context.getBean(EmbeddedServer.class).start();
    GracefulShutdownManager requests = context.getBean(GracefulShutdownManager.class);
    parts.closing(
        () ->
            requests
                .shutdownGracefully()
                .toCompletableFuture()
                .get(GRACE.toMillis(), TimeUnit.MILLISECONDS));
    return demo;
  }

  /** Stops listening, lets the requests that are under way finish, and then closes the store. */
  @Override
  public void close() {
    parts.close();
  }

  private static LiveKeys openKeys(Settings settings, Aws aws) {
    KeyWiring keys = new KeyWiring(settings.keys(), aws);
    if (KeyWiring.mayGenerate(settings)) {
      keys.generateIfMissing();
    }
    return keys.open(CLOCK);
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
