package dev.storekey.adapters.sql.common;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.application.port.common.Counters;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

public record SqlCounters(PlainSql plain) implements Counters {
  @Override
  public Optional<Long> get(AccountId account, String name) {
    return plain
        .select(
            "SELECT amount FROM counters WHERE account_id = ? AND name = ?",
            row -> row.number("amount"),
            account.value(),
            name)
        .stream()
        .findFirst();
  }

  @Override
  public void set(Counter counter) {
    plain.update(
        "INSERT INTO counters VALUES (?, ?, ?) ON CONFLICT (account_id, name) DO UPDATE SET amount = excluded.amount",
        counter.account().value(),
        counter.name(),
        counter.value());
  }

  @Override
  public void add(AccountId account, String name, long amount) {
    plain.update(
        "UPDATE counters SET amount = amount + ? WHERE account_id = ? AND name = ?",
        amount,
        account.value(),
        name);
  }
}
