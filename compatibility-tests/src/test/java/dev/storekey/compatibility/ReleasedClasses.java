package dev.storekey.compatibility;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Loads some of Storekey's classes from a release's jars, and everything else from this build. */
final class ReleasedClasses extends URLClassLoader {
  private final Pattern released;

  /** {@code names} matches the classes that are to come from the release. */
  ReleasedClasses(Release release, String names) throws MalformedURLException {
    super(new URL[0], ReleasedClasses.class.getClassLoader());
    this.released = Pattern.compile(names);
    for (Path jar : release.jars()) {
      addURL(jar.toUri().toURL());
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!released.matcher(name).matches()) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}
