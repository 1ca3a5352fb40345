package dev.storekey.application.port.settings;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The histories of the shops' settings, which are a tenant's own data. */
public interface Histories {

  /** The history of one of a shop's records. */
  History of(Tenant tenant, ShopId shop, Target target);

  /**
   * Each of the shop's themes that has a history, in no order. Its record may have been deleted, or
   * its history emptied by a reset.
   */
  List<Target> themesOf(ShopPermit permit);

  /** Puts the tenant's own data back as it was when new. If it fails, a repeat finishes it. */
  void reset(Permit permit);

  /** Every version that the tenant has, of removed shops too, read as the stream is consumed. */
  Stream<SettingsVersion> all(Tenant tenant);

  /** The history of one record: append-only until a reset, with versions numbered from 1. */
  interface History {

    /** The latest revision. Reading it costs the same however long the history is. */
    Optional<Revision> head();

    Optional<Revision> find(long number);

    /** Adds the revision if its number is new; false if another writer got there first. */
    boolean append(Revision revision);

    /** Up to {@code count} versions with numbers below {@code number}, the newest first. */
    List<Version> before(long number, int count);
  }
}
