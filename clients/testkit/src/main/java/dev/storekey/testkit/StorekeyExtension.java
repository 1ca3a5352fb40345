package dev.storekey.testkit;

import dev.storekey.client.Decision;
import dev.storekey.client.Need;
import dev.storekey.client.StorekeyAdmin;
import dev.storekey.client.StorekeyClient;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs Storekey's own use cases and HTTP API on a port of loopback, with all data in memory.
 *
 * <pre>
 * &#64;RegisterExtension
 * static final StorekeyExtension storekey = StorekeyExtension.create().withScopes("orders:write");
 *
 * String token = storekey.account("acme").shop("shop.acme.test").token("orders:write");
 * </pre>
 *
 * <p>The server starts when it is first needed. In a static field it serves a whole class, whose
 * tests share its data and its clock. In an instance field each test has a new one. An outage or a
 * delay ends with its test.
 */
public final class StorekeyExtension
    implements BeforeAllCallback, AfterEachCallback, AfterAllCallback, AutoCloseable {
  private final List<String> scopes;
  private final List<String> resources;
  private final String serviceKey = UUID.randomUUID().toString();
  private final TestClock clock = new TestClock();

  private volatile boolean down;
  private volatile Duration delay = Duration.ZERO;
  private @Nullable RunningServer server;

  /** The outermost test class that the server is for; null if it is for one test. */
  private @Nullable ExtensionContext testClass;

  private StorekeyExtension(List<String> scopes, List<String> resources) {
    this.resources = resources;
    this.scopes = scopes;
  }

  /** A Storekey that has only the built-in scopes. */
  public static StorekeyExtension create() {
    return new StorekeyExtension(List.of(), List.of());
  }

  /**
   * A new extension that also has these scopes. An {@code OWNER} and a {@code MEMBER} hold them,
   * and a {@code MERCH} does not.
   */
  public StorekeyExtension withScopes(String... names) {
    return new StorekeyExtension(
        Stream.concat(scopes.stream(), Stream.of(names)).toList(), resources);
  }

  /**
   * A new extension that also has the resources at these addresses, each with every scope. See
   * {@link TestMember#appTokenFor}.
   */
  public StorekeyExtension withResources(String... uris) {
    return new StorekeyExtension(
        scopes, Stream.concat(resources.stream(), Stream.of(uris)).toList());
  }

  /**
   * The server's address, to give to the application. It can be asked for before any test starts.
   */
  public URI url() {
    return server().url();
  }

  /** The key of its service API. */
  public String serviceKey() {
    return serviceKey;
  }

  /** A client of this server. */
  public StorekeyClient client() {
    return server().client();
  }

  /** A client of its service API, for what {@link TestAccount} does not cover. */
  public StorekeyAdmin admin() {
    return server().admin();
  }

  /** The account with this id, which is made if it is new. */
  public TestAccount account(String id) {
    return new TestAccount(server(), admin().provision(id));
  }

  /** The server's clock. */
  public TestClock clock() {
    return clock;
  }

  /**
   * Ends a session, revokes a token or removes a legacy key.
   *
   * @param credential as the test kit gave it, with no {@code Bearer} before it
   */
  public void revoke(String credential) {
    if (client().check("Bearer " + credential, Need.scopes()) instanceof Decision.Refused refused
        && refused.code().matches("invalid_credential|authentication_required")) {
      throw new IllegalArgumentException(
          "That is no credential of this server's. Give it alone, with no \"Bearer\" before it.");
    }
    server().revoke(credential);
  }

  /** Makes the store fail, so that the server answers 503. Make accounts and credentials first. */
  public void startOutage() {
    down = true;
  }

  /**
   * Makes each use of the store wait this long, or until {@link #recover()}. A check uses it
   * several times.
   */
  public void slowDown(Duration wait) {
    delay = wait;
  }

  /** Ends an outage or a delay. */
  public void recover() {
    down = false;
    delay = Duration.ZERO;
  }

  /**
   * Stops the server, as if its process had ended. Its data is gone, and the next use starts a new
   * one on another port. JUnit calls this for you.
   */
  @Override
  public synchronized void close() {
    recover();
    clock.reset();
    if (server != null) {
      server.close();
      server = null;
    }
  }

  @Override
  public synchronized void beforeAll(ExtensionContext context) {
    testClass = testClass == null ? context : testClass;
  }

  @Override
  public synchronized void afterEach(ExtensionContext context) {
    recover();
    if (testClass == null) {
      close();
    }
  }

  @Override
  public synchronized void afterAll(ExtensionContext context) {
    if (context.equals(testClass)) {
      testClass = null;
      close();
    }
  }

  private synchronized RunningServer server() {
    if (server == null) {
      server = new RunningServer(scopes, resources, serviceKey, clock, this::storeAnswers);
    }
    return server;
  }

  private boolean storeAnswers() {
    long start = System.nanoTime();
    while (System.nanoTime() - start < delay.toNanos() && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
    }
    return !down;
  }
}
