package dev.storekey.client;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The service API's calls about one account. They fail as those of {@link StorekeyAdmin} do. A list
 * of shops is domains, or {@code ["*"]} for all.
 */
public final class AccountAdmin {
  private final ServiceApi api;
  private final String path;

  /**
   * A member.
   *
   * @param sub their id at the identity provider
   * @param email null if the provider gives none
   * @param role a built-in or a custom role
   * @param status {@code ACTIVE} or {@code PENDING}
   * @param shops the shops that they are limited to
   * @param joinedAt when they joined
   * @param invitedBy the {@code sub} of whoever invited them, or {@code platform}; null if unknown
   * @param lastLoginAt to the hour; null if unknown
   * @param expiresAt when their membership ends; null if it has no end
   */
  public record Member(
      String sub,
      @Nullable String email,
      String role,
      String status,
      List<String> shops,
      Instant joinedAt,
      @Nullable String invitedBy,
      @Nullable Instant lastLoginAt,
      @Nullable Instant expiresAt) {
    static Member in(JsonObject json) {
      return new Member(
          json.text("sub"),
          json.textOrNull("email"),
          json.text("role"),
          json.text("status"),
          json.texts("shops"),
          json.time("joined_at"),
          json.textOrNull("invited_by"),
          json.timeOrNull("last_login_at"),
          json.timeOrNull("expires_at"));
    }
  }

  /**
   * A shop.
   *
   * @param domain its host name, which no other account has
   * @param name its name, for people
   */
  public record Shop(String domain, String name) {
    static Shop in(JsonObject json) {
      return new Shop(json.text("domain"), json.text("name"));
    }
  }

  /**
   * An imported legacy key. Its text is never given back.
   *
   * @param keyId its id
   * @param name its name, for people
   * @param scope {@code read}, {@code read_write} or {@code admin}
   * @param importedAt when it was first imported
   */
  public record LegacyKey(String keyId, String name, String scope, Instant importedAt) {
    static LegacyKey in(JsonObject json) {
      return new LegacyKey(
          json.text("key_id"), json.text("name"), json.text("scope"), json.time("imported_at"));
    }
  }

  /**
   * An invite.
   *
   * @param inviteId its id
   * @param url the link to send. It is a secret.
   * @param expiresAt when it stops working
   * @param mailed whether the server is mailing it
   */
  public record Invite(String inviteId, String url, Instant expiresAt, boolean mailed) {
    @Override
    public String toString() {
      return "Invite[" + inviteId + "]";
    }
  }

  /**
   * An invite that can still be accepted. Its link is never given again.
   *
   * @param inviteId its id
   * @param email null if anybody with the link may accept it
   * @param role the role that it gives
   * @param shops the shops that it gives
   * @param expiresAt when it stops working
   */
  public record OpenInvite(
      String inviteId, @Nullable String email, String role, List<String> shops, Instant expiresAt) {
    static OpenInvite in(JsonObject json) {
      return new OpenInvite(
          json.text("invite_id"),
          json.textOrNull("email"),
          json.text("role"),
          json.texts("shops"),
          Instant.ofEpochSecond(json.number("expires_at")));
    }
  }

  /**
   * A role.
   *
   * @param name its name
   * @param description what it is for, or empty
   * @param scopes what it allows
   * @param builtIn whether every account has it, in which case it cannot be changed
   */
  public record Role(String name, String description, List<String> scopes, boolean builtIn) {
    static Role in(JsonObject json) {
      return new Role(
          json.text("name"), json.text("description"), json.texts("scopes"), json.flag("builtin"));
    }
  }

  /**
   * The size of the history of an account's settings.
   *
   * @param historyBytes how much it may take
   * @param historyBytesUsed how much it takes
   */
  public record Limits(long historyBytes, long historyBytesUsed) {
    static Limits in(JsonObject json) {
      return new Limits(json.number("history_bytes"), json.number("history_bytes_used"));
    }
  }

  /**
   * An account's rules.
   *
   * @param maxTokenDays how long a token lasts at most
   * @param invites {@code anyone} or {@code owners}
   * @param liveChanges {@code direct} or {@code approval}
   * @param apps {@code any}, {@code approved} or {@code none}
   */
  public record Rules(long maxTokenDays, String invites, String liveChanges, String apps) {
    static Rules in(JsonObject json) {
      return new Rules(
          json.number("max_token_days"),
          json.text("invites"),
          json.text("live_changes"),
          json.text("apps"));
    }
  }

