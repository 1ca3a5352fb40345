package dev.storekey.testkit;

import dev.storekey.client.Decision;
import dev.storekey.client.Need;
import java.time.Duration;

/**
 * For {@code testing/bench/testkit}: prints the milliseconds that a JVM's first two servers take to
 * listen, and then to pass a new token.
 */
public final class ReadyTime {
  private ReadyTime() {}

  public static void main(String[] arguments) {
    System.out.println(timesOfANewServer() + " " + timesOfANewServer());
  }

  private static String timesOfANewServer() {
    long start = System.nanoTime();
    try (StorekeyExtension storekey = StorekeyExtension.create().withScopes("orders:write")) {
      storekey.url();
      long listening = millisSince(start);
      String token = storekey.account("acme").shop("shop.acme.test").token("orders:write");
      if (storekey.client().check("Bearer " + token, Need.scopes("orders:write").onAnyShop())
          instanceof Decision.Refused refused) {
        throw new AssertionError(refused);
      }
      return listening + " " + millisSince(start);
    }
  }

  private static long millisSince(long start) {
    return Duration.ofNanos(System.nanoTime() - start).toMillis();
  }
}
