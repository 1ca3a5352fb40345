package dev.storekey.domain.access;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.ShopDomain;

/**
 * How many times an account has removed each domain. It is part of the account, which every check
 * reads anyway, so one write takes a shop out of every credential, limit and invite.
 *
 * @param text as it is stored: for each domain, a hash of it, a colon, the count and a space. It is
 *     searched rather than parsed, since most checks need none of it.
 */
public record RemovedShops(String text) {
  public static final RemovedShops NONE = new RemovedShops("");

  /** An account that has removed this many domains may go on removing, and registers no more. */
  public static final int MAX_DOMAINS = 5000;

  private static final int HASH_BYTES = 8;

  /** The generation of a shop that is registered under this domain now. */
  public int countOf(ShopDomain domain) {
    if (text.isEmpty()) {
      return 0;
    }
    String key = keyOf(domain);
    int at = text.indexOf(key);
    return at < 0 ? 0 : Integer.parseInt(text, at + key.length(), text.indexOf(' ', at), 10);
  }

  public boolean includes(ShopDomain domain, int generation) {
    return generation < countOf(domain);
  }

  /** These and one more. A repeat changes nothing. */
  public RemovedShops plus(ShopDomain domain, int generation) {
    String key = keyOf(domain);
    return includes(domain, generation)
        ? this
        : new RemovedShops(
            text.replace(key + countOf(domain) + " ", "") + key + (generation + 1) + " ");
  }

  /** What is left of the set. */
  public ShopSet takenFrom(ShopSet shops) {
    return !text.isEmpty() && shops instanceof ShopSet.Listed listed
        ? listed.keeping((domain, generation) -> !includes(domain, generation))
        : shops;
  }

  public Grant takenFrom(Grant grant) {
    return text.isEmpty() ? grant : grant.cappedAt(takenFrom(grant.shops()));
  }

  /** Refuses a new shop whose removal there might be no room to record. */
  public void requireRoomFor(ShopDomain domain) {
    if (countOf(domain) == 0 && text.chars().filter(c -> c == ' ').count() >= MAX_DOMAINS) {
      throw Refusal.invalid(
          "domain",
          "cannot be added, since this workspace has removed "
              + MAX_DOMAINS
              + " other domains, which is the most that it can remember");
    }
  }

  private static String keyOf(ShopDomain domain) {
    return Sha256.hex(domain.value(), HASH_BYTES) + ":";
  }
}
