package dev.storekey.cli.command;

import dev.storekey.cli.api.Problem;
import dev.storekey.cli.api.Target;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.terminal.Printer;
import dev.storekey.cli.terminal.Terminal;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** Shows the diff before a write, and asks for confirmation at a terminal if the write is live. */
final class Review {
  @Option(
      names = {"-y", "--yes"},
      description = "Change the live settings without asking.")
  private boolean yes;

  /** Returns what was shown and agreed to; empty if the credential may not read the settings. */
  Optional<Preview> approve(Invocation invocation, Target target, Supplier<Preview> reading) {
    Terminal terminal = invocation.terminal();
    Optional<Printer> screen = target.isLive() && !yes ? terminal.screen() : Optional.empty();
    Optional<Preview> shown = show(reading, screen.orElse(terminal.err()));
    if (screen.isPresent()
        && !terminal.agrees(
            screen.get(), "Change the live settings of " + target.shop().domain() + "?")) {
      throw Failure.badUsage("Cancelled. Nothing was changed.");
    }
    return shown;
  }

  private static Optional<Preview> show(Supplier<Preview> reading, Printer printer) {
    try {
      Preview preview = reading.get();
      if (preview.diff().isEmpty()) {
        printer.line("No differences: the settings will stay as they are.");
      }
      printer.diff(preview.diff().lines());
      return Optional.of(preview);
    } catch (Problem problem) {
      // No scope implies another, so a token may be allowed to write what it cannot read.
      if (!problem.isMissingScope()) {
        throw problem;
      }
      printer.line(
          "No diff can be shown, and no version checked: this credential lacks settings:read.");
      return Optional.empty();
    }
  }
}
