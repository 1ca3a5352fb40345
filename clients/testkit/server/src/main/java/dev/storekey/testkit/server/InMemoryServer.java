package dev.storekey.testkit.server;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.FreePort;
import dev.storekey.bootstrap.Server;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.Variables;
import dev.storekey.bootstrap.wiring.Contexts;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.policy.AppPolicy;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.RedirectUri;
import dev.storekey.domain.policy.Resource;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Sets;
import io.micronaut.context.ApplicationContext;
import io.micronaut.inject.qualifiers.Qualifiers;
import io.micronaut.scheduling.TaskExecutors;
import java.io.IOException;
import java.net.URI;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The server's own wiring, over the fake store. Only the JDK's types pass between it and the test
 * kit.
 */
public final class InMemoryServer implements AutoCloseable {
  private final Server server = new Server();
  private final String serviceKey;
  private final TestSetup setup;
  private @Nullable ExecutorService blocking;

  InMemoryServer(String serviceKey, TestSetup setup) {
    this.serviceKey = serviceKey;
    this.setup = setup;
  }

  /**
   * Starts a server on a free port of loopback.
   *
   * @param scopes the application's own, which owners and members hold
   * @param resources the addresses of the application's own
   * @param storeAnswers is asked before each use of the store, and may take its time
   * @return its address, and the means to stop it
   */
  public static Map.Entry<URI, AutoCloseable> start(
      List<String> scopes,
      List<String> resources,
      String serviceKey,
      InstantSource clock,
      BooleanSupplier storeAnswers)
      throws IOException {
    TestSetup setup =
        new TestSetup(
            UnreliableStore.over(new MemoryStore(), storeAnswers),
            withApps(policyWith(scopes), resources),
            clock);
    InMemoryServer inMemory = new InMemoryServer(serviceKey, setup);
    return Map.entry(FreePort.startServer(inMemory::startOn, inMemory::close), inMemory);
  }

  URI startOn(int port) {
    Settings settings =
        Settings.read(
            new Variables(
                Map.of(
                    Setting.STOREKEY_ENV.name(),
                    "test",
                    Setting.STOREKEY_PORT.name(),
                    String.valueOf(port),
                    Setting.STOREKEY_SERVICE_KEYS.name(),
                    serviceKey,
                    Setting.STOREKEY_OIDC_ISSUER.name(),
                    "http://127.0.0.1:" + port + "/no-provider",
                    Setting.STOREKEY_OIDC_CLIENT_ID.name(),
                    "testkit")),
            /* devCommand= */ false);
    ApplicationContext context = Contexts.forTests(settings, setup);
    server.start(settings, context);
    blocking = context.getBean(ExecutorService.class, Qualifiers.byName(TaskExecutors.BLOCKING));
    return settings.listen().publicUrl();
  }

  @Override
  public void close() {
    server.close();
    if (blocking != null) {
      // Micronaut leaves these threads running, and they would keep the JVM alive for a minute.
      blocking.shutdownNow();
    }
  }

  private static Policy policyWith(List<String> scopes) {
    Policy policy = Policy.NONE;
    for (String scope : scopes) {
      try {
        policy = policy.withScope(scope, scope, Set.of(Role.OWNER, Role.MEMBER));
      } catch (Refusal e) {
        throw new IllegalArgumentException(
            "The scope \"" + scope + "\" cannot be added: its " + e.detail());
      }
    }
    return policy;
  }

  private static Policy withApps(Policy policy, List<String> resources) {
    ClientId id = new ClientId("test-app");
    AppPolicy apps =
        AppPolicy.NONE.withApp(
            id,
            new App(
                id,
                "Test app",
                List.of(RedirectUri.parse("http://localhost/callback")),
                null,
                null,
                /* isPublic= */ true));
    for (String uri : resources) {
      try {
        apps =
            apps.withResource(
                new Resource(
                    ResourceUri.parse("address", uri),
                    uri,
                    Sets.minus(policy.scopes().all(), Set.of(Scope.TOKENS_MANAGE))));
      } catch (Refusal e) {
        throw new IllegalArgumentException(
            "The resource \"" + uri + "\" cannot be added: its " + e.detail());
      }
    }
    return policy.withApps(apps);
  }

  record TestSetup(Store store, Policy policy, InstantSource clock) {}
}
