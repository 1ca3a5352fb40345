package dev.storekey.bootstrap.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** A temporary folder that only its owner can enter. It is deleted when closed, or on Ctrl-C. */
public final class TempFolder implements AutoCloseable {
  private final Path folder;
  private final Thread atExit = new Thread(this::remove, "storekey-scratch");

  private TempFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Creates the folder in {@code parent}. Pass the folder that the finished file will go to, so
   * that both are on the same file system.
   */
  public static TempFolder in(Path parent) throws IOException {
    TempFolder temp = new TempFolder(Files.createTempDirectory(parent, ".storekey-draft-"));
    Runtime.getRuntime().addShutdownHook(temp.atExit);
    return temp;
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  /** A new, empty file with mode 0600. */
  public Path create(String name) throws IOException {
    return Files.createFile(
        file(name),
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
  }

  /**
   * Flushes a finished file to disk and gives it its final name, never replacing an existing file.
   *
   * @throws FileAlreadyExistsException if the name is taken
   */
  public static void publish(Path tempFile, Path target) throws IOException {
    sync(tempFile);
    try {
      // Unlike a rename, a hard link fails atomically if the target already exists.
      Files.createLink(target, tempFile);
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (FileSystemException | UnsupportedOperationException withoutLinks) {
      Files.move(tempFile, target);
    }
    sync(requireNonNull(target.getParent()));
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // Java is exiting already.
    }
  }

  private static void sync(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
      channel.force(true);
    }
  }

  private synchronized void remove() {
    if (Files.notExists(folder)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException | UncheckedIOException e) {
      LoggerFactory.getLogger(TempFolder.class)
          .warn("{} could not be removed: {}", folder, e.toString());
    }
  }
}
