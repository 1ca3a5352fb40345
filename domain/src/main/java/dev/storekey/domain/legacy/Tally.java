package dev.storekey.domain.legacy;

/**
 * Counts of requests with legacy keys.
 *
 * @param requests all of them, the denied ones included
 * @param mismatches writes with a key that was meant for reading
 */
public record Tally(long requests, long denied, long mismatches) {
  public static final Tally NONE = new Tally(0, 0, 0);

  public Tally plus(Tally more) {
    return new Tally(requests + more.requests, denied + more.denied, mismatches + more.mismatches);
  }
}
