package dev.storekey.adapters.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.storekey.domain.shared.Secret;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A key ring in a file that only its owner can read. A write replaces it whole or not at all. */
public final class KeyFile implements KeyRingSource {
  /** A file lock keeps out other processes, but not other threads of this one. */
  private static final Object THREADS = new Object();

  private final Path file;

  public KeyFile(Path file) {
    this.file = file.toAbsolutePath();
  }

  @Override
  public Optional<KeyRing> read() {
    try {
      return Optional.of(KeyRing.parse(new Secret(new String(Files.readAllBytes(file), UTF_8))));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new KeyRingException("cannot be read (" + e + ")", e);
    }
  }

  @Override
  public boolean create(KeyRing ring) {
    return writeIf(() -> read().isEmpty(), ring);
  }

  @Override
  public Optional<KeyRing> advanceTo(KeyRing next) {
    return writeIf(() -> require().serial() < next.serial(), next) ? Optional.empty() : read();
  }

  private boolean writeIf(BooleanSupplier condition, KeyRing ring) {
    synchronized (THREADS) {
      try {
        // Write to a symbolic link's target, so that the link is not replaced by a file.
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(
              folder,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        Path lockFile = folder.resolve(target.getFileName() + ".lock");
        try (FileChannel lock =
            FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          lock.lock();
          if (!condition.getAsBoolean()) {
            return false;
          }
          replace(folder, target, ring);
          return true;
        }
      } catch (IOException e) {
        throw new KeyRingException("cannot be written (" + e + ")", e);
      }
    }
  }

  private static void replace(Path folder, Path target, KeyRing ring) throws IOException {
    // A temporary file is made with mode 0600, and the move keeps that.
    Path tempFile = Files.createTempFile(folder, ".keys", ".tmp");
    try {
      Files.writeString(
          tempFile, ring.document().reveal(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(tempFile, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(tempFile);
    }
    try (FileChannel entries = FileChannel.open(folder, StandardOpenOption.READ)) {
      entries.force(true);
    }
  }
}
