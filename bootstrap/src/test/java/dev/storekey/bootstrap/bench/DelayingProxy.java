package dev.storekey.bootstrap.bench;

import dev.storekey.bootstrap.harness.Relay;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * For {@code testing/bench/compare}: a TCP proxy on loopback that adds a delay to each round trip.
 * Its arguments are its own port and the server's. Each byte on its standard input sets the delay,
 * in milliseconds.
 */
public final class DelayingProxy {
  private static volatile long delayNanos;

  private DelayingProxy() {}

  public static void main(String[] args) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    new Thread(DelayingProxy::obey).start();
    try (ServerSocket listener = new ServerSocket(Integer.parseInt(args[0]), 0, loopback)) {
      while (true) {
        link(listener.accept(), new Socket(loopback, Integer.parseInt(args[1])));
      }
    }
  }

  private static void obey() {
    try {
      for (int millis = System.in.read(); millis >= 0; millis = System.in.read()) {
        delayNanos = millis * 1_000_000L;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A request that comes in several pieces is one round trip, so only the first is held back. */
  private static void link(Socket client, Socket server) {
    AtomicBoolean answered = new AtomicBoolean(true);
    BooleanSupplier request =
        () -> {
          if (answered.getAndSet(false)) {
            waitUntil(System.nanoTime() + delayNanos);
          }
          return true;
        };
    BooleanSupplier reply =
        () -> {
          answered.set(true);
          return true;
        };
    new Thread(() -> Relay.carry(client, server, request)).start();
    new Thread(() -> Relay.carry(server, client, reply)).start();
  }

  private static void waitUntil(long due) {
    for (long left = due - System.nanoTime(); left > 0; left = due - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }
}
