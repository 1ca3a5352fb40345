package dev.storekey.adapters.dynamodb;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.account.DynamoShops;
import dev.storekey.adapters.dynamodb.audit.DynamoAuditTrail;
import dev.storekey.adapters.dynamodb.audit.DynamoPendingEvents;
import dev.storekey.adapters.dynamodb.common.DynamoExpiringValues;
import dev.storekey.adapters.dynamodb.common.DynamoLookups;
import dev.storekey.adapters.dynamodb.facts.DynamoFacts;
import dev.storekey.adapters.dynamodb.federation.DynamoScimUsers;
import dev.storekey.adapters.dynamodb.federation.DynamoSsoConnections;
import dev.storekey.adapters.dynamodb.legacy.DynamoImportedKeys;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyModes;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyUsage;
import dev.storekey.adapters.dynamodb.legacy.ReadKeyUses;
import dev.storekey.adapters.dynamodb.membership.DynamoCustomRoles;
import dev.storekey.adapters.dynamodb.membership.DynamoInvites;
import dev.storekey.adapters.dynamodb.membership.DynamoMembershipStates;
import dev.storekey.adapters.dynamodb.membership.DynamoServiceAccounts;
import dev.storekey.adapters.dynamodb.migration.Migration;
import dev.storekey.adapters.dynamodb.publishing.DynamoShopifyLinks;
import dev.storekey.adapters.dynamodb.session.DynamoKeyEpochs;
import dev.storekey.adapters.dynamodb.session.DynamoSessions;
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
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.audit.PendingEvents;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.port.session.KeyEpochs;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.Heartbeats;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.legacy.ReadKeyUse;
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

/** The {@link Store} on one DynamoDB table. */
public final class DynamoStore implements Store {
  /** The limit for a call with its retries, so that a request has its 503 within three seconds. */
  private static final Duration CALL_TIMEOUT = Duration.ofMillis(2400);

  private static final Duration ATTEMPT_TIMEOUT = Duration.ofMillis(1100);
  private static final int MAX_CONNECTIONS = 256;

  private final DynamoDbClient client;
  private final Table table;
  private final DynamoUpgrades upgrades;
  private final StripedLocks scimWriters = new StripedLocks();

  private DynamoStore(DynamoDbClient client, String name) {
    this.client = client;
    this.table = new Table(client, name);
    this.upgrades = new DynamoUpgrades(table);
  }

  /**
   * Opens the table.
   *
   * @param builder has the region, credentials and endpoint
   * @throws IOException if the table is unreachable or missing, or has the wrong keys or index
   */
  public static DynamoStore open(
      DynamoDbClientBuilder builder, String table, boolean createIfMissing) throws IOException {
    return open(builder, ApacheHttpClient.builder(), table, createIfMissing);
  }

  /** As the other {@code open}, with {@code connections} that have a proxy or CAs of their own. */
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
    return new DynamoStore(client, table);
  }

  /** The IAM actions that a node needs and is denied. Finding out changes nothing. */
  public List<String> missingRights() {
    return new TableRights(client, table.name()).missing();
  }

  public List<ReadKeyUse> readKeyUses() {
    return new ReadKeyUses(new DynamoLegacyUsage(table), importedKeys(), accounts()).all();
  }

  /**
   * Runs the steps of {@link Migration}, which come before the core's own upgrade. It is safe to
   * repeat.
   */
  public void migrate(IntFunction<LongConsumer> progress) {
    new Migration(table, accounts()).run(progress);
  }

  @Override
  public DynamoAccounts accounts() {
    return new DynamoAccounts(table, new Memberships(membershipStates()), upgrades::noteFormat);
  }

  @Override
  public Shops shops() {
    return new DynamoShops(table);
  }

  @Override
  public MembershipStates membershipStates() {
    return new DynamoMembershipStates(table);
  }

  @Override
  public Sessions sessions() {
    return new DynamoSessions(table);
  }

  @Override
  public CliTokens cliTokens() {
    return new DynamoCliTokens(table);
  }

  @Override
  public DeviceLogins deviceLogins() {
    return new DynamoDeviceLogins(table);
  }

  @Override
  public Trusts trusts() {
    return new DynamoTrusts(table);
  }

  @Override
  public ImportedKeys importedKeys() {
    return new DynamoImportedKeys(table, accounts());
  }

  @Override
  public LegacyModes legacyModes() {
    return new DynamoLegacyModes(table);
  }

  @Override
  public LegacyUsage legacyUsage() {
    return new DynamoLegacyUsage(table);
  }

  @Override
  public ShopProfiles shopProfiles() {
    return new DynamoShopProfiles(table);
  }

  @Override
  public Histories histories() {
    return new DynamoHistories(table);
  }

  @Override
  public ShopifyLinks shopifyLinks() {
    return new DynamoShopifyLinks(table);
  }

  @Override
  public AuditTrail auditTrail() {
    return new DynamoAuditTrail(table);
  }

  @Override
  public <T> T together(Supplier<T> writes) {
    return writes.get();
  }

  @Override
  public Invites invites() {
    return new DynamoInvites(table);
  }

  @Override
  public SignUps signUps() {
    return new DynamoSignUps(table);
  }

  @Override
  public ExpiringValues expiringValues() {
    return new DynamoExpiringValues(table);
  }

  @Override
  public KeyEpochs keyEpochs() {
    return new DynamoKeyEpochs(table);
  }

  @Override
  public Lookups lookups() {
    return new DynamoLookups(table);
  }

  @Override
  public CustomRoles customRoles() {
    return new DynamoCustomRoles(table);
  }

  @Override
  public ServiceAccounts serviceAccounts() {
    return new DynamoServiceAccounts(table);
  }

  @Override
  public SsoConnections ssoConnections() {
    return new DynamoSsoConnections(table);
  }

  @Override
  public ScimUsers scimUsers() {
    return new DynamoScimUsers(table, scimWriters);
  }

  @Override
  public Deletions deletions() {
    return new DynamoDeletions(table);
  }

  @Override
  public WebhookQueue webhookQueue() {
    return new DynamoWebhookQueue(table);
  }

  @Override
  public SkippedWebhooks skippedWebhooks() {
    return new DynamoSkippedWebhooks(table);
  }

  @Override
  public Dumps dumps() {
    return new DynamoDumps(table, accounts());
  }

  @Override
  public Upgrades upgrades() {
    return upgrades;
  }

  @Override
  public Heartbeats heartbeats() {
    return new DynamoHeartbeats(table);
  }

  @Override
  public PendingEvents pendingEvents() {
    return new DynamoPendingEvents(table);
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
