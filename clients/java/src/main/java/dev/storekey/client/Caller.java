package dev.storekey.client;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who sent a request, and what they may do now. It holds no credential. */
public final class Caller {
  private final String actorId;
  private final @Nullable String display;
  private final String principalType;
  private final String principalId;
  private final String accountId;
  private final String systemAccountId;
  private final String cellId;
  private final String tenantSchema;
  private final Set<String> scopes;
  private final List<String> shops;
  private final @Nullable String sessionId;
  private final @Nullable String serviceAccountId;
  private final @Nullable String clientId;
  private final @Nullable String onBehalfOf;
  private final @Nullable Instant expiresAt;
  private final @Nullable String deprecation;

  Caller(JsonObject reply, @Nullable String deprecation) {
    this.deprecation = deprecation;
    actorId = reply.text("actor_id");
    display = reply.textOrNull("actor_display");
    principalType = reply.text("principal_type");
    principalId = reply.text("principal_id");
    accountId = reply.text("account_id");
    systemAccountId = reply.text("system_account_id");
    cellId = reply.text("cell_id");
    tenantSchema = reply.text("tenant_schema");
    scopes = Set.copyOf(reply.texts("scopes"));
    shops = reply.texts("shops");
    sessionId = reply.textOrNull("sid");
    serviceAccountId = reply.textOrNull("service_account_id");
    clientId = reply.textOrNull("client_id");
    onBehalfOf = reply.textOrNull("on_behalf_of");
    expiresAt = reply.timeOrNull("expires_at");
  }

  /**
   * What to record as the author of a change, such as {@code user:ada} or {@code
   * token:k3xq7m2p5abc}.
   */
  public String actorId() {
    return actorId;
  }

  /** A person's email or a token's name, for showing to people. */
  public Optional<String> display() {
    return Optional.ofNullable(display);
  }

  /** {@code console_user}, {@code cli_token} or {@code api_key}. A later server may add others. */
  public String principalType() {
    return principalType;
  }

  /** The part of {@link #actorId()} after its first colon. */
  public String principalId() {
    return principalId;
  }

  /** The account's id, as people see it. A new account can take the id of one that was deleted. */
  public String accountId() {
    return accountId;
  }

  /** The account's internal id, which no other account ever has. */
  public String systemAccountId() {
    return systemAccountId;
  }

  /** The cell that serves the account. */
  public String cellId() {
    return cellId;
  }

  /** The name of the account's database schema. */
  public String tenantSchema() {
    return tenantSchema;
  }

  /** All of the scopes that the credential holds now. */
  public Set<String> scopes() {
    return scopes;
  }

  /**
   * The shops that the credential covers, or {@code ["*"]} for all of the account's. Only a check
   * with {@link Need#onShop} shows that a shop is the account's.
   */
  public List<String> shops() {
    return shops;
  }

  /**
   * The session's id, which stays the same when the session is renewed. Empty for a token or a key.
   */
  public Optional<String> sessionId() {
    return Optional.ofNullable(sessionId);
  }

  /** Present for a service account's token. */
  public Optional<String> serviceAccountId() {
    return Optional.ofNullable(serviceAccountId);
  }

  /** The app's id, if an app is acting for a person. */
  public Optional<String> clientId() {
    return Optional.ofNullable(clientId);
  }

  /** The person for whom an app is acting, such as {@code user:ada}. */
  public Optional<String> onBehalfOf() {
    return Optional.ofNullable(onBehalfOf);
  }

  /** When the credential expires, or its holder's membership ends. Empty for a legacy key. */
  public Optional<Instant> expiresAt() {
    return Optional.ofNullable(expiresAt);
  }

  /**
   * The {@code Deprecation} header to put on your own reply. It is present for a legacy key while
   * its account's mode is {@code warn}.
   */
  public Optional<String> deprecation() {
    return Optional.ofNullable(deprecation);
  }

  @Override
  public String toString() {
    return "Caller[" + actorId + " in " + accountId + "]";
  }
}
