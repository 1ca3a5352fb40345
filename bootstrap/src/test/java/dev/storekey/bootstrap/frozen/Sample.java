package dev.storekey.bootstrap.frozen;

import dev.storekey.domain.access.Permit;
import dev.storekey.testing.World;
import java.util.List;

/**
 * Some kinds of record: how a release writes them, and what every later release must find.
 *
 * <p>When the domain's types change, change this code to suit, but not the values that it expects.
 * For a new kind of record add a new sample, whose {@link #isIn} passes over the older releases.
 */
interface Sample {
  /** In the order in which they are written. */
  static List<Sample> all() {
    return List.of(
        new People(),
        new Invitations(),
        new Logins(),
        new Tokens(),
        new Devices(),
        new Expiring(),
        new Team(),
        new Federation(),
        new OldKeys(),
        new Storefronts(),
        new Trail(),
        new Operating(),
        new Endings(),
        new SkippedEvents(),
        new Finding(),
        new Limits(),
        new Approvals(),
        new Apps(),
        new Delegated());
  }

  void write(Site site);

  /** {@code owner} is the permit of Ada's frozen session. */
  void find(Site site, World world, Permit owner);

  default boolean isIn(Release release) {
    return true;
  }
}
