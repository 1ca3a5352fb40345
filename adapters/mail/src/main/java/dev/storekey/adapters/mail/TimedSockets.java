package dev.storekey.adapters.mail;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;

/**
 * Makes sockets that close after a time. Jakarta Mail limits each read, but a server that trickles
 * could hold a try for longer than its claim lasts.
 */
final class TimedSockets extends SocketFactory {
  private final Duration limit;

  TimedSockets(Duration limit) {
    this.limit = limit;
  }

  @Override
  public Socket createSocket() {
    Socket socket = new Socket(Proxy.NO_PROXY);
    CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> close(socket));
    return socket;
  }

  @Override
  public Socket createSocket(String host, int port) {
    throw connectsItself();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress localHost, int localPort) {
    throw connectsItself();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    throw connectsItself();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) {
    throw connectsItself();
  }

  private static void close(Socket socket) {
    try {
      socket.close();
    } catch (IOException e) {
      // It is of no further use either way.
    }
  }

  private static UnsupportedOperationException connectsItself() {
    return new UnsupportedOperationException("Jakarta Mail connects its sockets itself");
  }
}
