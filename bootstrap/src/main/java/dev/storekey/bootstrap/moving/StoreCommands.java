package dev.storekey.bootstrap.moving;

import dev.storekey.adapters.dynamodb.DynamoStore;
import dev.storekey.adapters.keys.DataKeys;
import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.audit.Journal;
import dev.storekey.application.dump.DumpStore;
import dev.storekey.application.dump.EndRestoredAccess;
import dev.storekey.application.dump.Fields;
import dev.storekey.application.dump.LoadStore;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.backup.FolderLock;
import dev.storekey.bootstrap.backup.NewFile;
import dev.storekey.bootstrap.backup.TempFolder;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.StorageSettings;
import dev.storekey.bootstrap.settings.Variables;
import dev.storekey.bootstrap.wiring.ConfiguredKeyRing;
import dev.storekey.bootstrap.wiring.Contexts;
import dev.storekey.bootstrap.wiring.CoreFactory;
import dev.storekey.domain.audit.ChainKey;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * {@code storekey dump}, {@code load} and {@code migrate}, and the last step of {@code restore}.
 * They read only the settings of the store and the key ring, and return a message for the operator.
 */
public final class StoreCommands {
  private final Variables variables;
  private final Environment environment;
  private final StorageSettings settings;

  private interface Work {
    String in(ApplicationContext context) throws IOException;
  }

  public StoreCommands(Variables variables, Environment environment) {
    this(variables, environment, StorageSettings.read(variables, environment));
  }

  /** For another store than the one that the settings name. */
  public StoreCommands(Variables variables, Environment environment, StorageSettings settings) {
    this.variables = variables;
    this.environment = environment;
    this.settings = settings;
  }

  /** If it throws, there is no new file. */
  public String dump(Path file) {
    Path folder = NewFile.folderFor(file, "dump");
    if (settings instanceof StorageSettings.Embedded embedded && Files.notExists(embedded.file())) {
      throw settings
          .setting()
          .wrong("names a folder with no store to dump: there is no " + embedded.file());
    }
    return run(
        "No dump was made.", /* makesTable= */ false, context -> dump(context, folder, file));
  }

  public String load(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new StartupException("There is no file " + file + " to load.");
    }
    return run("The load did not finish.", /* makesTable= */ true, context -> load(context, file));
  }

  public String migrate() {
    if (!(settings instanceof StorageSettings.DynamoDb)) {
      return "There is nothing to do: on this store, a server migrates the tables when it starts.";
    }
    return run(
        "The migration did not finish, and is safe to repeat.",
        /* makesTable= */ false,
        context -> {
          DynamoStore table = context.getBean(DynamoStore.class);
          if (!StoreFormat.isBehind(table, settings)) {
            return "There is nothing to do: the table is up to date.";
          }
          IdleStore.require(table, "Nothing was migrated.");
          table.migrate(step -> new Progress("Step " + step + ": read %,d items."));
          StoreFormat.upgrade(table);
          return "The table is up to date. Nodes can start on it now.";
        });
  }

  /** Ends what a backup has brought back into the store, and says what that was. */
  public String endRestoredAccess(boolean revokeTokens) {
    if (settings instanceof StorageSettings.Embedded embedded && Files.notExists(embedded.file())) {
      throw settings
          .setting()
          .wrong("names a folder with no store; give `storekey restore` the backup's file");
    }
    return run(
        "The restore did not finish, and is safe to repeat.",
        /* makesTable= */ false,
        context -> {
          Store store = context.getBean(Store.class);
          IdleStore idle = IdleStore.require(store, "Nothing was ended.");
          StoreFormat.require(store, settings);
          Journal journal = new ChainedJournal(store, context.getBean(ChainKey.class), event -> {});
          EndRestoredAccess.Ended ended =
              new EndRestoredAccess(store, journal, CoreFactory.CLOCK).run(revokeTokens);
          idle.requireStill("It may have let in what was not ended yet.");
          return String.format(Locale.ROOT, "Sessions ended: %,d. ", ended.sessions())
              + (revokeTokens
                  ? String.format(
                      Locale.ROOT, "Tokens, SCIM tokens and invites revoked: %,d.", ended.tokens())
                  : "Tokens, SCIM tokens and invites were kept, so any that were revoked after the backup work again.");
        });
  }

  private String dump(ApplicationContext context, Path folder, Path file) throws IOException {
    try (TempFolder temp = TempFolder.in(folder)) {
      Path draft = temp.create("dump");
      DumpFile out = fileAt(draft, context);
      Store source = context.getBean(Store.class);
      IdleStore idle = IdleStore.require(source, "No dump was made.");
      DumpStore store = new DumpStore(source);
      StoreFormat.require(source, settings);
      new ChainedJournal(source, context.getBean(ChainKey.class), event -> {}).recordOwed();
      long records =
          out.write(
              store.records().iterator(),
              CoreFactory.CLOCK.instant(),
              new Progress("Dumped %,d records."));
      List<String> foreign = store.foreignTables();
      idle.requireStill("No dump was made.");
      TempFolder.publish(draft, file);
      return String.format(
              Locale.ROOT,
              "Dumped %,d records to %s. Keep it secret, and keep the key ring, which is not in it.",
              records,
              file)
          + (foreign.isEmpty()
              ? ""
              : "\nYour own tables in the tenants' schemas are not in it either: "
                  + Text.clipped(String.join(", ", foreign), 1000)
                  + ".");
    } catch (FileAlreadyExistsException e) {
      throw NewFile.taken(file);
    }
  }

  /** The store is not opened until the file is known to be good. */
  private String load(ApplicationContext context, Path file) throws IOException {
    DumpFile in = fileAt(file, context);
    DumpFile.Summary summary = in.verify();
    String total = String.format(Locale.ROOT, "%,d", summary.records());
    Store store = context.getBean(Store.class);
    IdleStore idle = IdleStore.require(store, "Nothing was loaded.");
    try (Stream<Fields> records = in.records(summary)) {
      new LoadStore(store)
          .from(
              summary.seal(),
              summary.storeFormat(),
              records.iterator(),
              new Progress("Loaded %,d of " + total + " records."));
    }
    if (StoreFormat.isBehind(store, settings)) {
      StoreFormat.upgrade(store);
    }
    idle.requireStill("It may have served a part of the records.");
    return "Loaded "
        + total
        + " records. Servers can start on this store now, with the same key ring.";
  }

  private static DumpFile fileAt(Path file, ApplicationContext context) {
    ConfiguredKeyRing ring = context.getBean(ConfiguredKeyRing.class);
    long serial =
        ring.read(/* mayBeMissing= */ true)
            .orElseThrow(
                () ->
                    ring.setting()
                        .wrong(
                            "("
                                + ring.place()
                                + ") holds no key ring; give this command the one that the dumped store uses"))
            .serial();
    return new DumpFile(file, serial, context.getBean(DataKeys.class));
  }

  @SuppressWarnings("try") // The lock only has to be held.
  private String run(String otherwise, boolean makesTable, Work work) {
    try (FolderLock lock =
            settings instanceof StorageSettings.Embedded embedded
                ? FolderLock.exclusive(embedded.createdFolder())
                : null;
        ApplicationContext context =
            Contexts.forStore(variables, environment, settings, makesTable).start()) {
      return work.in(context);
    } catch (Refusal e) {
      Throwable cause = e.getCause();
      throw new StartupException(
          e.isOutage() && cause != null
              ? otherwise + " The store failed (" + cause.getMessage() + "). Run this again."
              : e.detail());
    } catch (IOException | UncheckedIOException e) {
      throw new StartupException(otherwise + " " + e);
    }
  }
}
