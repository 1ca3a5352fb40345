package dev.storekey.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.core.OutputStreamAppender;
import dev.storekey.bootstrap.logging.Logging;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.testing.host.Child;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * The log of the nodes in this JVM, in production's format and at its most talkative. It goes to a
 * file under {@code target/scratch}.
 */
final class CapturedLog {
  private static final Path FILE = Child.newFolder().resolve("in-process.log");

  static {
    install();
  }

  private CapturedLog() {}

  static void install() {
    Logging.configure(new Environment("prod", /* devCommand= */ false), Level.TRACE);
    Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    try {
      ((OutputStreamAppender<?>) root.iteratorForAppenders().next())
          .setOutputStream(new FileOutputStream(FILE.toFile(), /* append= */ true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The position at which the next line will start. */
  static long end() {
    return FILE.toFile().length();
  }

  static String from(long position) {
    try (InputStream log = Files.newInputStream(FILE)) {
      log.skipNBytes(position);
      return new String(log.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
