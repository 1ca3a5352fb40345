package dev.storekey.application.account;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Saved;
import dev.storekey.application.port.Shops;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Registers an account's shops, and frees their domains again. */
public final class ManageShops {
  private final Accounts accounts;
  private final Shops shops;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  public ManageShops(
      Accounts accounts, Shops shops, Journal journal, Entropy entropy, InstantSource clock) {
    this.accounts = accounts;
    this.shops = shops;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  public Saved<Shop> put(
      Operator operator, AccountId accountId, ShopDomain domain, @Nullable String name) {
    Account account = accounts.get(accountId);
    Instant now = clock.instant();
    Shop fresh = Shop.named(new ShopId(entropy.newId()), domain, account.systemId(), name);
    return journal.record(
        () -> {
          Shop stored = shops.put(fresh).orElseThrow(ManageShops::taken);
          return new Saved<>(stored, stored.id().equals(fresh.id()));
        },
        saved -> {
          Action action = saved.created() ? Action.SHOP_ADDED : Action.SHOP_CHANGED;
          return Optional.of(AuditEvent.byService(account.id(), action, domain.value(), now));
        });
  }

  public void remove(Operator operator, AccountId accountId, ShopDomain domain) {
    Account account = accounts.get(accountId);
    AuditEvent event =
        AuditEvent.byService(account.id(), Action.SHOP_REMOVED, domain.value(), clock.instant());
    journal.recordIf(event, () -> shops.remove(account.systemId(), domain));
  }

  private static Refusal taken() {
    return Reason.NAME_TAKEN.because("Another account has that domain. Remove it there first.");
  }
}
