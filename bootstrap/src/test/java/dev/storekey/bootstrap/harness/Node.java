package dev.storekey.bootstrap.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.TrainingRun;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.standin.StandInProvider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The packaged jar, running in a folder of its own. */
public final class Node implements AutoCloseable {
  public static final String SERVICE_KEY = "service-key-0123456789abcdef0123456789";

  private static final String JAR = Child.ROOT.resolve("bootstrap/target/storekey.jar").toString();

  /** As the launcher has one. The tests start dozens of servers. */
  private static final Path CLASSES = classCache();

  public final Path folder = Child.newFolder();
  public final int port = Child.freePort();

  private final Map<String, String> settings = new HashMap<>();
  private final List<String> javaOptions = new ArrayList<>();
  private final String command;
  private Child process;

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

  public Node withJavaOption(String option) {
    javaOptions.add(option);
    return this;
  }

  public Node start() {
    process = run(command).awaitOutput("Storekey is ready");
    return this;
  }

  /** The one line with which it refuses to start. */
  public String refusalToStart() {
    Child attempt = run(command);
    assertThat(attempt.exitCode()).as(attempt.output()).isEqualTo(2);
    assertThat(attempt.output()).hasLineCount(1);
    return attempt.output();
  }

  /** What {@code storekey doctor} prints, which must end with this exit code. */
  public String diagnosis(int exitCode) {
    Child doctor = run("doctor");
    assertThat(doctor.exitCode()).as(doctor.output()).isEqualTo(exitCode);
    return doctor.output();
  }

  /** Runs the jar with this node's settings. */
  public Child run(String... arguments) {
    List<String> line = java("-XX:SharedArchiveFile=" + CLASSES);
    line.addAll(javaOptions);
    line.addAll(List.of("-jar", JAR));
    line.addAll(List.of(arguments));
    return new Child(folder, settings, line);
  }

  private static Path classCache() {
    Path cache = Child.newFolder().resolve("storekey.jsa");
    Child training =
        new Child(
            cache.getParent(),
            Map.of(),
            java("-XX:ArchiveClassesAtExit=" + cache, "-cp", JAR, TrainingRun.class.getName()));
    assertThat(training.exitCode()).as(training.output()).isZero();
    return cache;
  }

  private static List<String> java(String... arguments) {
    List<String> line =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-Xlog:cds*=off"));
    line.addAll(List.of(arguments));
    return line;
  }

  public Child process() {
    return process;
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

  /** Kills it with SIGKILL. */
  @Override
  public void close() {
    if (process != null) {
      process.close();
    }
  }
}
