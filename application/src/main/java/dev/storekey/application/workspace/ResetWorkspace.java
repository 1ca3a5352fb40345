package dev.storekey.application.workspace;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.publishing.ChangeShopifyLink;
import dev.storekey.application.tenant.HistorySizes;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.Reason;
import java.time.InstantSource;

/**
 * Puts a workspace's data back as it was when new. Its members, shops, tokens and audit trail stay.
 */
public final class ResetWorkspace {
  private final Histories histories;
  private final OwnedShops shops;
  private final ShopifyLinks links;
  private final Journal journal;
  private final InstantSource clock;
  private final HistorySizes sizes;

  public ResetWorkspace(
      Histories histories,
      OwnedShops shops,
      ShopifyLinks links,
      Journal journal,
      InstantSource clock,
      HistorySizes sizes) {
    this.histories = histories;
    this.shops = shops;
    this.links = links;
    this.journal = journal;
    this.clock = clock;
    this.sizes = sizes;
  }

  /**
   * Resets the workspace for a person, who must type the workspace's id to show that they mean it.
   */
  public Account reset(Teammate by, String typed) {
    by.requireOwner();
    if (!typed.strip().equals(by.account().id().value())) {
      throw Reason.INVALID_REQUEST.because(
          "Nothing was reset: what you typed is not the workspace's id.");
    }
    return reset(by);
  }

  public Account reset(Teammate by) {
    Permit permit = by.requireOwner();
    by.account().rules().requireDirectChanges("A reset changes them all, so lift that rule first.");
    journal.recordAlways(
        AuditEvent.by(by.actor(), Action.ACCOUNT_RESET, by.account().id().value(), clock.instant()),
        () -> {
          histories.reset(permit);
          sizes.noteReset(by.account().id());
          shops
              .ownedBy(by.account().systemId())
              .forEach(
                  shop ->
                      links
                          .find(shop.id())
                          .ifPresent(
                              link ->
                                  new ChangeShopifyLink(links)
                                      .change(link, ShopifyLink::restarted)));
        });
    return by.account();
  }
}
