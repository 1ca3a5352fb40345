package dev.storekey.testing.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/**
 * A proxy on loopback for one tunnel. It keeps the request, and whatever that asks for, it joins
 * the tunnel to one port on loopback.
 */
public final class TunnellingProxy implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private volatile String request = "";

  public TunnellingProxy(int status, int toPort) throws IOException {
    inBackground(() -> serve(status, toPort));
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** The request's first line and headers. */
  public String request() {
    return request;
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void serve(int status, int toPort) throws IOException {
    try (Socket client = listener.accept();
        Socket server = new Socket(InetAddress.getLoopbackAddress(), toPort)) {
      InputStream in = client.getInputStream();
      StringBuilder head = new StringBuilder();
      for (int next = 0; next != -1 && head.indexOf("\r\n\r\n") < 0; head.append((char) next)) {
        next = in.read();
      }
      request = head.toString();
      client.getOutputStream().write(("HTTP/1.1 " + status + " -\r\n\r\n").getBytes(ISO_8859_1));
      inBackground(() -> server.getInputStream().transferTo(client.getOutputStream()));
      in.transferTo(server.getOutputStream());
    }
  }

  private interface SocketWork {
    void run() throws IOException;
  }

  private static void inBackground(SocketWork work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException e) {
                // One side has hung up, which is how a tunnel ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
