package dev.storekey.domain.settings;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A shop's credentials for Shopify, and how far publishing has got.
 *
 * @param id changes each time the platform supplies tokens, so that work still using the old tokens
 *     cannot overwrite the new ones
 * @param revision counts the changes under that id
 * @param admin the host of the shop's Admin API
 */
public record ShopifyLink(
    ShopId shop,
    AccountId account,
    ShopDomain domain,
    ShopDomain admin,
    String id,
    long revision,
    Tokens tokens,
    Progress progress) {

  /**
   * The shop's tokens. A custom app's access token has no expiry and no refresh token.
   *
   * @param refreshingUntil the end of one node's lease on the refresh token, which works only once
   */
  public record Tokens(
      Sealed access,
      @Nullable Sealed refresh,
      @Nullable Instant expiresAt,
      @Nullable Instant refreshingUntil) {
    private static final Duration MARGIN = Duration.ofMinutes(2);

    /** Well within the 90 days after which Shopify lets an unused refresh token lapse. */
    private static final Duration IDLE_LIMIT = Duration.ofDays(30);

    public boolean needRefreshAt(Instant now) {
      return refresh != null && expiresAt != null && now.plus(MARGIN).isAfter(expiresAt);
    }

    public boolean areGoingStaleAt(Instant now) {
      return needRefreshAt(now.minus(IDLE_LIMIT));
    }

    public boolean areLeasedAt(Instant now) {
      return refreshingUntil != null && now.isBefore(refreshingUntil);
    }

    public Tokens leasedUntil(@Nullable Instant end) {
      return new Tokens(access, refresh, expiresAt, end);
    }
  }

  /**
   * The last live version that was either published or given up on.
   *
   * @param failure why publishing failed; null if it succeeded
   */
  public record Progress(long version, @Nullable String failure) {
    public static final Progress NONE = new Progress(0, null);

    /**
     * Applies a reported outcome, unless it is about an older version, or about a version that has
     * already been published.
     */
    Progress after(Progress reported) {
      return reported.version > version || (reported.version == version && failure != null)
          ? reported
          : this;
    }
  }

  public PublishStatus statusOf(long liveVersion) {
    if (liveVersion == 0) {
      return PublishStatus.NONE;
    }
    if (progress.version() < liveVersion) {
      return PublishStatus.PENDING;
    }
    return progress.failure() == null ? PublishStatus.PUBLISHED : PublishStatus.FAILED;
  }

  public ShopifyLink with(Tokens next) {
    return new ShopifyLink(shop, account, domain, admin, id, revision + 1, next, progress);
  }

  public ShopifyLink with(Progress reported) {
    return new ShopifyLink(
        shop, account, domain, admin, id, revision + 1, tokens, progress.after(reported));
  }

  /** The tokens' encryption context, so that they cannot be decrypted for another shop or host. */
  public static String sealContext(ShopId shop, ShopDomain admin) {
    return "shopify " + shop.value() + " " + admin.value();
  }

  /** Clears the progress after a reset of the shop's history, whose version numbers start again. */
  public ShopifyLink restarted() {
    return new ShopifyLink(shop, account, domain, admin, id, revision + 1, tokens, Progress.NONE);
  }
}
