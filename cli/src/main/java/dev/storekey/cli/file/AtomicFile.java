package dev.storekey.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.storekey.cli.failure.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.UUID;

/** Writes beside a file and then renames, so that the file is always whole: old or new. */
public final class AtomicFile {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Only its owner can read the file, from the first byte on and whatever it allowed before. */
  static void writePrivate(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)), OwnerOnly.file(file));
  }

  /** With no {@code attributes}, a file that is there keeps its permissions. */
  static void write(Path file, Content content, FileAttribute<?>... attributes) {
    try {
      replace(destination(file), content, attributes);
    } catch (IOException e) {
      throw Failure.badUsage("Cannot write " + file + ": " + FileErrors.reason(e) + ".");
    }
  }

  /** A rename would put a plain file in the place of a link, a pipe or a device. */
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
    Path draft = file.resolveSibling(".storekey-" + UUID.randomUUID() + ".tmp");
    draft.toFile().deleteOnExit(); // Ctrl-C runs no finally block.
    try {
      try (FileChannel channel = FileChannel.open(draft, Set.of(CREATE_NEW, WRITE), attributes)) {
        if (attributes.length == 0) {
          keepPermissions(file, draft);
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true); // Or a power cut could keep the rename and lose the content.
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void keepPermissions(Path file, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(file)) {
      view.setPermissions(Files.getPosixFilePermissions(file));
    }
  }
}
