package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;

/** Reads a shop's records and their histories. */
public final class ReadSettings {
  private final OpenShopRecords opener;
  private final ShopifyLinks links;
  private final Defaults defaults;

  public ReadSettings(OpenShopRecords opener, ShopifyLinks links, Defaults defaults) {
    this.opener = opener;
    this.links = links;
    this.defaults = defaults;
  }

  public SettingsJson defaults(Actor actor) {
    actor.require(SETTINGS_READ);
    return defaults.settings();
  }

  public SettingsView current(Actor actor, ShopDomain shop, Target target) {
    return current(actor, shop, target, NamedVersion.NONE);
  }

  /** The current version, or a conflict if that is not the one which the caller expects. */
  public SettingsView current(Actor actor, ShopDomain shop, Target target, NamedVersion expected) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_READ);
    Snapshot head = records.of(target).head();
    ShopPermit permit = records.permit();
    head.requireAt(permit, "expectedVersion", expected);
    return SettingsView.of(permit.shopId(), head, target, links.find(permit.shopId()));
  }

  /** Whether the history still has this version, which it does not if it has started again. */
  public boolean has(Actor actor, ShopDomain shop, Target target, NamedVersion version) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_READ);
    return records.of(target).has(version, records.permit().shopId());
  }

  /** Newest first. */
  public Page<Version> versions(Actor actor, ShopDomain shop, Target target, PageRequest page) {
    List<Version> found =
        opener
            .open(actor, shop, SETTINGS_READ)
            .of(target)
            .stored()
            .before(page.after().rank(), page.fetchSize());
    return page.cut(found, version -> Position.numbered(version.number()));
  }

  public Snapshot at(Actor actor, ShopDomain shop, Target target, long number) {
    return opener.open(actor, shop, SETTINGS_READ).of(target).at(number);
  }
}
