package dev.storekey.adapters.dynamodb.store;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.account.DynamoShops;
import dev.storekey.adapters.dynamodb.legacy.DynamoImportedKeys;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyModes;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyUsage;
import dev.storekey.adapters.dynamodb.membership.DynamoMembershipStates;
import dev.storekey.adapters.dynamodb.signup.DynamoSignUps;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.adapters.dynamodb.webhook.DynamoWebhookQueue;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.settings.ShopifyLink.Progress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A dump scans the table twice: for the accounts, and then for the rest. */
public record DynamoDumps(Table table, DynamoAccounts accounts) implements Dumps {
  private static final int WRITERS = 16;

  @Override
  public Stream<Record> all() {

    return Lazily.concat(
        List.of(
            this::accountRecords,
            () ->
                recordsIn(table.scan())
                    .filter(record -> !(record instanceof Stored.AccountState))));
  }

  @Override
  public List<String> foreignTables() {
    return List.of();
  }

  @Override
  public boolean isEmpty() {
    return table.scan().allMatch(Partition.STATE::has);
  }

  @Override
  public void restore(Stored.Raw record) {
    if (record instanceof Stored.Member member) {
      new DynamoMembershipStates(table)
          .replace(member.account(), member.user(), MembershipState.NONE, member.state());
    } else if (record instanceof Stored.KnownDomain known) {
      table.write(Write.create(Key.of(known.domain())).storing(DynamoShops.REMOVED, known));
    } else if (record instanceof Stored.RemovedKey removed) {
      table.write(Write.create(Key.of(removed.key())).storing(DynamoImportedKeys.REMOVED, removed));
    } else if (record instanceof Stored.Modes stored) {
      table.write(
          new Write("put", Key.legacyModesOf(stored.account()))
              .storing(DynamoLegacyModes.MAPPING, stored));
    } else if (record instanceof Stored.KeyUse stored) {
      table.write(DynamoLegacyUsage.write(stored.use()).set("revision", 1L));
    } else if (record instanceof Stored.SignUpTotal stored) {
      table.write(DynamoSignUps.write(stored.count()));
    } else if (record instanceof Stored.SignUpPass pass) {
      table.write(DynamoSignUps.write(pass));
    } else {
      WebhookBacklog backlog = ((Stored.Backlog) record).backlog();
      table.write(
          DynamoWebhookQueue.holding(
              new Write("replace", Key.backlogOf(backlog.account())), backlog));
    }
  }

  @Override
  public Optional<Progress> unfinishedLoad() {
    return table
        .get(Key.UNFINISHED_LOAD)
        .map(item -> new Progress(item.text("dump"), item.number("records")));
  }

  @Override
  public void load(List<Runnable> writes, @Nullable Progress progress) {

    runTogether(writes);
    if (progress == null) {
      table.delete(Key.UNFINISHED_LOAD);
    } else {
      table.write(
          new Write("put", Key.UNFINISHED_LOAD)
              .set("dump", progress.dump())
              .set("records", progress.records()));
    }
  }

  /** An account whose making was cut short gets its founder first, for the second scan to find. */
  private Stream<Record> accountRecords() {
    return recordsIn(table.scan().filter(Partition.ACCOUNT::has).peek(accounts::addFounder))
        .filter(Stored.AccountState.class::isInstance);
  }

  private static Stream<Record> recordsIn(Stream<Item> items) {
    return Lazily.flatten(items.iterator(), item -> ItemRecords.in(item));
  }

  private static void runTogether(List<Runnable> writes) {
    ExecutorService writers = Executors.newFixedThreadPool(WRITERS);
    try {
      CompletableFuture.allOf(
              writes.stream()
                  .map(write -> CompletableFuture.runAsync(write, writers))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      writers.shutdown();
    }
  }
}
