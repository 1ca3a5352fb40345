package dev.storekey.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.storekey.cli.failure.Failure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder for secrets, located by the XDG base directory rules and private to its owner. */
public final class PrivateFolder {
  private static final String LOCK = ".lock";

  private final Path path;
  private final String variable;

  private PrivateFolder(Map<String, String> environment, String variable, String underHome) {
    this.variable = variable;
    this.path =
        absolute(environment.get(variable))
            .or(() -> home(environment).map(home -> home.resolve(underHome)))
            .orElseThrow(
                () -> Failure.badUsage("There is no home folder. Set HOME or " + variable + "."))
            .resolve("storekey");
  }

  public static PrivateFolder config(Map<String, String> environment) {
    return new PrivateFolder(environment, "XDG_CONFIG_HOME", ".config");
  }

  public static PrivateFolder cache(Map<String, String> environment) {
    return new PrivateFolder(environment, "XDG_CACHE_HOME", ".cache");
  }

  public Path pathOf(String name) {
    return path.resolve(name);
  }

  public Optional<String> read(String name) {
    try {
      return Optional.of(new String(Files.readAllBytes(pathOf(name)), UTF_8));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw Failure.badUsage("Cannot read " + pathOf(name) + ": " + FileErrors.reason(e) + ".");
    }
  }

  /** Runs {@code work} under the folder's exclusive lock. Every write must be made inside this. */
  public <T> T locked(Supplier<T> work) {
    // The file lock excludes other processes, and synchronized excludes other threads. The lock is
    // released when its process exits, so it cannot go stale.
    synchronized (PrivateFolder.class) {
      try {
        OwnerOnly.makeFolder(path);
        try (FileChannel lock =
            FileChannel.open(pathOf(LOCK), Set.of(CREATE, WRITE), OwnerOnly.file(path))) {
          lock.lock();
          return work.get();
        }
      } catch (IOException e) {
        throw unusable(e);
      }
    }
  }

  public void write(String name, String text) {
    AtomicFile.writePrivate(pathOf(name), text);
  }

  public void delete(String name) {
    try {
      Files.deleteIfExists(pathOf(name));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  public List<String> names() {
    try (Stream<Path> files = Files.list(path)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private Failure unusable(IOException error) {
    return Failure.badUsage(
        "Cannot keep files in " + path + ": " + FileErrors.reason(error) + ".",
        "Set " + variable + " to a folder that you can write to.");
  }

  private static Optional<Path> home(Map<String, String> environment) {
    return absolute(environment.get("HOME")).or(() -> absolute(System.getProperty("user.home")));
  }

  /** Ignores a relative path, which would put secrets in whichever folder the command runs in. */
  private static Optional<Path> absolute(@Nullable String path) {
    return Optional.ofNullable(path).map(Path::of).filter(Path::isAbsolute);
  }
}
