package dev.storekey.application.publishing;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.port.publishing.Shopify.CallFailed;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Swaps a shop's expiring token for a new one. A refresh token works once, so a lease ensures that
 * only one node uses it.
 */
public final class RefreshShopToken {
  private static final Duration LEASE = Duration.ofSeconds(30);

  private final ShopifyLinks links;
  private final Shopify shopify;
  private final Vault vault;
  private final InstantSource clock;

  /**
   * New tokens that could not be stored yet, by link id. There is no other copy, so they are kept
   * here for the next attempt.
   */
  private final Map<String, ShopifyLink.Tokens> unsaved = new ConcurrentHashMap<>();

  public RefreshShopToken(ShopifyLinks links, Shopify shopify, Vault vault, InstantSource clock) {
    this.links = links;
    this.shopify = shopify;
    this.vault = vault;
    this.clock = clock;
  }

  ShopifyLink refresh(ShopifyLink link) throws CallFailed {
    ShopifyLink.Tokens fresh = unsaved.get(link.id());
    if (fresh == null) {
      fresh = spendRefreshToken(link);
      unsaved.put(link.id(), fresh);
    }
    ShopifyLink.Tokens tokens = fresh;
    Optional<ShopifyLink> saved =
        new ChangeShopifyLink(links).change(link, stored -> stored.with(tokens));
    unsaved.remove(link.id());
    return saved.orElseThrow(
        () -> new CallFailed(CallFailed.Kind.BUSY, "The shop was linked anew."));
  }

  Secret open(ShopifyLink link, Sealed token) throws CallFailed {
    return vault
        .open(token, ShopifyLink.sealContext(link.shop(), link.admin()))
        .orElseThrow(
            () ->
                new CallFailed(
                    CallFailed.Kind.REJECTED,
                    "The shop's token was stored under another key ring. Link the shop again."));
  }

  private ShopifyLink.Tokens spendRefreshToken(ShopifyLink link) throws CallFailed {
    Instant now = clock.instant();
    Secret refresh = open(link, requireNonNull(link.tokens().refresh()));
    // The write is conditional on the revision that was read, so it also fails if another node has
    // refreshed the token since.
    if (link.tokens().areLeasedAt(now)
        || !links.advanceTo(link.with(link.tokens().leasedUntil(now.plus(LEASE))))) {
      throw new CallFailed(CallFailed.Kind.BUSY, "Another node is refreshing the shop's token.");
    }
    try {
      return new SealShopTokens(vault)
          .seal(shopify.refresh(link.admin(), refresh), link.shop(), link.admin());
    } catch (CallFailed failure) {
      new ChangeShopifyLink(links)
          .change(link, stored -> stored.with(stored.tokens().leasedUntil(null)));
      throw failure;
    }
  }
}
