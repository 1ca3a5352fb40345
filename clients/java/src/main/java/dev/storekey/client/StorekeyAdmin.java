package dev.storekey.client;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The service API, for the platform's back end. Make one, and share it.
 *
 * <p>A call that Storekey refuses throws {@link StorekeyRefusedException}. One that gets no answer
 * throws {@link StorekeyUnavailableException}, and may or may not have been made. A list is a lazy
 * stream, which fetches each page as it is reached and can throw the same. Where a method takes or
 * gives a map, its fields are those of the route, as the server's {@code /docs} has them.
 */
public final class StorekeyAdmin {
  private final ServiceApi api;

  /**
   * An account.
   *
   * @param accountId its id, as people see it
   * @param systemAccountId its internal id, which no other account ever has
   * @param cellId the cell that serves it
   * @param tenantSchema the name of its database schema
   * @param status {@code ACTIVE}, {@code SUSPENDED} or {@code DELETING}
   */
  public record Account(
      String accountId, String systemAccountId, String cellId, String tenantSchema, String status) {
    static Account in(JsonObject json) {
      return new Account(
          json.text("account_id"),
          json.text("system_account_id"),
          json.text("cell_id"),
          json.text("tenant_schema"),
          json.text("status"));
    }
  }

  /**
   * What is done with legacy API keys. Each mode is {@code allow}, {@code warn} or {@code deny}.
   *
   * @param mode the mode that was set
   * @param effectiveMode the mode that applies
   * @param override the server's setting that overrides every other, if it has one
   */
  public record LegacyMode(String mode, String effectiveMode, @Nullable String override) {
    static LegacyMode in(JsonObject json) {
      return new LegacyMode(
          json.text("mode"), json.text("effective_mode"), json.textOrNull("override"));
    }
  }

  /**
   * How near an account is to doing without its legacy keys.
   *
   * @param accountId the account
   * @param mode the mode that applies to it
   * @param quietDays the days since any of its keys was used
   * @param readyToDeny whether that is long enough to deny them
   */
  public record LegacyAccount(String accountId, String mode, long quietDays, boolean readyToDeny) {}

  /**
   * A person's membership of one account.
   *
   * @param accountId the account
   * @param sub their id at the identity provider
   * @param email null if the provider gives none
   * @param role a built-in or a custom role
   * @param status {@code ACTIVE} or {@code PENDING}
   */
  public record Membership(
      String accountId, String sub, @Nullable String email, String role, String status) {
    static Membership in(JsonObject json) {
      return new Membership(
          json.text("account_id"),
          json.text("sub"),
          json.textOrNull("email"),
          json.text("role"),
          json.text("status"));
    }
  }

  StorekeyAdmin(ServiceApi api) {
    this.api = api;
  }

  /**
   * A client with one of the server's service keys. For other settings, see {@link
   * StorekeyClient.Builder#buildAdmin}.
   */
  public static StorekeyAdmin create(URI url, String serviceKey) {
    return StorekeyClient.builder(url).buildAdmin(serviceKey);
  }

  /** Creates an account with no members, unless it exists. */
  public AccountAdmin provision(String accountId) {
    return provision(accountId, Map.of());
  }

  /**
   * Makes an account unless it exists, with any of {@code name}, {@code owner}, {@code cell_id},
   * {@code system_account_id} and {@code reuse_deleted_id}. Unless that is true, the id of a
   * deleted account is refused.
   */
  public AccountAdmin provision(String accountId, Map<String, ?> options) {
    Map<String, Object> order = new LinkedHashMap<>(options);
    order.put("group_name", accountId);
    return account(
        api.call("POST", "/tenants/provision", new JsonObject(order))
            .read(json -> json.text("account_id")));
  }

  /** The calls about one account. This makes none, so the account may not exist. */
  public AccountAdmin account(String accountId) {
    return new AccountAdmin(api, accountId);
  }

  /** Every account, in order of id. */
  public Stream<Account> accounts() {
    return api.list(ServiceApi.ROOT + "/accounts", Map.of(), "accounts", Account::in);
  }

  /**
   * The accounts whose id or name begins with this text, and the one that has the shop of this
   * domain.
   */
  public Stream<Account> findAccounts(String text) {
    return api.list(
        ServiceApi.ROOT + "/accounts",
        Map.of("q", Arguments.requireText("The text to find", text)),
        "accounts",
        Account::in);
  }

  /** The memberships that have this address, in any case. */
  public Stream<Membership> findByEmail(String email) {
    return people("email", Arguments.requireText("The email", email));
  }

  /** A person's memberships. */
  public Stream<Membership> findBySub(String sub) {
    return people("sub", Arguments.requireText("The sub", sub));
  }

  /**
   * Removes a person from every account, which ends their sessions and tokens. A repeat is no
   * error.
   */
  public void removePerson(String sub) {
    api.delete(ServiceApi.ROOT + "/people" + Query.segment("The sub", sub));
  }

  /**
   * Imports up to 500 rows of accounts, shops, people and keys, and gives a report on each. A
   * refused row has a {@code code} in its report, and does not stop the others. A row with no
   * {@code line} gets its place in the list, from 1. A dry run changes nothing.
   */
  public List<Map<String, ?>> importRows(List<? extends Map<String, ?>> rows, boolean dryRun) {
    List<Map<String, Object>> numbered = new ArrayList<>();
    for (Map<String, ?> row : rows) {
      Map<String, Object> copy = new LinkedHashMap<>(row);
      copy.putIfAbsent("line", numbered.size() + 1);
      numbered.add(copy);
    }
    return api.call(
            "POST",
            ServiceApi.ROOT + "/imports",
            JsonObject.with("rows", numbered, "dry_run", dryRun))
        .read(
            json -> json.objects("rows").stream().<Map<String, ?>>map(JsonObject::fields).toList());
  }

  /** The accounts that have legacy keys. */
  public Stream<LegacyAccount> legacyAccounts() {
    return api.list(
        ServiceApi.ROOT + "/legacy",
        Map.of(),
        "accounts",
        json ->
            new LegacyAccount(
                json.text("account_id"),
                json.text("mode"),
                json.number("quiet_days"),
                json.flag("ready_to_deny")));
  }

  /** The mode of legacy keys for all accounts. */
  public LegacyMode legacyMode() {
    return api.call("GET", ServiceApi.ROOT + "/legacy-mode", null).read(LegacyMode::in);
  }

  /** Sets the platform's mode of legacy keys to {@code allow}, {@code warn} or {@code deny}. */
  public LegacyMode setLegacyMode(String mode) {
    return api.call("PUT", ServiceApi.ROOT + "/legacy-mode", JsonObject.with("mode", mode))
        .read(LegacyMode::in);
  }

  /**
   * Makes a new key sign sessions, and gives its id.
   *
   * @param revokePrevious whether to end every session too
   */
  public String rotateSigningKey(boolean revokePrevious) {
    return api.call(
            "POST",
            ServiceApi.ROOT + "/signing-keys/rotate",
            JsonObject.with("revoke_previous", revokePrevious))
        .read(json -> json.text("kid"));
  }

  /** Passes on an event of a Cognito trigger, and gives the event to return to Cognito. */
  public Map<String, ?> cognitoTrigger(Map<String, ?> event) {
    return api.call("POST", ServiceApi.ROOT + "/triggers/cognito", new JsonObject(event))
        .read(JsonObject::fields);
  }

  private Stream<Membership> people(String field, String value) {
    return api.list(
        ServiceApi.ROOT + "/people", Map.of(field, value), "memberships", Membership::in);
  }
}
