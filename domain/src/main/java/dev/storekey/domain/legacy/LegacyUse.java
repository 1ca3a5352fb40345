package dev.storekey.domain.legacy;

import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The recorded use of one legacy API key. Records can be added together in any order, so each node
 * can report its own.
 */
public record LegacyUse(
    LegacyKey key, Instant lastUsedAt, Tally tally, Set<Scope> scopes, Set<ShopDomain> shops) {

  /** More than a grant can list, and few enough to fit in one item of any store. */
  private static final int MAX_SHOPS = 1000;

  public LegacyUse {
    scopes = Set.copyOf(scopes);
    shops = Sets.atMost(MAX_SHOPS, shops);
  }

  public static LegacyUse request(LegacyKey key, LegacyMode mode, Instant now) {
    return new LegacyUse(
        key, now, new Tally(1, mode == LegacyMode.DENY ? 1 : 0, 0), Set.of(), Set.of());
  }

  public static LegacyUse permit(
      LegacyKey key, Set<Scope> scopes, @Nullable ShopDomain shop, Instant now) {
    Tally tally = new Tally(0, 0, key.scope().isExceededBy(scopes) ? 1 : 0);
    return new LegacyUse(key, now, tally, scopes, shop == null ? Set.of() : Set.of(shop));
  }

  /** The day, in UTC, under which it is stored. */
  public LocalDate day() {
    return LocalDate.ofInstant(lastUsedAt, ZoneOffset.UTC);
  }

  public LegacyUse plus(LegacyUse more) {
    LegacyUse later = more.lastUsedAt.isAfter(lastUsedAt) ? more : this;
    return new LegacyUse(
        later.key,
        later.lastUsedAt,
        tally.plus(more.tally),
        Sets.union(scopes, more.scopes),
        Sets.union(shops, more.shops));
  }

  public Observed observed() {
    return new Observed(scopes, shops);
  }
}
