package dev.storekey.bootstrap;

import static java.util.stream.Collectors.toCollection;

import dev.storekey.adapters.local.DemoData;
import dev.storekey.bootstrap.backup.Backup;
import dev.storekey.bootstrap.backup.FolderLock;
import dev.storekey.bootstrap.backup.Installation;
import dev.storekey.bootstrap.backup.Restore;
import dev.storekey.bootstrap.backup.RestoreCommand;
import dev.storekey.bootstrap.doctor.Doctor;
import dev.storekey.bootstrap.logging.Logging;
import dev.storekey.bootstrap.moving.StoreCommands;
import dev.storekey.bootstrap.settings.AwsSettings;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.HiddenCauses;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.NetworkSettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.StorageSettings;
import dev.storekey.bootstrap.settings.Variables;
import dev.storekey.bootstrap.wiring.ConfiguredKeyRing;
import dev.storekey.bootstrap.wiring.Contexts;
import dev.storekey.bootstrap.wiring.CoreFactory;
import io.micronaut.context.ApplicationContext;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's commands. */
public final class Main {
  private static final int BAD_USAGE = 2;

  private static final String USAGE =
      """
      Usage: storekey COMMAND [--config FILE]

        dev            Serve for development, with a local identity provider and demo data.
        serve          Serve with the settings in the environment, or in a YAML file.
        doctor         Try each thing that those settings name, and change nothing.
        keys init      Make the key ring that the settings name, unless there is one.
        backup FILE    Copy the embedded store and its key ring to a new file, while it serves.
        restore FILE   Fill a data folder that has no store from a backup, and end its sessions.
                       It needs --revoke-tokens or --keep-tokens. With no FILE, it does only the
                       ending, in a PostgreSQL or DynamoDB store that you have restored.
        dump FILE      Write all that the store holds to a new file. Stop the servers first.
        load FILE      Fill an empty store of any kind from a dump.
        migrate        Bring a DynamoDB table of an earlier release up to date.
        prepare        Make the cache that lets the server start quickly on this Java.
      """;

  /** Held until the process exits, so that it is not released before the store has closed. */
  private static @Nullable FolderLock folderLock;

  private Main() {}

  public static void main(String[] arguments) {
    List<String> words =
        Stream.of(arguments)
            .flatMap(
                word ->
                    word.startsWith("--config=") ? Stream.of(word.split("=", 2)) : Stream.of(word))
            .collect(toCollection(ArrayList::new));
    Map<String, String> environment = new HashMap<>(System.getenv());
    int option = words.indexOf("--config");
    if (option >= 0 && option + 1 < words.size()) {
      environment.put(Setting.STOREKEY_CONFIG.name(), words.remove(option + 1));
      words.remove(option);
    }
    try {
      run(words, environment);
    } catch (RuntimeException e) {
      // Any other failure is a bug, and is rethrown with its stack trace.
      System.err.println(
          "storekey: " + StartupException.within(e).orElseThrow(() -> e).getMessage());
      System.exit(BAD_USAGE);
    }
  }

  private static void run(List<String> words, Map<String, String> environment) {
    if (words.stream().anyMatch(Set.of("help", "--help", "-h")::contains)) {
      System.out.print(USAGE);
      return;
    }
    if (words.contains("--version")) {
      System.out.println("storekey " + Main.class.getPackage().getImplementationVersion());
      return;
    }
    if (words.size() == 2
        && Set.of("backup", "dump", "load").contains(words.get(0))
        && words.get(1).matches("(?s)[^-].*")) {
      runOnFile(words.get(0), words.get(1), new Variables(environment));
      return;
    }
    RestoreCommand restore =
        words.indexOf("restore") == 0
            ? RestoreCommand.parse(words.subList(1, words.size())).orElse(null)
            : null;
    if (restore != null) {
      System.out.println(restore(restore, new Variables(environment)));
      return;
    }
    switch (String.join(" ", words)) {
      case "dev" -> serve(new Variables(environment), /* devCommand= */ true);
      case "serve" -> serve(new Variables(environment), /* devCommand= */ false);
      case "doctor" -> System.exit(Doctor.examine(environment, System.out) ? 0 : BAD_USAGE);
      case "migrate" -> {
        Variables variables = new Variables(environment);
        System.out.println(new StoreCommands(variables, quietly(variables)).migrate());
      }
      case "keys init" -> initKeys(new Variables(environment));
      default -> {
        System.err.print(USAGE);
        System.exit(BAD_USAGE);
      }
    }
  }

  /** The environment of a command that is not a server, and so logs only warnings. */
  private static Environment quietly(Variables variables) {
    Environment environment = Environment.read(variables, /* devCommand= */ false);
    Logging.configure(environment, org.slf4j.event.Level.WARN);
    return environment;
  }

  private static void runOnFile(String command, String name, Variables variables) {
    Environment environment = quietly(variables);
    Path file = pathOf(name);
    System.out.println(
        switch (command) {
          case "backup" ->
              new Backup(Installation.read(variables, environment), CoreFactory.CLOCK).to(file);

          case "dump" -> new StoreCommands(variables, environment).dump(file);
          default -> new StoreCommands(variables, environment).load(file);
        });
  }

  private static String restore(RestoreCommand command, Variables variables) {
    Environment environment = quietly(variables);
    String file = command.file();
    if (file == null) {
      return new StoreCommands(variables, environment).endRestoredAccess(command.revokeTokens())
          + "\nBefore you let traffic in, repeat each removal and change of role since the backup was made.";
    }
    return new Restore(
            Installation.read(variables, environment),
            store ->
                new StoreCommands(variables, environment, store)
                    .endRestoredAccess(command.revokeTokens()))
        .from(pathOf(file));
  }

  private static Path pathOf(String name) {
    try {
      return Path.of(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new StartupException("FILE " + HiddenCauses.beyondLocale() + ".");
    }
  }

  private static void initKeys(Variables variables) {
    Environment environment = quietly(variables);
    AwsSettings aws = AwsSettings.read(variables);
    try (ApplicationContext context =
        Contexts.forKeyRing(
                KeySettings.read(variables, environment), aws, NetworkSettings.read(variables))
            .start()) {
      ConfiguredKeyRing keys = context.getBean(ConfiguredKeyRing.class);
      String outcome =
          keys.generateIfMissing()
              ? "Made a key ring in %s.%n"
              : "There is a key ring in %s already. It was left as it is.%n";
      System.out.printf(outcome, keys.place());
    }
  }

  private static void serve(Variables variables, boolean devCommand) {
    Settings settings = variables.explaining(() -> Settings.read(variables, devCommand));
    Logging.configure(settings.environment(), settings.logLevel());
    Logger log = LoggerFactory.getLogger(Main.class);
    Server server = new Server();
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "storekey-shutdown"));
    lockDataFolder(settings); // Waits for a restore that is under way.
    List<DemoData.Person> demoPeople = variables.explaining(() -> server.start(settings));
    lockDataFolder(settings); // On a first start, there was no folder yet.

    settings.warnings(variables).forEach(warning -> log.warn("{}", warning));
    settings.network().problems().forEach(problem -> log.warn("{} It is ignored.", problem));
    log.info("Storekey is ready at {}", settings.listen().publicUrl());
    if (devCommand) {
      System.out.println(DevBanner.text(settings, demoPeople));
    }
  }

  private static void lockDataFolder(Settings settings) {
    if (folderLock == null
        && settings.store() instanceof StorageSettings.Embedded embedded
        && Files.isDirectory(embedded.folder())) {
      folderLock = FolderLock.forServer(embedded);
    }
  }
}
