package dev.storekey.adapters.dynamodb;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.account.DynamoShops;
import dev.storekey.adapters.dynamodb.audit.DynamoAuditTrail;
import dev.storekey.adapters.dynamodb.audit.DynamoPendingEvents;
import dev.storekey.adapters.dynamodb.common.DynamoCounters;
import dev.storekey.adapters.dynamodb.common.DynamoExpiringValues;
import dev.storekey.adapters.dynamodb.common.DynamoLookups;
import dev.storekey.adapters.dynamodb.facts.DynamoFacts;
import dev.storekey.adapters.dynamodb.federation.DynamoScimUsers;
import dev.storekey.adapters.dynamodb.federation.DynamoSsoConnections;
import dev.storekey.adapters.dynamodb.legacy.DynamoImportedKeys;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyModes;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyUsage;
import dev.storekey.adapters.dynamodb.legacy.ReadKeyUses;
import dev.storekey.adapters.dynamodb.mail.DynamoNotices;
import dev.storekey.adapters.dynamodb.membership.DynamoCustomRoles;
import dev.storekey.adapters.dynamodb.membership.DynamoInvites;
import dev.storekey.adapters.dynamodb.membership.DynamoMembershipStates;
import dev.storekey.adapters.dynamodb.membership.DynamoServiceAccounts;
import dev.storekey.adapters.dynamodb.migration.Migration;
import dev.storekey.adapters.dynamodb.publishing.DynamoShopifyLinks;
import dev.storekey.adapters.dynamodb.session.DynamoKeyEpochs;
import dev.storekey.adapters.dynamodb.session.DynamoSessions;
import dev.storekey.adapters.dynamodb.settings.DynamoDeployRequests;
import dev.storekey.adapters.dynamodb.settings.DynamoHistories;
import dev.storekey.adapters.dynamodb.settings.DynamoShopProfiles;
import dev.storekey.adapters.dynamodb.signup.DynamoSignUps;
import dev.storekey.adapters.dynamodb.store.DynamoDeletions;
import dev.storekey.adapters.dynamodb.store.DynamoDumps;
import dev.storekey.adapters.dynamodb.store.DynamoHeartbeats;
import dev.storekey.adapters.dynamodb.store.DynamoUpgrades;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableRights;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.token.DynamoCliTokens;
import dev.storekey.adapters.dynamodb.token.DynamoDeviceLogins;
import dev.storekey.adapters.dynamodb.token.DynamoTrusts;
import dev.storekey.adapters.dynamodb.webhook.DynamoSkippedWebhooks;
import dev.storekey.adapters.dynamodb.webhook.DynamoWebhookQueue;
import dev.storekey.application.concurrent.StripedLocks;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.legacy.ReadKeyUse;
import dev.storekey.domain.shared.AccountId;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.http.apache.ApacheHttpClient;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.DynamoDbClientBuilder;

