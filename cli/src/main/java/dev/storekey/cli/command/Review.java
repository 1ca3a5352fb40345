package dev.storekey.cli.command;

import dev.storekey.cli.api.Expected;
import dev.storekey.cli.api.Problem;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.terminal.Printer;
import dev.storekey.cli.terminal.Terminal;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The step before a write: show what will change and, if shoppers will see it, ask. */
final class Review {
  @Option(
      names = {"-y", "--yes"},
      description = "Change the live settings without asking.")
  private boolean yes;

  /** Returns the versions that were shown, so that the write changes only what was agreed to. */
  Expected approve(Invocation invocation, Target target, Supplier<Preview> reading) {
    Terminal terminal = invocation.terminal();
    Optional<Printer> screen = target.isLive() && !yes ? terminal.screen() : Optional.empty();
    Expected expected = show(reading, screen.orElse(terminal.err()));
    if (screen.isPresent()
        && !terminal.agrees(
            screen.get(), "Change the live settings of " + target.shop().domain() + "?")) {
      throw Failure.badUsage("Cancelled. Nothing was changed.");
    }
    return expected;
  }

  private static Expected show(Supplier<Preview> reading, Printer printer) {
    try {
      Preview preview = reading.get();
      if (preview.diff().isEmpty()) {
        printer.line("No differences: the new version will hold the same settings.");
      }
      printer.diff(preview.diff().lines());
      return preview.expected();
    } catch (Problem problem) {
      // No scope implies another, so a token may be allowed to write what it cannot read.
      if (!problem.isMissingScope()) {
        throw problem;
      }
      printer.line(
          "No diff can be shown, and no version checked: this credential lacks settings:read.");
      return Expected.nothing();
    }
  }
}
