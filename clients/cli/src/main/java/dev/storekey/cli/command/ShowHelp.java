package dev.storekey.cli.command;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The help command. Unlike picocli's, it accepts nested commands, and never echoes an unknown word,
 * which could be a credential.
 */
@Command(name = "help", description = "Show the help of a command.")
final class ShowHelp implements Action {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "COMMAND", description = "The words of a command.")
  private List<String> words = List.of();

  @Override
  public ExitCode run(Invocation invocation) {
    CommandLine command = spec.parent().commandLine();
    for (String word : words) {
      command = command.getSubcommands().get(word);
      if (command == null) {
        throw Failure.badUsage("Unknown command.", "See 'storekey --help'.");
      }
    }
    invocation.terminal().out().lines(command.getUsageMessage(Ansi.OFF).lines().toList());
    return ExitCode.DONE;
  }
}
