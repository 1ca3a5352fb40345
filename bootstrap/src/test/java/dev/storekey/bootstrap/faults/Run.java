package dev.storekey.bootstrap.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;

/** How long a fault test runs, and from which seed. {@code bin/faults} asks for the long run. */
final class Run {
  static final boolean LONG = Boolean.getBoolean("faults.long");

  /** It fixes the choices. How threads interleave is the machine's. */
  static final long SEED = Long.getLong("faults.seed", 1);

  private Run() {}

  static int size(int whenShort, int whenLong) {
    return LONG ? whenLong : whenShort;
  }

  static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Adds a line to what {@code bin/faults} prints at the end. */
  static void report(String line) {
    try {
      Files.writeString(
          Path.of("target", "faults.txt"),
          line + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
