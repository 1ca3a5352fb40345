package dev.storekey.bootstrap.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.bootstrap.harness.Client;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Many copies of one request, each on a connection of its own, whose replies are read only when
 * asked for.
 */
final class Flood implements AutoCloseable {
  private final List<Socket> sockets = new ArrayList<>();

  /** {@code head} is the method and the path. A body that is not JSON is a form. */
  Flood(int count, Client caller, String head, String body) throws IOException {
    URI server = URI.create(caller.url());
    StringBuilder request =
        new StringBuilder(head + " HTTP/1.1\r\nHost: " + server.getAuthority() + "\r\n");
    caller.headers().forEach((name, value) -> request.append(name + ": " + value + "\r\n"));
    if (body != null) {
      request.append(
          "Content-Type: application/"
              + (body.startsWith("{") ? "json" : "x-www-form-urlencoded")
              + "\r\nContent-Length: "
              + body.length()
              + "\r\n");
    }
    byte[] bytes = (request + "\r\n" + (body == null ? "" : body)).getBytes(UTF_8);
    for (int i = 0; i < count; i++) {
      Socket socket = new Socket();
      sockets.add(socket);
      socket.setReceiveBufferSize(4096);
      socket.setSoTimeout(60_000);
      socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), server.getPort()));
    }
    for (Socket socket : sockets) {
      socket.getOutputStream().write(bytes);
    }
  }

  /** How many got each status. Nothing more of a reply is read. */
  Map<Integer, Long> statuses() throws IOException {
    Map<Integer, Long> counts = new TreeMap<>();
    for (Socket socket : sockets) {
      String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
      counts.merge(
          start.isEmpty() ? 0 : Integer.parseInt(start.substring("HTTP/1.1 ".length())),
          1L,
          Long::sum);
    }
    return counts;
  }

  @Override
  public void close() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
  }
}
