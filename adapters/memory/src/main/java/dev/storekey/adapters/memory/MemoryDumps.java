package dev.storekey.adapters.memory;

import static java.util.Comparator.comparing;

import dev.storekey.application.mapping.Mappings;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All of the store's records: to dump them, to load them, and to erase one account's. */
final class MemoryDumps implements Dumps {
  private final MemoryStore store;
  private final Tables tables;
  private volatile @Nullable Progress unfinished;

  MemoryDumps(MemoryStore store, Tables tables) {
    this.store = store;
    this.tables = tables;
  }

  @Override
  public Stream<Record> all() {
    return Stream.<Stream<? extends Record>>of(
            tables.records().sorted(comparing(record -> !(record instanceof Stored.AccountState))),
            store.scimUsers.records().stream(),
            store.auditTrail.records(),
            store.histories.versionsOf(any -> true))
        .flatMap(records -> records);
  }

  @Override
  public List<String> foreignTables() {
    return List.of();
  }

  @Override
  public boolean isEmpty() {
    return all().findAny().isEmpty();
  }

  @Override
  public void restore(Stored.Raw record) {
    if (record instanceof Stored.Member member) {
      store.states.replace(member.account(), member.user(), MembershipState.NONE, member.state());
    } else if (record instanceof Stored.KnownDomain domain) {
      store.shops.restore(domain);
    } else if (record instanceof Stored.RemovedKey key) {
      store.importedKeys.restore(key);
    } else if (record instanceof Stored.Modes modes) {
      store.legacyModes.restore(modes);
    } else if (record instanceof Stored.KeyUse use) {
      store.legacyUsage.restore(use);
    } else if (record instanceof Stored.SignUpTotal count) {
      store.signUps.restore(count);
    } else if (record instanceof Stored.SignUpPass pass) {
      store.signUps.restore(pass);
    } else {
      store.webhookQueue.restore((Stored.Backlog) record);
    }
  }

  @Override
  public Optional<Progress> unfinishedLoad() {
    return Optional.ofNullable(unfinished);
  }

  @Override
  public void load(List<Runnable> writes, @Nullable Progress progress) {
    writes.forEach(Runnable::run);
    unfinished = progress;
  }

  /** Erases each record that its mapping says is the account's. */
  void erase(Account account) {
    Set<String> shops =
        Sets.map(
            Page.<Shop>all(page -> store.shops.ownedBy(account.systemId(), page)),
            shop -> shop.id().value());
    Set<String> invites =
        Sets.map(
            Page.<Invite>all(page -> store.invites().ofAccount(account.id(), page)), Invite::id);
    tables.removeIf(
        record ->
            Mappings.isOwned(
                record,
                (kind, id) ->
                    switch (kind) {
                      case ACCOUNT -> id.equals(account.id().value());
                      case SYSTEM_ACCOUNT -> id.equals(account.systemId().value());
                      case SHOP -> shops.contains(id);
                      case INVITE -> invites.contains(id);
                    }));
    // These keep their records in order, and so not in tables.
    store.scimUsers.removeFormer(account.id());
    store.auditTrail.erase(account);
    store.histories.erase(account);
    store.states.dropFromAnswers(account.id());
  }
}
