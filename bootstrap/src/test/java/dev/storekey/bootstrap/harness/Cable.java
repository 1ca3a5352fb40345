package dev.storekey.bootstrap.harness;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;

/** A TCP link on loopback to another port there, which a test can pull out or freeze. */
public final class Cable implements AutoCloseable {
  public enum State {
    CONNECTED,
    /** As if the server had stopped: connections end at once. */
    CUT,
    /** As if the network had: nothing ends, and nothing arrives. */
    FROZEN
  }

  private final ServerSocket listener;
  private volatile int target;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Queue<Socket> sockets = new ConcurrentLinkedQueue<>();
  private volatile State state = State.CONNECTED;
  private volatile Duration delay = Duration.ZERO;

  public Cable(int target) {
    this.target = target;
    try {
      listener = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    threads.execute(this::accept);
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** Ends every connection, and leads new ones to another port, as when an address moves. */
  public void moveTo(int port) {
    target = port;
    set(State.CUT);
    set(State.CONNECTED);
  }

  /** Adds this much to each round trip, half of it each way. */
  public void delayBy(Duration roundTrip) {
    delay = roundTrip.dividedBy(2);
  }

  public void set(State next) {
    boolean lostData = state == State.FROZEN;
    state = next;
    if (next == State.CUT || lostData) {
      for (Socket socket = sockets.poll(); socket != null; socket = sockets.poll()) {
        closeQuietly(socket);
      }
    }
  }

  @Override
  public void close() {
    closeQuietly(listener);
    set(State.CUT);
    threads.shutdownNow();
  }

  private void accept() {
    try {
      while (!listener.isClosed()) {
        Socket client = listener.accept();
        if (state == State.CUT) {
          client.close();
        } else {
          connect(client);
        }
      }
    } catch (IOException | RejectedExecutionException e) {
      closeQuietly(listener);
    }
  }

  private void connect(Socket client) throws IOException {
    try {
      Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
      sockets.addAll(List.of(client, server));
      threads.execute(() -> carry(client, server));
      threads.execute(() -> carry(server, client));
    } catch (ConnectException e) {
      client.close(); // The server has stopped.
    }
  }

  private void carry(Socket from, Socket to) {
    Relay.carry(
        from,
        to,
        () -> {
          LockSupport.parkNanos(delay.toNanos());
          return state == State.CONNECTED;
        });
  }

  private static void closeQuietly(Closeable socket) {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
