package dev.storekey.cli;

import static java.util.stream.Collectors.joining;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.file.FileNames;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Rewords picocli's usage errors, which quote arguments that may be credentials. */
final class UsageErrors {
  private UsageErrors() {}

  static Failure explain(ParameterException error) {
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    return Failure.badUsage(cause(error), "See '" + command + " --help'.");
  }

  private static String cause(ParameterException error) {
    if (error instanceof UnmatchedArgumentException unmatched) {
      return unmatched(unmatched);
    }
    if (error instanceof MissingParameterException missing) {
      return "Missing "
          + missing.getMissing().stream().map(UsageErrors::name).collect(joining(" and "))
          + ".";
    }
    if (error instanceof OverwrittenOptionException repeated) {
      return name(repeated.getOverwritten()) + " is given more than once.";
    }
    if (error.getArgSpec() != null && error.getArgSpec().type() == Path.class) {
      return FileNames.unusable(name(error.getArgSpec()));
    }
    return error.getArgSpec() == null
        ? "The arguments are not understood."
        : name(error.getArgSpec()) + " cannot take that value.";
  }

  private static String unmatched(UnmatchedArgumentException error) {
    boolean wantsCommand = !error.getCommandLine().getSubcommands().isEmpty();
    String cause =
        error.isUnknownOption()
            ? "Unknown option."
            : wantsCommand ? "Unknown command." : "Too many arguments.";
    List<String> near = error.getSuggestions();
    return near.isEmpty() ? cause : cause + " Did you mean " + String.join(" or ", near) + "?";
  }

  private static String name(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      return option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }
    return argument.paramLabel();
  }
}
