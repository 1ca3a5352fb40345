package dev.storekey.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.bootstrap.Server;
import dev.storekey.bootstrap.doctor.Doctor;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.Variables;
import dev.storekey.bootstrap.wiring.Contexts;
import io.micronaut.context.ApplicationContext;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Runs the server's own wiring in the test's JVM. Unless {@code STOREKEY_STORE} names a store, it
 * is on a {@link MemoryStore}, which outlives a restart.
 */
final class InProcess implements Runner {
  private final Path folder;
  private final Map<String, String> settings;
  private final MemoryStore memory = new MemoryStore();
  private final Server server = new Server();
  private long logStart;

  InProcess(Path folder, Map<String, String> settings) {
    this.folder = folder;
    this.settings = settings;
  }

  @Override
  public void start(String command) {
    logStart = CapturedLog.end();
    Settings read = Settings.read(new Variables(environment()), command.equals("dev"));
    ApplicationContext context =
        settings.containsKey("STOREKEY_STORE")
            ? Contexts.forServer(read)
            : Contexts.forTests(read, memory);
    AwsStandIns.during(settings, () -> server.start(read, context));
  }

  @Override
  public String refusalToStart(String command) {
    RuntimeException failure = catchThrowableOfType(RuntimeException.class, () -> start(command));
    stop();
    assertThat(failure).as("a refusal to start").isNotNull();
    String line = StartupException.within(failure).orElseThrow(() -> failure).getMessage();
    assertThat(line).hasLineCount(1);
    return line;
  }

  @Override
  public String diagnosis(int exitCode) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try {
      boolean passed =
          AwsStandIns.during(
              settings, () -> Doctor.examine(environment(), new PrintStream(printed, true, UTF_8)));
      assertThat(passed ? 0 : 2).as(printed.toString(UTF_8)).isEqualTo(exitCode);
      return printed.toString(UTF_8);
    } finally {
      CapturedLog.install(); // The doctor has set up a log of its own.
    }
  }

  /** It includes the lines of the JVM's other nodes, since they share one log. */
  @Override
  public String log() {
    return CapturedLog.from(logStart);
  }

  /** Shuts it down as SIGTERM would. */
  @Override
  public void stop() {
    server.close();
  }

  private Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(settings);
    environment.putIfAbsent("STOREKEY_DATA_DIR", folder.resolve(".storekey").toString());
    return environment;
  }
}
