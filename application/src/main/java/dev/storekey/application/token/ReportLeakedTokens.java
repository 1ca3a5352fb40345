package dev.storekey.application.token;

import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lets anyone report tokens that were found in public, with a rate limit that protects the store.
 */
public final class ReportLeakedTokens {
  /** Reports that revoke a token are not counted, so a flood cannot keep a real leak unreported. */
  private static final int FRUITLESS_LOOKUPS_PER_MINUTE = 1000;

  private final RevokeCliToken revoke;
  private final RateLimiter rateLimiter;
  private final RevokeScimToken scimTokens;

  public ReportLeakedTokens(
      RevokeCliToken revoke, RateLimiter rateLimiter, RevokeScimToken scimTokens) {
    this.revoke = revoke;
    this.rateLimiter = rateLimiter;
    this.scimTokens = scimTokens;
  }

  /**
   * Revokes each genuine token, in order.
   *
   * @throws Refusal {@code rate_limited}, with how many of the list were {@code examined}
   */
  public void report(List<Secret> found, Device from) {
    Set<SecretHash> seen = new HashSet<>();
    for (int i = 0; i < found.size(); i++) {
      Secret text = new Secret(found.get(i).reveal().strip());
      boolean isToken = RevokeCliToken.couldBeOurs(text);
      if ((isToken || RevokeScimToken.isClaimedBy(text))
          && seen.add(text.hash())
          && !(isToken ? revoke.revokeLeaked(text) : scimTokens.revoke(text, Source.LEAK_REPORT))) {
        countFruitlessLookup(from, i + 1);
      }
    }
  }

  private void countFruitlessLookup(Device from, long examined) {
    try {
      rateLimiter.count("leak report " + from.network(), FRUITLESS_LOOKUPS_PER_MINUTE);
    } catch (Refusal limited) {
      throw limited.with("examined", examined);
    }
  }
}