  AccountAdmin(ServiceApi api, String accountId) {
    this.api = api;
    this.path = ServiceApi.ROOT + "/accounts" + Query.segment("The account's id", accountId);
  }

  /** The account's ids and status. */
  public StorekeyAdmin.Account get() {
    return api.call("GET", path, null).read(StorekeyAdmin.Account::in);
  }

  /** The name that the account's people see. */
  public String name() {
    return api.call("GET", path, null).read(json -> json.text("name"));
  }

  /** Sets the name, and gives it as it is stored. An empty one stands for the account's id. */
  public String rename(String name) {
    return api.call("PUT", path + "/name", JsonObject.with("name", name))
        .read(json -> json.text("name"));
  }

  /** How much history the account has, and may have. */
  public Limits limits() {
    return api.call("GET", path + "/limits", null).read(Limits::in);
  }

  /** Sets how many bytes the account's history may take. Nothing that is stored is dropped. */
  public Limits setHistoryLimit(long bytes) {
    return api.call("PUT", path + "/limits", JsonObject.with("history_bytes", bytes))
        .read(Limits::in);
  }

  /** The account's rules. */
  public Rules rules() {
    return api.call("GET", path + "/rules", null).read(Rules::in);
  }

  /**
   * Changes any of {@code max_token_days}, {@code invites}, {@code live_changes} and {@code apps}.
   * The others stay.
   */
  public Rules setRules(Map<String, ?> changes) {
    return api.call("PUT", path + "/rules", new JsonObject(changes)).read(Rules::in);
  }

  /** Refuses all of the account's credentials, until it is resumed. */
  public StorekeyAdmin.Account suspend() {
    return setStatus("SUSPENDED");
  }

  /** Ends a suspension. */
  public StorekeyAdmin.Account resume() {
    return setStatus("ACTIVE");
  }

  /** Begins to erase the account, which must be suspended. This cannot be undone. */
  public StorekeyAdmin.Account delete() {
    return api.call("DELETE", path, null).read(StorekeyAdmin.Account::in);
  }

  /**
   * Writes all of the account's data, as JSON Lines.
   *
   * @throws IOException if the download is cut short or stalls, or cannot be written
   */
  public void export(OutputStream to) throws IOException {
    api.download(path + "/export", "application/x-ndjson", to);
  }

  /** The account's own identity provider. */
  public ConnectionAdmin sso() {
    return new ConnectionAdmin(api, path + "/sso");
  }

  /** The members. */
  public Stream<Member> members() {
    return api.list(path + "/members", Map.of(), "members", Member::in);
  }

  /** Adds or changes an active member. A limit to some shops stays as it is. */
  public Member putMember(String sub, String email, String role) {
    return putMember(sub, email, role, Map.of());
  }

  /**
   * Adds or changes a member, with any of {@code shops}, {@code status} and {@code expires_at}.
   * That is a time as RFC 3339 text, or null for no end.
   */
  public Member putMember(String sub, String email, String role, Map<String, ?> options) {
    return api.call("PUT", memberAt(sub), personWith(email, role, options)).read(Member::in);
  }

  /** Removes a member, which ends their sessions and tokens. A repeat is no error. */
  public void removeMember(String sub) {
    api.delete(memberAt(sub));
  }

  /** Invites whoever has this email. A server that sends mail mails it. */
  public Invite invite(String email, String role, List<String> shops) {
    return invite(email, role, Map.of("shops", shops));
  }

  /**
   * The same, with any of {@code shops}, {@code access_days}, {@code return_to} and {@code send}.
   */
  public Invite invite(String email, String role, Map<String, ?> options) {
    return api.call("POST", path + "/invites", personWith(email, role, options))
        .read(
            json ->
                new Invite(
                    json.text("invite_id"),
                    json.text("url"),
                    Instant.ofEpochSecond(json.number("expires_at")),
                    json.flag("mailed")));
  }

  /** The invites that can still be accepted. */
  public Stream<OpenInvite> invites() {
    return api.list(path + "/invites", Map.of(), "invites", OpenInvite::in);
  }

  /** The built-in roles, and then the custom ones. */
  public Stream<Role> roles() {
    return api.list(path + "/roles", Map.of(), "roles", Role::in);
  }

