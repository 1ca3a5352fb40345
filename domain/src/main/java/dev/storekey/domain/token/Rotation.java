package dev.storekey.domain.token;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.function.UnaryOperator;

/**
 * How to replace a token.
 *
 * @param overlap how long the old one goes on working
 */
public record Rotation(Duration overlap, boolean narrowToObserved) {
  private static final Duration MAX_OVERLAP = Duration.ofDays(7);

  public Rotation {
    if (overlap.isNegative() || overlap.compareTo(MAX_OVERLAP) > 0) {
      throw Refusal.invalid("overlap_seconds", "must be from 0 to " + MAX_OVERLAP.toSeconds());
    }
  }

  /**
   * The new token's terms, which exceed neither the old token nor its grantor.
   *
   * @param lookUp gives the account's present shops among some domains
   */
  public TokenTerms termsAfter(
      CliToken old, Grantor grantor, UnaryOperator<ShopSet> lookUp, Instant now) {
    if (old.trust() != null) {
      throw Reason.CANNOT_ROTATE.because(
          "A CI job's token cannot be rotated. The next job gets its own.");
    }
    if (old.app() != null) {
      throw Reason.CANNOT_ROTATE.because(
          "An app renews its own tokens. To replace its grant, revoke it and connect the app again.");
    }
    boolean sameHolder = old.holder().membership().equals(grantor.holder().membership());
    if (TokenStatus.of(old, sameHolder, now) != TokenStatus.ACTIVE) {
      throw notLive();
    }
    Grant wanted = narrowToObserved ? old.observed().partOf(old.grant()) : old.grant();
    if (wanted.scopes().isEmpty()) {
      throw Reason.CANNOT_ROTATE.because(
          "No use of a scope has been seen for this token, so there is nothing to narrow it to. Rotate it as it is, or revoke it.");
    }
    // Of a token for all shops, only the domains that it used are known.
    ShopSet kept = old.grant().coversAllShops() ? lookUp.apply(wanted.shops()) : wanted.shops();
    ShopSet shops = ShopSet.common(kept, grantor.grant().shops());
    return TokenTerms.givenBy(
        grantor,
        new TokenRequest(old.name(), grantor.bestOf(wanted.scopes()), shops, old.lifetime()));
  }

  public static Refusal notLive() {
    return Reason.CANNOT_ROTATE.because(
        "This token no longer works, so it cannot be rotated. Create a new one.");
  }
}
