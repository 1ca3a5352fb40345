package dev.storekey.cli.command;

import dev.storekey.cli.failure.ExitCode;

/** A command that does something, as opposed to one that only groups others. */
public interface Action {
  ExitCode run(Invocation invocation);
}
