package dev.storekey.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.TrainingRun;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs {@code storekey.jar} as a process of its own, on a heap of 256 MiB. */
final class PackagedJar implements Runner {
  private static final Path JAR = Child.ROOT.resolve("bootstrap/target/storekey.jar");

  final List<String> javaOptions = new ArrayList<>();
  private final Path folder;
  private final Map<String, String> settings;
  private Child server;

  PackagedJar(Path folder, Map<String, String> settings) {
    this.folder = folder;
    this.settings = settings;
  }

  @Override
  public void start(String command) {
    server = run(command).awaitOutput("Storekey is ready");
  }

  @Override
  public String refusalToStart(String command) {
    String output = outputOf(run(command), 2);
    assertThat(output).hasLineCount(1);
    return output;
  }

  @Override
  public String diagnosis(int exitCode) {
    return outputOf(run("doctor"), exitCode);
  }

  @Override
  public String log() {
    return server.output();
  }

  /** Kills it with SIGKILL. */
  @Override
  public void stop() {
    if (server != null) {
      server.close();
    }
  }

  Child server() {
    return server;
  }

  Child run(String... arguments) {
    List<String> line = java("-XX:SharedArchiveFile=" + classCache());
    line.addAll(javaOptions);
    line.addAll(List.of("-jar", JAR.toString()));
    line.addAll(List.of(arguments));
    return new Child(folder, settings, line);
  }

  /**
   * A cache of classes such as the launcher makes. The first test JVM to need it makes it for all.
   */
  private static synchronized Path classCache() {
    Path cache =
        Path.of("target", "classes-" + JAR.toFile().lastModified() + ".jsa").toAbsolutePath();
    try (FileChannel lock =
        FileChannel.open(
            Path.of(cache + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (Files.notExists(cache)) {
        outputOf(
            new Child(
                Child.newFolder(),
                Map.of(),
                java(
                    "-XX:ArchiveClassesAtExit=" + cache,
                    "-cp",
                    JAR.toString(),
                    TrainingRun.class.getName())),
            0);
      }
      return cache;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> java(String... arguments) {
    List<String> line =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xms128m",
                "-Xmx256m",
                "-Xlog:cds*=off"));
    line.addAll(List.of(arguments));
    return line;
  }

  private static String outputOf(Child command, int exitCode) {
    assertThat(command.exitCode()).as(command.output()).isEqualTo(exitCode);
    return command.output();
  }
}
