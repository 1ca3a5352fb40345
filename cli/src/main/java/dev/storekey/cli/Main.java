package dev.storekey.cli;

import dev.storekey.cli.terminal.Streams;

/** The client's commands. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(new Cli(System.getenv(), Streams.ofProcess()).run(arguments).number());
  }
}
