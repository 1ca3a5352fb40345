package dev.storekey.bootstrap.doctor;

import dev.storekey.bootstrap.logging.Logging;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.Variables;
import dev.storekey.bootstrap.wiring.Contexts;
import io.micronaut.context.ApplicationContext;
import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import org.slf4j.event.Level;

/** Tries each thing that the settings of {@code storekey serve} name. */
public final class Doctor {
  private Doctor() {}

  /** Prints a line for each thing. True if none failed. */
  public static boolean examine(Map<String, String> environment, PrintStream out) {
    Report report = new Report(out);
    read(environment, report).ifPresent(settings -> examine(settings, report));
    return report.conclude();
  }

  private static Optional<Settings> read(Map<String, String> environment, Report report) {
    try {
      Variables variables = new Variables(environment);
      Settings settings =
          variables.explaining(() -> Settings.read(variables, /* devCommand= */ false));
      report.check(
          "Settings",
          Setting.STOREKEY_CONFIG,
          () ->
              "valid, for "
                  + (settings.environment().isProduction() ? "production." : "development."));
      settings.warnings(variables).forEach(warning -> report.note("Settings", warning + "."));
      return Optional.of(settings);
    } catch (StartupException e) {
      report.fail("Settings", String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static void examine(Settings settings, Report report) {
    Logging.configure(settings.environment(), Level.ERROR);
    try (ApplicationContext clients = Contexts.forDoctor(settings).start()) {
      new NetworkChecks(settings.network(), report).run();
      new ProviderChecks(settings, clients, report).run();
      new StorageChecks(settings, clients, report).run();
      new PlatformChecks(settings, clients, report).run();
    }
  }
}
