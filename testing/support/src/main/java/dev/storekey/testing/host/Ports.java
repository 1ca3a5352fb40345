package dev.storekey.testing.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Ports that stay free until a server opens them. They are below the range that the system hands to
 * any socket that asks. Each test JVM claims a block of them by keeping the block's first port
 * open.
 */
final class Ports {
  private static final int FIRST = 20_000;
  private static final int END = 32_000;
  private static final int BLOCK = 200;
  private static final List<ServerSocket> CLAIMS = new ArrayList<>();

  private static int next = FIRST;

  private Ports() {}

  static synchronized int take() {
    try {
      while (next < END) {
        int port = next++;
        Optional<ServerSocket> socket = open(port);
        if (port % BLOCK == 0) {
          socket.ifPresentOrElse(CLAIMS::add, () -> next = port + BLOCK);
        } else if (socket.isPresent()) {
          socket.get().close();
          return port;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new AssertionError("No port from " + FIRST + " to " + END + " is free");
  }

  private static Optional<ServerSocket> open(int port) throws IOException {
    try {
      return Optional.of(new ServerSocket(port, 1, InetAddress.getLoopbackAddress()));
    } catch (BindException e) {
      return Optional.empty();
    }
  }
}