  /** Makes or changes a custom role. A null description stays as it is. */
  public Role putRole(String name, List<String> scopes, @Nullable String description) {
    return api.call(
            "PUT", roleAt(name), JsonObject.with("scopes", scopes, "description", description))
        .read(Role::in);
  }

  /** Deletes a custom role that nobody has. A repeat is no error. */
  public void deleteRole(String name) {
    api.delete(roleAt(name));
  }

  /** The shops, in order of domain. */
  public Stream<Shop> shops() {
    return api.list(path + "/shops", Map.of(), "shops", Shop::in);
  }

  /** Registers a shop, unless the account has it. */
  public Shop putShop(String domain) {
    return putShop(domain, Map.of());
  }

  /**
   * Registers or changes a shop, with any of {@code name}, {@code fields}, {@code public} and
   * {@code shopify}.
   */
  public Shop putShop(String domain, Map<String, ?> options) {
    return api.call("PUT", shopAt(domain), new JsonObject(options)).read(Shop::in);
  }

  /** Removes a shop, and frees its domain. */
  public void removeShop(String domain) {
    api.delete(shopAt(domain));
  }

  /** Stops publishing a shop, and forgets its Shopify tokens. */
  public void unlinkShopify(String domain) {
    api.delete(shopAt(domain) + "/shopify");
  }

  /**
   * Imports past versions of a shop's settings, oldest first, and gives the last one's number.
   *
   * @param afterVersion 0 for the first batch, and then what the batch before gave
   */
  public long importHistory(
      String domain, List<? extends Map<String, ?>> versions, long afterVersion) {
    return api.call(
            "POST",
            shopAt(domain) + "/history",
            JsonObject.with(
                "versions", versions, "after_version", afterVersion == 0 ? null : afterVersion))
        .read(json -> json.number("version"));
  }

  /** The imported legacy keys, newest first. */
  public Stream<LegacyKey> legacyKeys() {
    return api.list(path + "/legacy-keys", Map.of(), "keys", LegacyKey::in);
  }

  /** Imports a legacy key, whose scope is {@code read}, {@code read_write} or {@code admin}. */
  public LegacyKey importLegacyKey(String key, String name, String scope) {
    return api.call(
            "POST",
            path + "/legacy-keys",
            JsonObject.with("key", key, "name", name, "scope", scope))
        .read(LegacyKey::in);
  }

  /** Changes an imported key's scope, by the key's id. */
  public LegacyKey setLegacyKeyScope(String keyId, String scope) {
    return api.call("PUT", legacyKeyAt(keyId), JsonObject.with("scope", scope)).read(LegacyKey::in);
  }

  /** Removes an imported key, by its id. */
  public void removeLegacyKey(String keyId) {
    api.delete(legacyKeyAt(keyId));
  }

  /** The account's mode of legacy keys. */
  public StorekeyAdmin.LegacyMode legacyMode() {
    return api.call("GET", path + "/legacy-mode", null).read(StorekeyAdmin.LegacyMode::in);
  }

  /** Sets the account's mode of legacy keys to {@code allow}, {@code warn} or {@code deny}. */
  public StorekeyAdmin.LegacyMode setLegacyMode(String mode) {
    return api.call("PUT", path + "/legacy-mode", JsonObject.with("mode", mode))
        .read(StorekeyAdmin.LegacyMode::in);
  }

  private StorekeyAdmin.Account setStatus(String status) {
    return api.call("PUT", path + "/status", JsonObject.with("status", status))
        .read(StorekeyAdmin.Account::in);
  }

  private static JsonObject personWith(String email, String role, Map<String, ?> options) {
    Map<String, Object> person = new LinkedHashMap<>(options);
    person.putAll(JsonObject.with("email", email, "role", role).fields());
    return new JsonObject(person);
  }

  private String memberAt(String sub) {
    return path + "/members" + Query.segment("The member's sub", sub);
  }

  private String shopAt(String domain) {
    return path + "/shops" + Query.segment("The shop", domain);
  }

  private String legacyKeyAt(String keyId) {
    return path + "/legacy-keys" + Query.segment("The key's id", keyId);
  }

  private String roleAt(String name) {
    return path + "/roles" + Query.segment("The role's name", name);
  }
}
