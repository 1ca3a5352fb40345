package dev.storekey.adapters.dynamodb.token;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.PointerList;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.TokenMappings;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * An account's trusts share a partition, because exchanging a CI job's token needs a consistent
 * read of them, which the index cannot give.
 */
public record DynamoTrusts(Table table) implements Trusts {
  public static final Mapping<Trust> MAPPING =
      TokenMappings.TRUST.storedAs(
          Layout.SAME.deriving("trust_id", item -> item.text(Key.SORT)).renaming("sub", "user_id"));

  public static final Mapping<Stored.SpentJob> SPENT_JOB =
      TokenMappings.SPENT_JOB.storedAs(
          Layout.SAME.deriving("fingerprint", Partition.SPENT_JOB::idIn));

  private static final String HOLDER = "membership_id";

  @Override
  public void add(Trust trust) {
    table.write(pointerTo(trust));
    table.write(Write.create(keyOf(trust)).storing(MAPPING, trust));
  }

  @Override
  public Optional<Trust> find(AccountId account, String id) {
    return table.get(Key.ofTrust(account, id)).flatMap(DynamoTrusts::read);
  }

  @Override
  public List<Trust> of(AccountId account) {
    return table.partition(Key.trustsOf(account)).stream()
        .flatMap(item -> read(item).stream())
        .toList();
  }

  @Override
  public Page<Trust> of(AccountId account, PageRequest page) {
    return newestFirst(account).page(page);
  }

  @Override
  public boolean handOver(Trust adopted, Holder from) {
    return table.write(
        new Write("adopt", keyOf(adopted))
            .set("user_id", adopted.holder().user().value())
            .set(HOLDER, adopted.holder().membership().value())
            .set("term", adopted.term())
            .when("#membership_id = ?", from.membership().value()));
  }

  /**
   * Empties the item, so that an SDK retry can still find the marker that each {@link Write}
   * leaves. DynamoDB deletes the item later, by its {@code ttl}.
   */
  @Override
  public boolean remove(Permit permit, String id) {
    AccountId account = permit.tenant().accountId();
    Instant keptUntil = Instant.now().plus(KeepFor.JOB_TOKENS);
    Optional<Trust> trust = find(account, id);
    boolean removed =
        table.write(
            new Write("remove", Key.ofTrust(account, id))
                .when("attribute_exists(#membership_id)")
                .remove(HOLDER, "claims", "scopes", "shops")
                .keptUntil(keptUntil));
    // Written again with a ttl, so that the pointer goes when the item does.
    trust.ifPresent(gone -> table.write(pointerTo(gone).keptUntil(keptUntil)));
    return removed;
  }

  @Override
  public boolean spend(Job job) {
    return table.write(
        Write.create(Key.of(job))
            .storing(SPENT_JOB, new Stored.SpentJob(job.fingerprint(), job.expiresAt()))
            .keptUntil(job.expiresAt().plus(KeepFor.SPENT_JOBS)));
  }

  public Write pointerTo(Trust trust) {
    return newestFirst(trust.grant().account()).pointerTo(trust, keyOf(trust));
  }

  private PointerList<Trust> newestFirst(AccountId account) {
    return new PointerList<>(table, Key.trustsOf(account), DynamoTrusts::read, Trusts::positionOf);
  }

  private static Key keyOf(Trust trust) {
    return Key.ofTrust(trust.grant().account(), trust.id());
  }

  public static Optional<Trust> read(Item item) {
    return item.has(HOLDER) ? Optional.of(MAPPING.read(item)) : Optional.empty();
  }
}
