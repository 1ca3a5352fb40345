package dev.storekey.domain.settings;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A shop's way into Shopify, and how far publishing has got.
 *
 * @param id new each time the platform hands over tokens, so that work on old ones cannot spoil
 *     them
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
   * The shop's tokens. A custom app's has no expiry and no refresh token.
   *
   * @param refreshingUntil a lease: a refresh token works once, so only one node may spend it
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
   * The last live version whose fate is known.
   *
   * @param failure why it did not arrive, if it did not
   */
  public record Progress(long version, @Nullable String failure) {
    public static final Progress NONE = new Progress(0, null);

    /** News of an older version is no news, nor is a failure to repeat what has arrived. */
    Progress after(Progress news) {
      return news.version > version || (news.version == version && failure != null) ? news : this;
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

  public ShopifyLink with(Progress news) {
    return new ShopifyLink(
        shop, account, domain, admin, id, revision + 1, tokens, progress.after(news));
  }

  /** What the tokens are sealed for, so that they cannot be moved to another shop or host. */
  public static String sealContext(ShopId shop, ShopDomain admin) {
    return "shopify " + shop.value() + " " + admin.value();
  }

  /** For a history that has been emptied, whose numbers start again. */
  public ShopifyLink restarted() {
    return new ShopifyLink(shop, account, domain, admin, id, revision + 1, tokens, Progress.NONE);
  }
}
