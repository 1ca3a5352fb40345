package dev.storekey.application.mapping;

import dev.storekey.application.port.common.Counters;
import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.store.Stored;

/** The records that several concepts use. */
public final class CommonMappings {
  public static final Mapping<Lookups.Entry> LOOKUP =
      Mapping.of(
          "lookup",
          Lookups.Entry.class,
          (entry, out) ->
              out.with("account_id", entry.account().value())
                  .with("key", entry.key())
                  .with("id", entry.id()),
          in -> new Lookups.Entry(CommonFields.account(in), in.text("key"), in.text("id")),
          Owner.ACCOUNT);

  public static final Mapping<Stored.ExpiringValue> EXPIRING_VALUE =
      Mapping.of(
          "expiring_value",
          Stored.ExpiringValue.class,
          (value, out) ->
              out.with("key", value.key())
                  .with("value", value.value())
                  .with("expires_at", value.expiresAt()),
          in -> new Stored.ExpiringValue(in.text("key"), in.text("value"), in.time("expires_at")));

  public static final Mapping<Counters.Counter> COUNTER =
      Mapping.of(
          "counter",
          Counters.Counter.class,
          (counter, out) ->
              out.with("account_id", counter.account().value())
                  .with("name", counter.name())
                  .with("amount", counter.value()),
          in ->
              new Counters.Counter(CommonFields.account(in), in.text("name"), in.number("amount")),
          Owner.ACCOUNT);

  private CommonMappings() {}
}
