package dev.storekey.adapters.dynamodb.token;

import dev.storekey.adapters.dynamodb.table.Grants;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.PointerList;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.JobPattern;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * An account's trusts share a partition, because exchanging a CI job's token needs a consistent
 * read of them, which the index cannot give.
 */
public record DynamoTrusts(Table table) implements Trusts {
  private static final String HOLDER = "membership_id";

  @Override
  public void add(Trust trust) {
    newestFirst(trust.grant().account()).addPointer(trust, keyOf(trust), null);
    table.write(
        withHolder(Grants.add(Write.create(keyOf(trust)), trust.grant()), trust)
            .set("name", trust.name())
            .set("issuer", trust.jobs().issuer())
            .set("claims", trust.jobs().lines())
            .set("created_at", trust.createdAt()));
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
    return newestFirst(account).page(page, Instant.now());
  }

  @Override
  public boolean handOver(Trust adopted, Holder from) {
    return table.write(
        withHolder(new Write("adopt", keyOf(adopted)), adopted)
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
    trust.ifPresent(gone -> newestFirst(account).addPointer(gone, keyOf(gone), keptUntil));
    return removed;
  }

  @Override
  public boolean spend(Job job) {
    return table.write(
        Write.create(Key.of(job))
            .set("expires_at", job.expiresAt())
            .keptUntil(job.expiresAt().plus(KeepFor.SPENT_JOBS)));
  }

  private PointerList<Trust> newestFirst(AccountId account) {
    String partition = Key.trustsOf(account);
    return new PointerList<>(
        table,
        partition,
        batch -> table.partition(partition, "", batch),
        DynamoTrusts::read,
        Trusts::positionOf);
  }

  private static Key keyOf(Trust trust) {
    return Key.ofTrust(trust.grant().account(), trust.id());
  }

  private static Write withHolder(Write write, Trust trust) {
    return write
        .set("user_id", trust.holder().user().value())
        .set(HOLDER, trust.holder().membership().value())
        .set("term", trust.term());
  }

  public static Optional<Trust> read(Item item) {
    if (!item.has(HOLDER)) {
      return Optional.empty();
    }
    return Optional.of(
        new Trust(
            item.text(Key.SORT),
            item.text("name"),
            JobPattern.ofLines(item.text("issuer"), item.texts("claims")),
            Grants.in(item),
            item.holder("user_id"),
            item.number("term"),
            item.time("created_at")));
  }
}
