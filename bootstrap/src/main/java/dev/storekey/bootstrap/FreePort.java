package dev.storekey.bootstrap;

import dev.storekey.bootstrap.settings.StartupException;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;

/**
 * Starts a server on a free port of loopback. The server must know its own address before it
 * listens, so it cannot leave the choice of port to the system.
 */
public final class FreePort {
  static final int ATTEMPTS = 5;

  private FreePort() {}

  /** One try at starting the server. It returns the server's address. */
  @FunctionalInterface
  public interface Attempt {
    URI on(int port) throws IOException;
  }

  /**
   * Returns the server's address. Another socket may take a port before the server opens it, so up
   * to {@value #ATTEMPTS} ports are tried. {@code close} runs after each attempt that fails.
   */
  public static URI startServer(Attempt attempt, Runnable close) throws IOException {
    for (int tried = 1; ; tried++) {
      try {
        return attempt.on(find());
      } catch (IOException | RuntimeException e) {
        close.run();
        boolean taken = e instanceof StartupException && e.getCause() instanceof BindException;
        if (!taken || tried == ATTEMPTS) {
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
