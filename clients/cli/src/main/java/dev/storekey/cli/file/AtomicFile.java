package dev.storekey.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.storekey.cli.failure.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/** Writes to a temporary file and renames it, so the target is never left partly written. */
public final class AtomicFile {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes a file that only its owner can read at any point, whatever its earlier permissions. */
  static void writePrivate(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)), OwnerOnly.file(file));
  }

  /**
   * The same, for lines that arrive one by one. If {@code source} throws, the file is left as it
   * was.
   */
  public static void writePrivateLines(Path file, Consumer<Consumer<String>> source) {
    write(
        file,
        out -> {
          PrintWriter lines = new PrintWriter(out, false, UTF_8);
          source.accept(line -> lines.print(line + "\n"));
          if (lines.checkError()) {
            throw new IOException("a write failed, so the disk may be full");
          }
        },
        OwnerOnly.file(file));
  }

  /** With no {@code attributes}, an existing file keeps its permissions. */
  static void write(Path file, Content content, FileAttribute<?>... attributes) {
    try {
      replace(destination(file), content, attributes);
    } catch (IOException e) {
      throw Failure.badUsage("Cannot write " + file + ": " + FileErrors.reason(e) + ".");
    }
  }

  /**
   * Follows symbolic links and refuses pipes and devices, since the rename would replace any of
   * them with a regular file.
   */
  private static Path destination(Path file) throws IOException {
    if (!Files.exists(file) && !Files.isSymbolicLink(file)) {
      return file;
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    return file.toRealPath();
  }

  private static void replace(Path file, Content content, FileAttribute<?>... attributes)
      throws IOException {
    Path tempFile = file.resolveSibling(".storekey-" + UUID.randomUUID() + ".tmp");
    tempFile.toFile().deleteOnExit(); // Ctrl-C runs no finally block.
    try {
      try (FileChannel channel =
          FileChannel.open(tempFile, Set.of(CREATE_NEW, WRITE), attributes)) {
        if (attributes.length == 0) {
          keepPermissions(file, tempFile);
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true); // Otherwise a power cut could keep the rename but lose the content.
      }
      Files.move(tempFile, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(tempFile);
    }
  }

  private static void keepPermissions(Path file, Path tempFile) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(tempFile, PosixFileAttributeView.class);
    if (view != null && Files.exists(file)) {
      view.setPermissions(Files.getPosixFilePermissions(file));
    }
  }
}
