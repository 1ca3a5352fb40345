package dev.storekey.cli.command;

import dev.storekey.cli.failure.ExitCode;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "%nTo turn it on: source <(storekey completion)")
final class PrintCompletion implements Action {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec spec;

  @Override
  public ExitCode run(Invocation invocation) {
    CommandSpec root = spec.root();
    invocation
        .terminal()
        .out()
        .lines(AutoComplete.bash(root.name(), root.commandLine()).lines().toList());
    return ExitCode.DONE;
  }
}
