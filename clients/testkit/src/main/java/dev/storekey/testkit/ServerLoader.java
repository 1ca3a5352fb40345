package dev.storekey.testkit;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Enumeration;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the server from a folder inside the test kit's jar. It sees nothing of the application, and
 * the application nothing of it, so their beans, routes and versions of libraries never meet. No
 * file is written.
 */
final class ServerLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private static final String FOLDER = "META-INF/storekey-testkit";

  /**
   * The server's classes are renamed, so that no tool which scans the class path takes them for the
   * application's.
   */
  private static final String CLASS = ".classdata";

  /** Micronaut lists this folder, by its address, to find its beans. */
  private static final String BEANS = "META-INF/micronaut/";

  private final URL location =
      ServerLoader.class.getProtectionDomain().getCodeSource().getLocation();
  private final ZipFile jar;

  ServerLoader() throws IOException, URISyntaxException {
    super("storekey-testkit", getPlatformClassLoader());
    File file = new File(location.toURI());
    if (!file.isFile()) {
      throw new IOException("The test kit must be on the class path as a jar, and is at " + file);
    }
    jar = new ZipFile(file);
  }

  /**
   * Loads the definitions of Micronaut's beans on another thread, last first, while the caller
   * starts the server. Micronaut loads them in parallel only on three cores or more, so on two this
   * puts the idle core to use.
   */
  void loadBeansAhead() {
    Thread thread = new Thread(this::loadBeans, "storekey-testkit-loader");
    thread.setDaemon(true);
    thread.start();
  }

  private void loadBeans() {
    Deque<String> entries = new ArrayDeque<>();
    jar.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.startsWith(FOLDER + "/" + BEANS) && !name.endsWith("/"))
        .forEach(entries::push);
    entries.forEach(entry -> link(entry.substring(entry.lastIndexOf('/') + 1)));
  }

  /** Asking for its constructors makes Java verify a class, and runs none of its code. */
  private void link(String name) {
    try {
      Constructor<?>[] unused = loadClass(name).getDeclaredConstructors();
    } catch (ClassNotFoundException | LinkageError e) {
      // It needs a library that the kit leaves out, and Micronaut will skip it too.
    }
  }

  /**
   * It looks in the jar first, since asking the JDK for each of thousands of classes would slow the
   * start.
   */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    ZipEntry entry = jar.getEntry(FOLDER + "/" + name.replace('.', '/') + CLASS);
    if (entry == null) {
      return getParent().loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try (InputStream in = jar.getInputStream(entry)) {
        byte[] code = in.readNBytes((int) entry.getSize());
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  @Override
  protected @Nullable URL findResource(String name) {
    if (jar.getEntry(FOLDER + "/" + name) == null) {
      return null;
    }
    // Micronaut takes what follows the last "!/" to be a path from the root.
    String address = "jar:" + location + "!/" + FOLDER + (name.equals(BEANS) ? "!/" : "/") + name;
    try {
      return new URL(address);
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
  }
}
