package dev.storekey.testkit;

import java.util.List;
import java.util.Map;

/** A registered shop. */
public final class TestShop {
  private final TestAccount account;
  private final String domain;

  TestShop(TestAccount account, String domain) {
    this.account = account;
    this.domain = domain;
  }

  /** Its domain. */
  public String domain() {
    return domain;
  }

  /** A token of the account's owner for this shop alone, as {@link TestMember#token} makes. */
  public String token(String... scopes) {
    return account.owner().token(Map.of("shops", List.of(domain)), scopes);
  }
}
