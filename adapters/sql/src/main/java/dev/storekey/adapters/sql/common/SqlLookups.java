package dev.storekey.adapters.sql.common;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.application.port.common.Lookups;
import dev.storekey.domain.shared.AccountId;
import java.util.List;

public record SqlLookups(PlainSql plain) implements Lookups {
  @Override
  public void add(Entry entry) {
    plain.update(
        "INSERT INTO lookups VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
        entry.account().value(),
        entry.key(),
        entry.id());
  }

  @Override
  public void remove(Entry entry) {
    plain.update(
        "DELETE FROM lookups WHERE account_id = ? AND name = ? AND id = ?",
        entry.account().value(),
        entry.key(),
        entry.id());
  }

  @Override
  public List<String> find(AccountId account, String key) {
    return plain.select(
        "SELECT id FROM lookups WHERE account_id = ? AND name = ? ORDER BY id LIMIT ?",
        row -> row.text("id"),
        account.value(),
        key,
        MAX_ENTRIES);
  }
}
