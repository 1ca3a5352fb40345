package dev.storekey.testkit;

import dev.storekey.client.AccountAdmin;
import dev.storekey.client.StorekeyAdmin;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * An account. Each credential that it gives is new, and goes after {@code Bearer} in an {@code
 * Authorization} header.
 */
public final class TestAccount {
  private final RunningServer server;
  private final AccountAdmin admin;
  private final StorekeyAdmin.Account account;

  TestAccount(RunningServer server, AccountAdmin admin) {
    this.server = server;
    this.admin = admin;
    this.account = admin.get();
  }

  /** Its id. */
  public String id() {
    return account.accountId();
  }

  /** The name of its schema. The test kit has no database, so create the schema in your own. */
  public String tenantSchema() {
    return account.tenantSchema();
  }

  /** The service API's calls about it, such as to suspend it. */
  public AccountAdmin admin() {
    return admin;
  }

  /** The shop with this domain, which is registered if it is new. */
  public TestShop shop(String domain) {
    return new TestShop(this, admin.putShop(domain).domain());
  }

  /** Its owner, {@code owner@example.test}. */
  public TestMember owner() {
    return member("owner@example.test", "OWNER");
  }

  /**
   * Adds a person, or changes their role.
   *
   * @param role {@code OWNER}, {@code MEMBER} or {@code MERCH}
   * @param shops the domains of registered shops that they are limited to; with none, they have all
   */
  public TestMember member(String email, String role, String... shops) {
    admin.putMember(
        email, email, role, Map.of("shops", shops.length == 0 ? List.of("*") : List.of(shops)));
    return new TestMember(server, this, email);
  }

  /**
   * Adds a person for all shops, whose membership ends after this time on the server's {@link
   * TestClock}.
   */
  public TestMember guest(String email, String role, Duration lasting) {
    admin.putMember(
        email, email, role, Map.of("expires_at", server.now().plus(lasting).toString()));
    return new TestMember(server, this, email);
  }

  /** A session of its owner's, which lasts two hours. */
  public String session() {
    return owner().session();
  }

  /** A token of its owner's for all shops, as {@link TestMember#token} makes. */
  public String token(String... scopes) {
    return owner().token(scopes);
  }

  /** A legacy API key, which holds every scope but {@code tokens:manage}. */
  public String legacyKey() {
    return server.newLegacyKeyIn(admin);
  }
}
