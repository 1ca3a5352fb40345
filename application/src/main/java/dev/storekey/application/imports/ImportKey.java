package dev.storekey.application.imports;

import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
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
  public void check(Account account, ImportRow row) {
    ImportRow.Key given = row.key();
    if (given != null) {
      LegacyKey key =
          ManageImportedKeys.keyOf(
                  account, given.text(), given.name(), given.scope(), clock.instant())
              .key();
      if (keys.find(key.id())
          .filter(known -> !known.key().owner().equals(key.owner()))
          .isPresent()) {
        throw ManageImportedKeys.taken();
      }
    }
  }

  @Override
  public Optional<Result> apply(Operator operator, Account account, ImportRow row) {
    return Optional.ofNullable(row.key())
        .map(key -> new Result("key", add(operator, account, key)));
  }

  private Outcome add(Operator operator, Account account, ImportRow.Key key) {
    LegacyKeyId id = LegacyKeyId.of(key.text());
    if (keys.find(id).isPresent()) {
      return Outcome.PRESENT;
    }
    if (keys.wasRemoved(id)) {
      return Outcome.REMOVED;
    }
    manage.put(operator, account.id(), key.text(), key.name(), key.scope());
    return Outcome.ADDED;
  }
}
