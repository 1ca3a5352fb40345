package dev.storekey.adapters.dynamodb;

import dev.storekey.application.membership.StoredMemberships;
import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.AuditTrail;
import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.CustomRoles;
import dev.storekey.application.port.Deletions;
import dev.storekey.application.port.DeviceLogins;
import dev.storekey.application.port.Dumps;
import dev.storekey.application.port.ExpiringValues;
import dev.storekey.application.port.FactReader;
import dev.storekey.application.port.Heartbeats;
import dev.storekey.application.port.Histories;
import dev.storekey.application.port.ImportedKeys;
import dev.storekey.application.port.Invites;
import dev.storekey.application.port.KeyEpochs;
import dev.storekey.application.port.LegacyModes;
import dev.storekey.application.port.LegacyUsage;
import dev.storekey.application.port.Lookups;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.PendingEvents;
import dev.storekey.application.port.ScimUsers;
import dev.storekey.application.port.ServiceAccounts;
import dev.storekey.application.port.Sessions;
import dev.storekey.application.port.ShopProfiles;
import dev.storekey.application.port.ShopifyLinks;
import dev.storekey.application.port.Shops;
import dev.storekey.application.port.SignUps;
import dev.storekey.application.port.SkippedWebhooks;
import dev.storekey.application.port.SsoConnections;
import dev.storekey.application.port.Store;
import dev.storekey.application.port.Trusts;
import dev.storekey.application.port.Turns;
import dev.storekey.application.port.Upgrades;
import dev.storekey.application.port.WebhookQueue;
import dev.storekey.domain.legacy.ReadKeyUse;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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
  private final Turns scimWriters = new Turns();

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
   * Makes an earlier release's items findable, which comes before the core's own upgrade. It is
   * safe to repeat.
   *
   * @param progress is told how many items have been read so far
   */
  public void migrate(LongConsumer progress) {
    new Migration(table).run(progress);
  }

  @Override
  public Accounts accounts() {
    return new DynamoAccounts(table, upgrades);
  }

  @Override
  public Shops shops() {
    return new DynamoShops(table);
  }

  @Override
  public Memberships memberships() {
    return new StoredMemberships(new DynamoMembershipStates(table));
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
  public Optional<Dumps> dumps() {
    return Optional.of(new DynamoDumps(table, upgrades));
  }

  @Override
  public Optional<Upgrades> upgrades() {
    return Optional.of(upgrades);
  }

  @Override
  public Optional<Heartbeats> heartbeats() {
    return Optional.of(new DynamoHeartbeats(table));
  }

  @Override
  public Optional<PendingEvents> pendingEvents() {
    return Optional.of(new DynamoPendingEvents(table));
  }

  @Override
  public Optional<FactReader> facts() {
    return Optional.of(new DynamoFacts(table));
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
