package dev.storekey.bootstrap.harness;

import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Routes.STORE_LOGIN;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.testing.Samples;
import java.util.Map;

/** A new account with two shops, set up through the service API. */
public final class Merchant {
  public final String id = Samples.unique("acme-");
  public final String systemId = Samples.unique("system-");
  public final String shop = "a." + Samples.domain().value();
  public final String otherShop = "b." + Samples.domain().value();
  public final String path = SERVICE + "/accounts/" + id;

  private final Node node;
  private final Issuer issuer;

  /** The issuer may be null, for a test that brings its own identity tokens. */
  public Merchant(Node node, Issuer issuer) {
    this.node = node;
    this.issuer = issuer;
    node.service()
        .post(
            "/tenants/provision",
            Json.of("group_name", id, "system_account_id", systemId, "cell_id", "eu1"))
        .is(201);
    node.service().put(path + "/shops/" + shop, Json.of("name", "Main")).is(201);
    node.service().put(path + "/shops/" + otherShop, null).is(201);
  }

  public static Reply logIn(Node node, String identityToken) {
    return node.anyone().post(SESSION, Json.of("cognito_token", identityToken));
  }

  /** Mints a token named "ci", with any other fields as names and values in turn. */
  public static Client mint(Client session, Object... fields) {
    Map<String, Object> request = Json.of("name", "ci");
    request.putAll(Json.of(fields));
    return session.as(session.post(TOKENS, request).is(201).text("token"));
  }

  public static String idOf(Client token) {
    return token.credential().substring(6, 18);
  }

  public String member(String sub) {
    return path + "/members/" + Client.segment(sub);
  }

  public String setRole(String sub, String role) {
    assertThat(
            node.service()
                .put(member(sub), Json.of("email", "someone@acme.test", "role", role))
                .status())
        .isIn(200, 201);
    return sub;
  }

  /** A new person's sub. */
  public String join(String role) {
    return setRole(Samples.unique("person-"), role);
  }

  public Client sessionOf(String sub) {
    Reply reply =
        node.anyone()
            .post(SESSION, Json.of("cognito_token", issuer.accessToken(sub), "account_id", id));
    return node.anyone().as(reply.is(200).text("session_jwt"));
  }

  /** The session of a new person with this role. */
  public Client session(String role) {
    return sessionOf(join(role));
  }

  /** Imports a new legacy key with this scope. */
  public Client legacyKey(String scope) {
    String key = Samples.unique("old key/+=");
    node.service()
        .post(path + "/legacy-keys", Json.of("key", key, "name", "ERP", "scope", scope))
        .is(201);
    return node.anyone().as(key);
  }

  /** The store session, for {@link #shop}, of a new person with this role. */
  public Client storeSession(String role) {
    Reply reply =
        node.anyone()
            .post(
                STORE_LOGIN,
                Json.of("username", join(role), "password", Issuer.PASSWORD, "store_code", shop));
    return node.anyone().as(reply.is(200).text("access_token"));
  }

  /** The path of {@link #shop}'s settings. */
  public String settings() {
    return SHOPS + "/" + shop + "/settings";
  }

  public Reply spaLogin(String sub) {
    return node.anyone()
        .post(
            SPA + "/login",
            Json.of(
                "provider", "cognito", "cognito_token", issuer.accessToken(sub), "account_id", id))
        .is(200);
  }
}
