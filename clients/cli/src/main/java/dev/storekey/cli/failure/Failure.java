package dev.storekey.cli.failure;

import java.util.List;
import java.util.stream.Stream;

/** Ends a command, with lines that say what went wrong and what to do. */
public class Failure extends RuntimeException {
  private final ExitCode exitCode;
  private final List<String> lines;

  public Failure(ExitCode exitCode, List<String> lines) {
    super(String.join(" ", lines));
    this.exitCode = exitCode;
    this.lines = List.copyOf(lines);
  }

  public static Failure badUsage(String... lines) {
    return new Failure(ExitCode.BAD_USAGE, List.of(lines));
  }

  public static Failure refused(String... lines) {
    return new Failure(ExitCode.REFUSED, List.of(lines));
  }

  public static Failure unavailable(String... lines) {
    return new Failure(ExitCode.UNAVAILABLE, List.of(lines));
  }

  public ExitCode exitCode() {
    return exitCode;
  }

  public List<String> lines() {
    return lines;
  }

  /** A failure with the same exit code, and extra lines at the end of its message. */
  public Failure followedBy(String... more) {
    return new Failure(exitCode, Stream.concat(lines.stream(), Stream.of(more)).toList());
  }
}
