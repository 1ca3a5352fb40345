package dev.storekey.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A person in an account. Their email is also their {@code sub}. */
public final class TestMember {
  private final RunningServer server;
  private final TestAccount account;
  private final String email;

  TestMember(RunningServer server, TestAccount account, String email) {
    this.server = server;
    this.account = account;
    this.email = email;
  }

  /** Signs them in, and gives the session's JWT, which lasts two hours. */
  public String session() {
    return server.post(
        "/api/v1/storefront/auth/session",
        null,
        Map.of("cognito_token", "test:" + email, "account_id", account.id()),
        "session_jwt");
  }

  /**
   * A token for all of their shops, which lasts 90 days. With no scopes named, it has {@code
   * settings:read} and {@code settings:write}.
   */
  public String token(String... scopes) {
    return token(Map.of(), scopes);
  }

  /**
   * The access token of the app {@code test-app}, which they have connected for all of their shops.
   * It lasts an hour.
   */
  public String appToken(String scope, String... more) {
    return appTokenFor("", scope, more);
  }

  /**
   * The same, for one of {@link StorekeyExtension#withResources}. It passes only a check at that
   * resource.
   */
  public String appTokenFor(String resource, String scope, String... more) {
    return new TestApp(server)
        .tokenFrom(
            session(),
            account.id(),
            resource,
            Stream.concat(Stream.of(scope), Stream.of(more)).toList());
  }

  /** Removes them from the account, which ends their sessions and tokens. */
  public void remove() {
    account.admin().removeMember(email);
  }

  String token(Map<String, ?> terms, String... scopes) {
    Map<String, Object> order = new HashMap<>(terms);
    order.put("name", "Test token");
    if (scopes.length > 0) {
      order.put("scopes", List.of(scopes));
    }
    return server.post("/api/v1/storefront/auth/tokens", session(), order, "token");
  }
}
