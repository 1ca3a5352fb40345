package dev.storekey.bootstrap.harness;

import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Routes.STORE_LOGIN;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.testing.Samples;
import java.util.List;
import java.util.Map;

/** A new account with two shops, set up through the service API. */
public final class Merchant {
  /** Settings that most JSON libraries would not write back as they read them. */
  public static final String ODD_SETTINGS =
      "{\"z\":12345678901234567890,\"a\":1.10,\"\":{\"\":null},\"e\":\"🛍 \\ud83d\\udecd \\u0000\",\"n\":[-0,1e400]}";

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

  /** With no shops named, their limit stays as it is. */
  public String setRole(String sub, String role, String... shops) {
    Map<String, Object> member = Json.of("email", "someone@acme.test", "role", role);
    if (shops.length > 0) {
      member.put("shops", List.of(shops));
    }
    assertThat(node.service().put(member(sub), member).status()).isIn(200, 201);
    return sub;
  }

  /** Creates or changes a custom role, and returns its name. */
  public String define(Client owner, String role, String... scopes) {
    assertThat(
            owner
                .put("/tenants/" + id + "/roles/" + role, Json.of("scopes", List.of(scopes)))
                .status())
        .isIn(200, 201);
    return role;
  }

  /** The path of a new service account. */
  public static String serviceAccount(Client owner, String role, String... shops) {
    Object request =
        Json.of(
            "name",
            "Sync",
            "role",
            role,
            "shops",
            shops.length == 0 ? List.of("*") : List.of(shops));
    return Routes.SERVICE_ACCOUNTS
        + "/"
        + owner.post(Routes.SERVICE_ACCOUNTS, request).is(201).text("service_account_id");
  }

  /** A token of the service account at this path. With no scopes named, the default ones. */
  public static Client tokenOf(Client owner, String serviceAccount, String... scopes) {
    Object request =
        scopes.length == 0
            ? Json.of("name", "sync")
            : Json.of("name", "sync", "scopes", List.of(scopes));
    return owner.as(owner.post(serviceAccount + "/tokens", request).is(201).text("token"));
  }

  /** A new person's sub. */
  public String join(String role, String... shops) {
    return setRole(Samples.unique("person-"), role, shops);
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
