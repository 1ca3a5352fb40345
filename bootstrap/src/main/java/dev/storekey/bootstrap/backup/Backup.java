package dev.storekey.bootstrap.backup;

import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.sql.sqlite.SqliteSnapshot;
import dev.storekey.bootstrap.settings.StartupException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * {@code storekey backup}: saves a consistent snapshot of the embedded store, and its key ring,
 * while the server keeps running.
 */
public final class Backup {
  private final Installation source;
  private final InstantSource clock;

  public Backup(Installation source, InstantSource clock) {
    this.source = source;
    this.clock = clock;
  }

  /**
   * Writes the backup and returns a message for the operator. If it throws, there is no new file.
   */
  public String to(Path file) {
    Path store = source.store().file();
    if (Files.notExists(store)) {
      throw source
          .store()
          .setting()
          .wrong("names a folder with no store to back up: there is no " + store);
    }
    Path folder = NewFile.folderFor(file, "backup");
    try (TempFolder temp = TempFolder.in(folder)) {
      Instant takenAt = clock.instant().truncatedTo(ChronoUnit.SECONDS);
      Path snapshot = temp.create("snapshot");
      SqliteSnapshot.take(store, snapshot);
      // Read after the snapshot, so that the ring is never older than a session in the store.
      Optional<KeyRing> ring = source.keyFile().map(this::readRing);
      Path tempFile = temp.create("backup");
      BackupFile.write(tempFile, snapshot, new BackupFile.Contents(takenAt, ring));
      BackupFile.read(tempFile, OutputStream.nullOutputStream());
      TempFolder.publish(tempFile, file);
      return "Backed up %s as of %s to %s.%n".formatted(store, takenAt, file)
          + (ring.isPresent()
              ? "It holds the key ring too, so keep it as secret as a password."
              : "It does not hold the key ring, which is in "
                  + source.keys().setting()
                  + ". Keep that safe too.");
    } catch (FileAlreadyExistsException e) {
      throw NewFile.taken(file);
    } catch (SQLException e) {
      throw new StartupException("No backup was made of " + store + ": " + e.getMessage());
    } catch (IOException e) {
      throw new StartupException("The backup could not be written to " + file + " (" + e + ").");
    }
  }

  private KeyRing readRing(Path file) {
    return source
        .withKeyFile(KeyFile::read)
        .orElseThrow(
            () ->
                source
                    .keys()
                    .setting()
                    .wrong(
                        "("
                            + file
                            + ") does not exist, and a backup is not whole without the key ring"));
  }
}
