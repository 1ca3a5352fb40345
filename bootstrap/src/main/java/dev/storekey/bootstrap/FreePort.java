package dev.storekey.bootstrap;

import dev.storekey.bootstrap.settings.StartupException;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;

/** Finds a port for a server that must know its own address before it listens. */
public final class FreePort {
  static final int ATTEMPTS = 5;

  private FreePort() {}

  /** Starts the server on a port of loopback, and returns its address. */
  @FunctionalInterface
  public interface Start {
    URI on(int port) throws IOException;
  }

  /**
   * Starts the server on a port that was free a moment ago, and returns its address. Any socket may
   * take that port before the server opens it, and then another is tried. A server that fails to
   * start is closed.
   */
  public static URI start(Server server, Start start) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        return start.on(find());
      } catch (RuntimeException e) {
        server.close();
        boolean taken = e instanceof StartupException && e.getCause() instanceof BindException;
        if (!taken || attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private static int find() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
