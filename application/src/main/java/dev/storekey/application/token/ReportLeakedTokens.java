package dev.storekey.application.token;

import dev.storekey.application.port.Throttle;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenText;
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
  private final Throttle throttle;

  public ReportLeakedTokens(RevokeCliToken revoke, Throttle throttle) {
    this.revoke = revoke;
    this.throttle = throttle;
  }

  /**
   * Revokes each genuine token, in order.
   *
   * @throws Refusal {@code rate_limited}, with how many of the list were {@code examined}
   */
  public void report(List<Secret> found, Device from) {
    Set<TokenId> seen = new HashSet<>();
    for (int i = 0; i < found.size(); i++) {
      TokenText text = RevokeCliToken.tokenIn(found.get(i)).orElse(null);
      if (text != null && seen.add(text.id()) && !revoke.revokeLeaked(text)) {
        countFruitlessLookup(from, i + 1);
      }
    }
  }

  private void countFruitlessLookup(Device from, long examined) {
    try {
      throttle.ration("leak report " + from.network(), FRUITLESS_LOOKUPS_PER_MINUTE);
    } catch (Refusal limited) {
      throw limited.with("examined", examined);
    }
  }
}
