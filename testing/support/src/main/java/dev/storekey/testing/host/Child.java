package dev.storekey.testing.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process that a test started. Its output goes to a file, and it never outlives the tests. */
public final class Child implements AutoCloseable {
  public static final Path ROOT = Path.of(System.getProperty("storekey.root"));

  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Process process;
  private final Path output;

  /** It sees only the variables that it is given, and none of them may lead it to AWS. */
  public Child(Path folder, Map<String, String> environment, List<String> command) {
    try {
      output = Files.createTempFile(newFolder(), "output", ".log");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile());
      builder.environment().keySet().retainAll(Set.of("PATH", "JAVA_HOME"));
      builder
          .environment()
          .putAll(Map.of("LC_ALL", "C.UTF-8", "AWS_EC2_METADATA_DISABLED", "true"));
      builder.environment().putAll(environment);
      process = builder.start();
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  /** Runs a script under {@code testing/services}, in a folder of its own. */
  public static Child node(Map<String, String> environment, String script, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("node", ROOT.resolve("testing/services").resolve(script).toString()));
    command.addAll(List.of(arguments));
    return new Child(newFolder(), environment, command);
  }

  public static Path newFolder() {
    try {
      return Files.createTempDirectory(Files.createDirectories(Path.of("target", "scratch")), "")
          .toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static int freePort() {
    return Ports.take();
  }

  /** Waits for something that must come about, but not by any promised time. */
  public static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("Gave up waiting for %s", what).isNegative();
      LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
    }
  }

  public Child awaitOutput(String text) {
    await(text, () -> !process.isAlive() || output().contains(text));
    assertThat(output()).contains(text);
    return this;
  }

  public int exitCode() {
    await("the process to end", () -> !process.isAlive());
    return process.exitValue();
  }

  public String output() {
    try {
      return new String(Files.readAllBytes(output), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends SIGTERM. */
  public void terminate() {
    process.destroy();
  }

  /** Sends SIGKILL, and waits for the end. */
  @Override
  public void close() {
    process.destroyForcibly();
    exitCode();
  }
}
