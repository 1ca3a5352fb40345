package dev.storekey.bootstrap;

import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.adapters.local.DemoData;
import dev.storekey.application.authentication.AuthenticateServiceKey;
import dev.storekey.application.authentication.RecogniseLegacyKey;
import dev.storekey.application.port.legacy.LegacyMonitor;
import dev.storekey.application.port.mail.MailMonitor;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.port.settings.IndexFields;
import dev.storekey.application.port.signup.BlockedDomains;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.webhook.WebhookMonitor;
import dev.storekey.application.webhook.ReadWebhookState;
import dev.storekey.bootstrap.moving.StoreFormat;
import dev.storekey.bootstrap.settings.ListenSettings;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.wiring.Background;
import dev.storekey.bootstrap.wiring.Contexts;
import dev.storekey.domain.shared.Entropy;
import io.micronaut.context.ApplicationContext;
import io.micronaut.http.server.exceptions.ServerStartupException;
import io.micronaut.runtime.graceful.GracefulShutdownManager;
import io.micronaut.runtime.server.EmbeddedServer;
import io.micronaut.web.router.Router;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Storekey. */
public final class Server implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Server.class);
  private static final Duration GRACE = Duration.ofSeconds(10);

  /**
   * Buffers come from a pool, and none is tracked for leaks. {@code JAVA_OPTS} can override both.
   */
  private static final Map<String, String> NETTY =
      Map.of("io.netty.allocator.type", "pooled", "io.netty.leakDetection.level", "disabled");

  /** The resources to close at shutdown, most recently started first. */
  private final Deque<AutoCloseable> started = new ArrayDeque<>();

  /**
   * Starts the server, and returns once it is listening. Returns the demo people in the store, if
   * any.
   */
  List<DemoData.Person> start(Settings settings) {
    requireFree(settings.listen());
    NETTY.forEach(System.getProperties()::putIfAbsent);
    return start(settings, Contexts.forServer(settings));
  }

  /** The same, with these beans. It changes nothing that the rest of the JVM shares. */
  public List<DemoData.Person> start(Settings settings, ApplicationContext context) {
    closeLater(context).start();
    InstantSource clock = context.getBean(InstantSource.class);
    Store store = openStoreAndRoutes(context);

    StoreFormat.require(store, settings.store());
    closeLater(context.getBean(Background.class));
    // Create these beans now rather than at the first request, since they read secrets or
    // lists, or register counters.
    Stream.of(
            AuthenticateServiceKey.class,
            IndexFields.class,
            RecogniseLegacyKey.class,
            Groups.class,
            BlockedDomains.class,
            LegacyMonitor.class,
            WebhookMonitor.class,
            MailMonitor.class,
            ReadWebhookState.class)
        .forEach(context::getBean);
    boolean demo = prepareDemoData(settings, store, context.getBean(Entropy.class), clock);

    BackgroundWork.schedule(settings, context, this::closeLater);
    listen(context, settings.listen());
    GracefulShutdownManager requests = context.getBean(GracefulShutdownManager.class);
    closeLater(
        () ->
            requests
                .shutdownGracefully()
                .toCompletableFuture()
                .get(GRACE.toMillis(), TimeUnit.MILLISECONDS));
    return demo ? DemoData.peopleIn(store) : List.of();
  }

  /** Stops listening, finishes the requests and the background work, and then closes the store. */
  @Override
  public synchronized void close() {
    while (!started.isEmpty()) {
      try {
        started.pop().close();
      } catch (Exception e) {
        LOG.warn("Something did not close cleanly", e);
      }
    }
  }

  /** Neither needs the other, and both are slow to start, so each gets a thread. */
  private static Store openStoreAndRoutes(ApplicationContext context) {
    CompletableFuture<Router> routes =
        CompletableFuture.supplyAsync(
            () -> context.getBean(Router.class),
            work -> new Thread(work, "storekey-routes").start());
    try {
      context.getBean(LiveKeys.class);
      return context.getBean(Store.class);
    } finally {
      routes.join();
    }
  }

  private synchronized <T extends AutoCloseable> T closeLater(T resource) {
    started.push(resource);
    return resource;
  }

  private static boolean prepareDemoData(
      Settings settings, Store store, Entropy entropy, InstantSource clock) {
    if (settings.provider() instanceof ProviderSettings.Local) {
      DemoData.seed(store, entropy, clock.instant());
    }
    boolean demo = DemoData.isIn(store);
    if (demo) {
      settings
          .environment()
          .refuseInProduction(
              settings.store().setting(),
              "names a store that `storekey dev` filled with demo data");
    }
    return demo;
  }

  /** Checks that the port is free before anything is written. */
  private static void requireFree(ListenSettings listen) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(listen.host(), listen.port()));
    } catch (IOException e) {
      throw cannotOpen(listen, e);
    }
  }

  private static void listen(ApplicationContext context, ListenSettings listen) {
    try {
      context.getBean(EmbeddedServer.class).start();
    } catch (ServerStartupException e) {
      throw e.getCause() instanceof BindException taken ? cannotOpen(listen, taken) : e;
    }
  }

  private static StartupException cannotOpen(ListenSettings listen, IOException cause) {
    StartupException refusal =
        Setting.STOREKEY_PORT.wrong(
            listen.port()
                + " cannot be opened on STOREKEY_HOST "
                + listen.host()
                + " ("
                + cause.getMessage()
                + ")");
    refusal.initCause(cause); // FreePort reads it, to tell whether another port would help.
    return refusal;
  }
}
