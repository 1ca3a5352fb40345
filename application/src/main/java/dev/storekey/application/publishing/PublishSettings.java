package dev.storekey.application.publishing;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.port.publishing.Shopify.CallFailed;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.settings.PublishStatus;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopId;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Brings one shop's metafield up to its latest live version. */
public final class PublishSettings {
  /**
   * After this many consecutive attempts the shop is marked as failed, until its next save or the
   * next periodic pass over all linked shops.
   */
  private static final int MAX_TRIES_WHILE_UNREACHABLE = 5;

  private final ShopifyLinks links;
  private final KnownAccounts accounts;
  private final Histories histories;
  private final Shopify shopify;
  private final RefreshShopToken tokens;
  private final InstantSource clock;

  public enum Outcome {
    SETTLED,
    /** Publishing is not retried until the next save, or the next periodic pass over all shops. */
    FAILED,
    TRY_AGAIN
  }

  public PublishSettings(
      ShopifyLinks links,
      KnownAccounts accounts,
      Histories histories,
      Shopify shopify,
      RefreshShopToken tokens,
      InstantSource clock) {
    this.links = links;
    this.accounts = accounts;
    this.histories = histories;
    this.shopify = shopify;
    this.tokens = tokens;
    this.clock = clock;
  }

  /**
   * The shops to check at start-up and periodically, for versions that a restart or a failure left
   * unpublished.
   */
  public List<ShopId> linkedShops() {
    return links.all();
  }

  /**
   * Tries once to publish. {@code tries} is the number of this attempt, counting from 1, since the
   * shop was last settled.
   */
  public Outcome attempt(ShopId shop, int tries) {
    ShopifyLink link = links.find(shop).orElse(null);
    if (link == null) {
      return Outcome.SETTLED;
    }
    Histories.History live = histories.of(accounts.get(link.account()).tenant(), shop, Target.LIVE);
    Optional<Version> latest = live.before(Long.MAX_VALUE, 1).stream().findFirst();
    long version = latest.map(Version::number).orElse(0L);
    try {
      if (Set.of(PublishStatus.PENDING, PublishStatus.FAILED).contains(link.statusOf(version))) {
        publish(link, live).ifPresent(sent -> recordProgress(link, live, sent, null));
      } else if (link.tokens().areGoingStaleAt(clock.instant())) {
        tokens.refresh(link);
      }
      return Outcome.SETTLED;
    } catch (CallFailed failure) {
      if (failure.kind() == CallFailed.Kind.BUSY
          || (failure.kind() == CallFailed.Kind.UNREACHABLE
              && tries < MAX_TRIES_WHILE_UNREACHABLE)) {
        return Outcome.TRY_AGAIN;
      }
      recordProgress(link, live, latest.orElse(null), failure.getMessage());
      return Outcome.FAILED;
    }
  }

  /** Which shop it is and why it failed, for the log. */
  public String failureOf(ShopId shop) {
    return links
        .find(shop)
        .map(
            link ->
                link.domain().value()
                    + ": "
                    + requireNonNullElse(
                        link.progress().failure(), "its token cannot be refreshed."))
        .orElse(shop.value());
  }

  /** Returns the version that was sent; empty if a reset has left none. */
  private Optional<Version> publish(ShopifyLink stored, Histories.History live) throws CallFailed {
    boolean expiring = stored.tokens().needRefreshAt(clock.instant());
    ShopifyLink link = expiring ? tokens.refresh(stored) : stored;
    try {
      return send(link, live);
    } catch (CallFailed failure) {
      if (failure.kind() != CallFailed.Kind.TOKEN_REFUSED
          || expiring
          || link.tokens().refresh() == null) {
        throw failure;
      }
      return send(tokens.refresh(link), live);
    }
  }

  /**
   * Reads the metafield before reading the latest version. If another node publishes a newer
   * version after the metafield is read, this write is refused as stale, so an old version never
   * overwrites a newer one.
   */
  private Optional<Version> send(ShopifyLink link, Histories.History live) throws CallFailed {
    Secret access = tokens.open(link, link.tokens().access());
    Shopify.Metafield seen = shopify.look(link.admin(), access);
    Snapshot head = Snapshot.of(live.head(), SettingsJson.EMPTY);
    if (head.isSaved()) {
      shopify.replace(link.admin(), access, seen, head.settings());
    }
    return Optional.ofNullable(head.version());
  }

  /**
   * Records nothing about a version that a reset has removed, since its number will be used again.
   * A reset changes the link after it empties the history, which makes this check run again.
   *
   * @param version null for a failure in a shop that has no version
   */
  private void recordProgress(
      ShopifyLink link,
      Histories.History live,
      @Nullable Version version,
      @Nullable String failure) {
    ShopifyLink.Progress progress =
        new ShopifyLink.Progress(version == null ? 0 : version.number(), failure);
    new ChangeShopifyLink(links)
        .change(
            link,
            stored ->
                stored.with(
                    version == null || isStillIn(live, version) ? progress : stored.progress()));
  }

  private static boolean isStillIn(Histories.History history, Version version) {
    return history.before(version.number() + 1, 1).contains(version);
  }
}
