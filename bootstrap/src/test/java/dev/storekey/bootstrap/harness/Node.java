package dev.storekey.bootstrap.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.testing.host.Child;
import dev.storekey.testing.standin.StandInProvider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A server with a folder and a port of its own. It runs in the test's JVM, on the memory adapter,
 * unless it is {@link #packaged} or its settings name a store.
 */
public final class Node implements AutoCloseable {
  public static final String SERVICE_KEY = "service-key-0123456789abcdef0123456789";

  public final Path folder = Child.newFolder();
  public final int port = Child.freePort();

  private final Map<String, String> settings = new HashMap<>();

  private final String command;
  private final PackagedJar jar = new PackagedJar(folder, settings);

  /** The interop tests set this property, to run every node from the jar. */
  private Runner runner =
      Boolean.getBoolean("storekey.packaged") ? jar : new InProcess(folder, settings);

  private Node(String command) {
    this.command = command;
    set("STOREKEY_PORT", String.valueOf(port)).set("STOREKEY_SERVICE_KEYS", SERVICE_KEY);
  }

  public static Node dev() {
    return new Node("dev");
  }

  /** In production, trusting this issuer. */
  public static Node serving(String issuer, String clientId) {
    return new Node("serve")
        .set("STOREKEY_OIDC_ISSUER", issuer)
        .set("STOREKEY_OIDC_CLIENT_ID", clientId);
  }

  public static Node serving(Issuer issuer) {
    return serving(issuer.url(), Issuer.CLIENT_ID).set("STOREKEY_PASSWORD_LOGIN", "cognito");
  }

  public static Node serving(StandInProvider provider) {
    return serving(provider.server.url(), StandInProvider.CLIENT_ID)
        .set("STOREKEY_OIDC_CLIENT_SECRET", StandInProvider.CLIENT_SECRET);
  }

  public Node set(String name, String value) {
    settings.put(name, value);
    return this;
  }

  public Node set(Map<String, String> more) {
    settings.putAll(more);
    return this;
  }

  /**
   * From now on it runs from the jar. That takes seconds, so it is for what only a process can
   * show.
   */
  public Node packaged(String... javaOptions) {
    jar.javaOptions.addAll(List.of(javaOptions));
    runner = jar;
    return this;
  }

  public Node onSqlite() {
    return set("STOREKEY_STORE", "embedded");
  }

  public Node start() {
    runner.start(command);
    return this;
  }

  /** The one line with which it refuses to start. */
  public String refusalToStart() {
    return runner.refusalToStart(command);
  }

  /** What {@code storekey doctor} prints, which must end with this exit code. */
  public String diagnosis(int exitCode) {
    return runner.diagnosis(exitCode);
  }

  /** Runs the jar with this node's settings. */
  public Child run(String... arguments) {
    return jar.run(arguments);
  }

  /** The process of a node that is {@link #packaged}. */
  public Child process() {
    return jar.server();
  }

  /** What has been logged since it last started. */
  public String log() {
    return runner.log();
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  public Client anyone() {
    return new Client(url());
  }

  public Client service() {
    return anyone().with("X-API-Key", SERVICE_KEY);
  }

  /** Sends bytes that no HTTP client would, and returns all that comes back. */
  public String raw(String request) {
    return raw(port, request);
  }

  public static String raw(int port, String request) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(30_000);
      socket.getOutputStream().write(request.getBytes(ISO_8859_1));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Kills a packaged node with SIGKILL, and shuts any other down. */
  @Override
  public void close() {
    runner.stop();
  }
}
