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

/** A folder for drafts that only its owner can enter. It goes when closed, or at Ctrl-C. */
public final class Scratch implements AutoCloseable {
  private final Path folder;
  private final Thread atExit = new Thread(this::remove, "storekey-scratch");

  private Scratch(Path folder) {
    this.folder = folder;
  }

  /** Inside the folder that the finished file is for, so that both are on one file system. */
  public static Scratch in(Path parent) throws IOException {
    Scratch scratch = new Scratch(Files.createTempDirectory(parent, ".storekey-draft-"));
    Runtime.getRuntime().addShutdownHook(scratch.atExit);
    return scratch;
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  /** A new, empty file with mode 0600. */
  Path create(String name) throws IOException {
    return Files.createFile(
        file(name),
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
  }

  /**
   * Gives a finished draft its real name: whole, on disk, and never in place of another file.
   *
   * @throws FileAlreadyExistsException if the name is taken
   */
  static void publish(Path draft, Path target) throws IOException {
    sync(draft);
    try {
      // Unlike a rename, a link fails if the name was taken a moment ago.
      Files.createLink(target, draft);
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (FileSystemException | UnsupportedOperationException withoutLinks) {
      Files.move(draft, target);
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
      LoggerFactory.getLogger(Scratch.class)
          .warn("{} could not be removed: {}", folder, e.toString());
    }
  }
}
