package dev.storekey.cli;

import dev.storekey.cli.terminal.Streams;
import dev.storekey.cli.time.RealTime;

/** The client's commands. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(
        new Cli(System.getenv(), Streams.ofProcess(), new RealTime()).run(arguments).number());
  }
}
