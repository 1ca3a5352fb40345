package dev.storekey.interop;

import dev.storekey.testing.host.Child;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The real tinyproxy, which wants a password. */
final class Tinyproxy implements AutoCloseable {
  static final String PASSWORD = "hunter2-proxy";

  /**
   * A Java option under which {@code localhost} is the only name, and stands for an address that no
   * test's server listens on. So such a process reaches those servers only through the proxy.
   */
  static final String NO_OTHER_WAY =
      "-Djdk.net.hosts.file=" + Child.write(Child.newFolder().resolve("hosts"), "::1 localhost\n");

  final int port = Child.freePort();
  private final Child process;

  Tinyproxy() {
    Path folder = Child.newFolder();
    Path settings =
        Child.write(
            folder.resolve("tinyproxy.conf"),
            "Listen 127.0.0.1\nPort %d\nBasicAuth storekey %s\nLogLevel Info\n"
                .formatted(port, PASSWORD));
    process =
        new Child(folder, Map.of(), List.of("tinyproxy", "-d", "-c", settings.toString()))
            .awaitOutput("Accepting connections");
  }

  String url() {
    return "http://storekey:" + PASSWORD + "@127.0.0.1:" + port;
  }

  /** Whether it has been asked for a tunnel to this https address. */
  boolean tunnelledTo(String url) {
    return process.output().contains("CONNECT " + URI.create(url).getAuthority() + " ");
  }

  @Override
  public void close() {
    process.close();
  }
}