/** The {@link Store} on one DynamoDB table. Its components are the ports. */
public record DynamoStore(
    DynamoDbClient client,
    Table table,
    DynamoAccounts accounts,
    DynamoShops shops,
    DynamoMembershipStates membershipStates,
    DynamoSessions sessions,
    DynamoCliTokens cliTokens,
    DynamoDeviceLogins deviceLogins,
    DynamoTrusts trusts,
    DynamoImportedKeys importedKeys,
    DynamoLegacyModes legacyModes,
    DynamoLegacyUsage legacyUsage,
    DynamoShopProfiles shopProfiles,
    DynamoHistories histories,
    DynamoShopifyLinks shopifyLinks,
    DynamoAuditTrail auditTrail,
    DynamoInvites invites,
    DynamoSignUps signUps,
    DynamoCustomRoles customRoles,
    DynamoServiceAccounts serviceAccounts,
    DynamoExpiringValues expiringValues,
    DynamoSsoConnections ssoConnections,
    DynamoScimUsers scimUsers,
    DynamoDeletions deletions,
    DynamoWebhookQueue webhookQueue,
    DynamoSkippedWebhooks skippedWebhooks,
    DynamoDeployRequests deployRequests,
    DynamoNotices notices,
    DynamoKeyEpochs keyEpochs,
    DynamoLookups lookups,
    DynamoCounters counters,
    DynamoUpgrades upgrades,
    DynamoHeartbeats heartbeats,
    DynamoPendingEvents pendingEvents,
    DynamoDumps dumps)
    implements Store {
  /** The limit for a call with its retries, so that a request has its 503 within three seconds. */
  private static final Duration CALL_TIMEOUT = Duration.ofMillis(2400);

  private static final Duration ATTEMPT_TIMEOUT = Duration.ofMillis(1100);
  private static final int MAX_CONNECTIONS = 256;

  /**
   * Opens the table.
   *
   * @param builder has the region, credentials and endpoint
   * @param connections may have a proxy or CAs of their own
   * @throws IOException if the table is unreachable or missing, or has the wrong keys or index
   */
  public static DynamoStore open(
      DynamoDbClientBuilder builder,
      ApacheHttpClient.Builder connections,
      String table,
      boolean createIfMissing)
      throws IOException {
    DynamoDbClient client =
        builder
            // A pool of its own, so that no other slow service can use up the store's connections.
            .httpClient(null)
            .httpClientBuilder(
                connections.maxConnections(MAX_CONNECTIONS).connectionTimeout(ATTEMPT_TIMEOUT))
            .overrideConfiguration(
                calls ->
                    calls
                        .apiCallTimeout(CALL_TIMEOUT)
                        .apiCallAttemptTimeout(ATTEMPT_TIMEOUT)
                        .retryStrategy(AwsRetryStrategy.standardRetryStrategy()))
            .build();
    try {
      TableSchema.require(client, table, createIfMissing);
    } catch (IOException e) {
      client.close();
      throw e;
    }
    return on(client, new Table(client, table));
  }

  private static DynamoStore on(DynamoDbClient client, Table table) {
    DynamoUpgrades upgrades = new DynamoUpgrades(table);
    DynamoMembershipStates states = new DynamoMembershipStates(table);
    DynamoAccounts accounts = new DynamoAccounts(table, states, upgrades::noteFormat);
    return new DynamoStore(
        client,
        table,
        accounts,
        new DynamoShops(table),
        states,
        new DynamoSessions(table),
        new DynamoCliTokens(table),
        new DynamoDeviceLogins(table),
        new DynamoTrusts(table),
        new DynamoImportedKeys(table, accounts),
        new DynamoLegacyModes(table),
        new DynamoLegacyUsage(table),
        new DynamoShopProfiles(table),
        new DynamoHistories(table),
        new DynamoShopifyLinks(table),
        new DynamoAuditTrail(table),
        new DynamoInvites(table),
        new DynamoSignUps(table),
        new DynamoCustomRoles(table),
        new DynamoServiceAccounts(table),
        new DynamoExpiringValues(table),
        new DynamoSsoConnections(table),
        new DynamoScimUsers(table, new StripedLocks()),
        new DynamoDeletions(table),
        new DynamoWebhookQueue(table),
        new DynamoSkippedWebhooks(table),
        new DynamoDeployRequests(table),
        new DynamoNotices(table),
        new DynamoKeyEpochs(table),
        new DynamoLookups(table),
        new DynamoCounters(table),
        upgrades,
        new DynamoHeartbeats(table),
        new DynamoPendingEvents(table),
        new DynamoDumps(table, accounts));
  }

  /** The IAM actions that a node needs and is denied. Finding out changes nothing. */
  public List<String> missingRights() {
    return new TableRights(client, table.name()).missing();
  }

  public List<ReadKeyUse> readKeyUses() {
    return new ReadKeyUses(legacyUsage, importedKeys, accounts).all();
  }

  /**
   * Runs the steps of {@link Migration}, which come before the core's own upgrade. It is safe to
   * repeat.
   */
  public void migrate(IntFunction<LongConsumer> progress) {
    new Migration(table, accounts).run(progress);
  }

  @Override
  public <T> T together(Supplier<T> writes) {
    return writes.get();
  }

  @Override
  public <T> T together(AccountId account, Urgency urgency, Supplier<T> writes) {
    return writes.get();
  }

  @Override
  public FactReader facts() {
    return new DynamoFacts(table);
  }

  @Override
  public void ping() {
    table.get(Key.PING);
  }

  /** Does nothing, because DynamoDB deletes expired items itself, by each item's {@code ttl}. */
  @Override
  public void sweep(Instant now) {}

  @Override
  public void close() {
    client.close();
  }
}
