package dev.storekey.bootstrap.backup;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.sql.sqlite.SqliteSnapshot;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.StorageSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;

/** {@code storekey restore}: restores a backup to a data folder. It never overwrites a store. */
public final class Restore {
  private final Installation target;
  private final Function<StorageSettings.Embedded, String> endAccess;

  /**
   * {@code endAccess} ends what the backup has brought back into a store, and says what that was.
   */
  public Restore(Installation target, Function<StorageSettings.Embedded, String> endAccess) {
    this.target = target;
    this.endAccess = endAccess;
  }

  /**
   * Restores the backup and returns a message for the operator. The store file is put in place
   * last, so an interrupted restore can be run again.
   */
  @SuppressWarnings("try") // The lock only has to be held.
  public String from(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new StartupException("There is no file " + file + " to restore.");
    }
    Path folder = target.store().folder();
    try (FolderLock lock = FolderLock.exclusive(target.store().createdFolder());
        TempFolder temp = TempFolder.in(folder)) {
      requireNoStore();
      Path tempFile = temp.create("storekey.db");
      BackupFile.Contents contents;
      try (OutputStream store = Files.newOutputStream(tempFile)) {
        contents = BackupFile.read(file, store);
      }
      requireUsable(file, tempFile);
      String keys = contents.ring().map(this::restoreRing).orElseGet(this::requireOwnRing);
      String ended =
          endAccess.apply(new StorageSettings.Embedded(requireNonNull(tempFile.getParent())));
      requireUsable(file, tempFile);
      TempFolder.publish(tempFile, target.store().file());
      return """
          Restored %1$s as of %2$s. %3$s
          %4$s
          Before you let traffic in, repeat each removal and change of role since %2$s.
          "After a restore" in docs/stores.md has the steps."""
          .formatted(target.store().file(), contents.takenAt(), keys, ended);
    } catch (IOException e) {
      throw new StartupException(file + " could not be restored to " + folder + " (" + e + ").");
    }
  }

  private void requireNoStore() {
    List<String> found =
        SqliteSnapshot.filesOf(target.store().file()).stream()
            .filter(part -> Files.exists(part, LinkOption.NOFOLLOW_LINKS))
            .map(part -> String.valueOf(part.getFileName()))
            .toList();
    if (!found.isEmpty()) {
      throw new StartupException(
          target.store().folder()
              + " holds data ("
              + String.join(", ", found)
              + "), which was left as it is. Move that away, or set STOREKEY_DATA_DIR to a new folder.");
    }
  }

  private static void requireUsable(Path file, Path store) throws IOException {
    try {
      if (!SqliteSnapshot.upgrade(store)) {
        throw BackupFile.fromLaterRelease(file);
      }
    } catch (SQLException e) {
      throw BackupFile.damaged(file, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Restores the key ring. An existing ring is kept if it is at least as new as the backup's, so
   * that signing keys which were revoked since the backup stay revoked.
   */
  private String restoreRing(KeyRing saved) {
    Path file =
        target
            .keyFile()
            .orElseThrow(
                () ->
                    target
                        .keys()
                        .setting()
                        .wrong(
                            "is set, but the backup holds a key ring, which can only be restored to a file; unset it for the restore"));
    return target.withKeyFile(
        keys -> {
          if (keys.create(saved)) {
            return "The key ring is in " + file + ".";
          }
          if (!keys.require().dataKey().reveal().equals(saved.dataKey().reveal())) {
            throw new StartupException(
                file
                    + " is the key ring of another store, and was left as it is. Move it away first.");
          }
          return keys.advanceTo(saved).isPresent()
              ? "The key ring in " + file + " is no older than the backup's, and was kept."
              : "The key ring in " + file + " was brought up to the backup's.";
        });
  }

  private String requireOwnRing() {
    if (target.keyFile().isPresent() && target.withKeyFile(KeyFile::read).isEmpty()) {
      throw new StartupException(
          "The backup holds no key ring, as its server kept that outside a file. Set "
              + Setting.STOREFRONT_SESSION_SIGNING_KEY_NAME
              + " as it was set there, or put the ring in "
              + target.keyFile().get()
              + ".");
    }
    return "The backup holds no key ring, so the one in "
        + target.keys().setting()
        + " must be the store's own.";
  }
}
