package dev.storekey.bootstrap;

import static java.util.Objects.requireNonNull;
import static picocli.CommandLine.ScopeType.INHERIT;

import dev.storekey.bootstrap.backup.Backup;
import dev.storekey.bootstrap.backup.Installation;
import dev.storekey.bootstrap.backup.Restore;
import dev.storekey.bootstrap.doctor.Doctor;
import dev.storekey.bootstrap.logging.Logging;
import dev.storekey.bootstrap.moving.StoreCommands;
import dev.storekey.bootstrap.settings.AwsSettings;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.HiddenCauses;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.NetworkSettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.Variables;
import dev.storekey.bootstrap.wiring.ConfiguredKeyRing;
import dev.storekey.bootstrap.wiring.Contexts;
import dev.storekey.bootstrap.wiring.CoreFactory;
import io.micronaut.context.ApplicationContext;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The server's commands. The client's {@code ServerCommand} repeats them, for its help. */
@Command(
    name = "storekey",
    scope = INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    subcommands = Main.Keys.class)
public final class Main {
  private static final int BAD_USAGE = CommandLine.ExitCode.USAGE;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      scope = INHERIT,
      description = "A YAML file of settings.")
  private @Nullable String config;

  private Main() {}

  public static void main(String[] arguments) {
    int exitCode = commandLine().execute(arguments);
    // A server goes on running in its own threads.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              // Any other failure is a bug, and is rethrown with its stack trace.
              System.err.println(
                  "storekey: "
                      + StartupException.within(failure).orElseThrow(() -> failure).getMessage());
              return BAD_USAGE;
            });
  }

  @Command(description = "Serve for development, with a local identity provider and demo data.")
  void dev() {
    Serving.begin(variables(), /* devCommand= */ true);
  }

  @Command(description = "Serve with the settings in the environment, or in a YAML file.")
  void serve() {
    Serving.begin(variables(), /* devCommand= */ false);
  }

  @Command(description = "Try each thing that the server's settings name, and change nothing.")
  void doctor() {
    System.exit(Doctor.examine(environment(), System.out) ? 0 : BAD_USAGE);
  }

  @Command(description = "Copy the embedded store and its key ring to a new file, while it serves.")
  void backup(@Parameters(paramLabel = "FILE") String file) {
    Variables variables = variables();
    Installation installation = Installation.read(variables, quietly(variables));
    System.out.println(new Backup(installation, CoreFactory.CLOCK).to(pathOf(file)));
  }

  @Command(
      description = {
        "Fill a data folder that has no store from a backup, and end its sessions.",
        "With no FILE, only end them, in a PostgreSQL or DynamoDB store that you have restored."
      })
  void restore(
      @Parameters(paramLabel = "FILE", arity = "0..1") @Nullable String file,
      @Option(names = "--revoke-tokens", description = "Revoke tokens, SCIM tokens and invites.")
          boolean revokeTokens,
      @Option(
              names = "--keep-tokens",
              description = "Keep them, those that were revoked after the backup too.")
          boolean keepTokens) {
    if (revokeTokens == keepTokens) {
      throw new StartupException(
          "Nothing was restored. A token, SCIM token or invite that was revoked after the backup"
              + " would work again. Give either --revoke-tokens, which revokes them all, or"
              + " --keep-tokens, if you will repeat those revocations yourself.");
    }
    if (file == null) {
      System.out.println(storeCommands().endRestoredAccess(revokeTokens));
      System.out.println(
          "Before you let traffic in, repeat each removal and change of role since the backup was"
              + " made.");
      return;
    }
    Variables variables = variables();
    Environment environment = quietly(variables);
    Restore restore =
        new Restore(
            Installation.read(variables, environment),
            store ->
                new StoreCommands(variables, environment, store).endRestoredAccess(revokeTokens));
    System.out.println(restore.from(pathOf(file)));
  }

  @Command(description = "Write all that the store holds to a new file. Stop the servers first.")
  void dump(@Parameters(paramLabel = "FILE") String file) {
    System.out.println(storeCommands().dump(pathOf(file)));
  }

  @Command(description = "Fill an empty store of any kind from a dump.")
  void load(@Parameters(paramLabel = "FILE") String file) {
    System.out.println(storeCommands().load(pathOf(file)));
  }

  @Command(description = "Bring a DynamoDB table of an earlier release up to date.")
  void migrate() {
    System.out.println(storeCommands().migrate());
  }

  @Command(description = "Make the cache that lets the server start quickly on this Java.")
  int prepare() {
    System.err.println("storekey: The launcher makes the cache. Run bin/storekey prepare, alone.");
    return BAD_USAGE;
  }

  @Command(name = "keys", description = "Make the key ring, or a service key.")
  static final class Keys {
    @ParentCommand private @Nullable Main main;

    @Command(description = "Make the key ring that the settings name, unless there is one.")
    void init() {
      Variables variables = requireNonNull(main).variables();
      KeySettings settings = KeySettings.read(variables, quietly(variables));
      try (ApplicationContext context =
          Contexts.forKeyRing(
                  settings, AwsSettings.read(variables), NetworkSettings.read(variables))
              .start()) {
        ConfiguredKeyRing keys = context.getBean(ConfiguredKeyRing.class);
        System.out.printf(
            keys.generateIfMissing()
                ? "Made a key ring in %s.%n"
                : "There is a key ring in %s already. It was left as it is.%n",
            keys.place());
      }
    }

    @Command(description = "Print a new service key, and its line for the policy file.")
    void service(
        @Parameters(paramLabel = "NAME") String name,
        @Option(
                names = "--rights",
                paramLabel = "RIGHT",
                required = true,
                split = ",",
                arity = "1..*",
                description = "Any of metrics, introspect, read and admin.")
            List<String> rights) {
      System.out.print(NewServiceKey.describe(name, rights));
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"storekey " + Main.class.getPackage().getImplementationVersion()};
    }
  }

  private Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    if (config != null) {
      environment.put(Setting.STOREKEY_CONFIG.name(), config);
    }
    return environment;
  }

  private Variables variables() {
    return new Variables(environment());
  }

  private StoreCommands storeCommands() {
    Variables variables = variables();
    return new StoreCommands(variables, quietly(variables));
  }

  /** The environment of a command that is not a server, and so logs only warnings. */
  private static Environment quietly(Variables variables) {
    Environment environment = Environment.read(variables, /* devCommand= */ false);
    Logging.configure(environment, Level.WARN);
    return environment;
  }

  private static Path pathOf(String name) {
    try {
      return Path.of(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new StartupException("FILE " + HiddenCauses.beyondLocale() + ".");
    }
  }
}
