package dev.storekey.cli;

import dev.storekey.cli.api.Problem;
import dev.storekey.cli.command.Action;
import dev.storekey.cli.command.Invocation;
import dev.storekey.cli.command.RootCommand;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.terminal.Redaction;
import dev.storekey.cli.terminal.Streams;
import dev.storekey.cli.terminal.Terminal;
import dev.storekey.cli.time.Time;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command line, with the environment, streams and clock that it is given. */
final class Cli {
  private final Map<String, String> environment;
  private final Streams streams;
  private final Time time;
  private final Redaction redaction = new Redaction();

  Cli(Map<String, String> environment, Streams streams, Time time) {
    this.environment = environment;
    this.streams = streams;
    this.time = time;
  }

  ExitCode run(String... arguments) {
    RootCommand root = new RootCommand();
    Failure failure;
    try {
      ExitCode outcome = dispatch(parser(root).parseArgs(arguments), root);
      requireOutputWritten();
      return outcome;
    } catch (ParameterException e) {
      failure = UsageErrors.explain(e);
    } catch (Failure e) {
      failure = e;
    } catch (RuntimeException e) {
      // Uncaught, this would print unredacted and exit with 1, which means "diff found changes".
      failure = Failure.unavailable("Unexpected error: " + e);
    }
    // After a usage error, the parser may not have got as far as --json.
    boolean json = root.json() || List.of(arguments).contains("--json");
    report(failure, invocation(root).terminal(), json);
    return failure.exitCode();
  }

  private Invocation invocation(RootCommand root) {
    return new Invocation(root, environment, streams, time, redaction);
  }

  private CommandLine parser(RootCommand root) {
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setOut(streams.out())
        .setErr(streams.err());
  }

  private ExitCode dispatch(ParseResult parsed, RootCommand root) {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.DONE;
    }
    List<CommandLine> path = parsed.asCommandLineList();
    CommandLine last = path.get(path.size() - 1);
    if (last.getCommandSpec().userObject() instanceof Action action) {
      return invocation(root).run(action);
    }
    last.usage(streams.err());
    return ExitCode.BAD_USAGE;
  }

  /** Fails if standard output could not be written, as when a backup is sent to a full disk. */
  private void requireOutputWritten() {
    if (streams.out().checkError()) {
      throw Failure.badUsage("The command ran, but its output could not all be written.");
    }
  }

  private static void report(Failure failure, Terminal terminal, boolean json) {
    terminal.err().lines(failure.lines().stream().map(line -> "storekey: " + line).toList());
    if (json) {
      terminal
          .out()
          .json(
              failure instanceof Problem problem
                  ? problem.document()
                  : JsonObject.empty().with("detail", String.join(" ", failure.lines())));
    }
  }
}
