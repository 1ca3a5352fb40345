package dev.storekey.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.Set;
import java.util.stream.Stream;

/** The standard streams, and which of them are terminals. */
public record Streams(BufferedReader in, PrintWriter out, PrintWriter err, Set<Name> terminals) {
  public enum Name {
    IN,
    OUT,
    ERR
  }

  /** Always UTF-8: a backup must not depend on the locale. */
  public static Streams ofProcess() {
    return new Streams(
        new BufferedReader(new InputStreamReader(System.in, UTF_8)),
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), false, UTF_8),
        findTerminals());
  }

  /**
   * Finds which streams are terminals. The launcher script tests each one, and lists them in a
   * system property. Java alone can tell only whether input and output are both terminals, so a
   * push that is piped into {@code tee} would not ask for confirmation.
   */
  @SuppressWarnings(
      "SystemConsoleNull") // The property below keeps null meaningful on Java 22 to 24.
  private static Set<Name> findTerminals() {
    String named = System.getProperty("storekey.terminals");
    if (named != null) {
      return Set.copyOf(
          Stream.of(Name.values()).filter(name -> named.contains(name.name())).toList());
    }
    System.setProperty("jdk.console", "java.base");
    return System.console() == null ? Set.of() : Set.of(Name.values());
  }
}
