package dev.storekey.application.imports;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.LegacyKey;
import java.time.InstantSource;
import java.util.Optional;

/** Imports a row's legacy key. */
public final class ImportKey implements ImportStep {

  private final ManageImportedKeys manage;
  private final ImportedKeys keys;
  private final InstantSource clock;

  public ImportKey(ManageImportedKeys manage, ImportedKeys keys, InstantSource clock) {
    this.manage = manage;
    this.keys = keys;
    this.clock = clock;
  }

  @Override
  public Optional<Result> plan(Account account, ImportRow row) {
    return Optional.ofNullable(row.key())
        .map(given -> new Result("key", outcomeOf(account, given)));
  }

  @Override
  public Result apply(Operator operator, Account account, ImportRow row, Result plan) {
    if (plan.adds()) {
      ImportRow.Key key = requireNonNull(row.key());
      manage.put(operator, account.id(), key.text(), key.name(), key.scope());
    }
    return plan;
  }

  private Outcome outcomeOf(Account account, ImportRow.Key given) {
    LegacyKey key =
        ManageImportedKeys.keyOf(
                account, given.text(), given.name(), given.scope(), clock.instant())
            .key();
    ImportedKey known = keys.find(key.id()).orElse(null);
    if (known == null) {
      return keys.wasRemoved(key.id()) ? Outcome.REMOVED : Outcome.ADDED;
    }
    if (!known.key().owner().equals(key.owner())) {
      throw ManageImportedKeys.taken();
    }
    return Outcome.PRESENT;
  }
}
