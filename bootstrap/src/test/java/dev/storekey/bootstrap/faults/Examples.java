package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.GitHubScanner;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OwnProvider;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.Samples;
import dev.storekey.testing.standin.StandInProvider;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Real values for the names in the API's document, in an account of their own. Most are made when
 * asked for.
 */
final class Examples {
  private static final Object PATCH =
      Json.of("op", "add", "path", "emails[type eq \"work\"].value", "value", "a@b.test");
  private static final String TIME = "2020-01-01T00:00:00Z";
  private static final Object MATCH = Json.of("token", "found", "type", "storekey_token");

  /** Fields that an operation needs, though its schema cannot say so. */
  private static final Map<String, Set<String>> NEEDED =
      Map.of(
          "findPeople",
          Set.of("email"),
          "deploy",
          Set.of("onLiveChange"),
          "approveDeployRequest",
          Set.of("onLiveChange"),
          "storeLogin",
          Set.of("password", "store_code"),
          "logIn",
          Set.of("id_token", "account_id"),
          "createUser",
          Set.of("externalId"),
          "spaLogin",
          Set.of("email", "password", "account_id"),
          "mcp",
          Set.of("method"),
          "gateway",
          Set.of("X-Forwarded-Method", "X-Forwarded-Uri"),
          "grantToken",
          Set.of("subject_token", "subject_token_type", "audience"));

  private static final StandInProvider PROVIDER = new StandInProvider();

  private final Node node;
  private final Merchant account;
  private final String owner;
  private final String identity;
  private final AtomicInteger repositories = new AtomicInteger(100);

  Examples(Node node) {
    this.node = node;
    node.service().put(SERVICE + "/legacy-mode", Json.of("mode", "allow")).is(200);
    account = new Merchant(node, ISSUER);
    owner = account.join("OWNER");
    identity = ISSUER.accessToken(owner);
    node.service().put(account.path + "/shops/" + account.shop, Json.of("public", true)).is(200);
    connect();
    Client session = session();
    OwnProvider.scim(session);
    session.post(account.settings() + "?theme_id=7", Json.of("settings", Json.of("a", 1))).is(200);
    session.post(account.settings() + "/deploy", Json.of("themeId", "7")).is(200);
  }

  static boolean isNeeded(String operation, String name) {
    return NEEDED.getOrDefault(operation, Set.of()).contains(name);
  }

  /** A caller under one of the document's security schemes. */
  Client caller(String scheme) {
    return switch (scheme) {
      case "none" -> node.anyone();
      case "session", "credential" -> session();
      case "token" -> Merchant.mint(session());
      case "legacyKey" -> account.legacyKey("admin");
      case "identityToken" -> node.anyone().as(identity);
      case "scimToken" -> scim();
      case "serviceKey" -> node.service();
      case "storeSession" -> account.storeSession("OWNER");
      case "refreshCookie" -> node.anyone().with("Cookie", account.spaLogin(owner).cookie());
      default -> throw new AssertionError("Add a caller for the scheme " + scheme);
    };
  }

  /** Null where anything that the schema allows will do. */
  Object of(String operation, String name) {
    return switch (name) {
      case "account_id" ->
          switch (operation) {
            case "switchAccount", "setAccountStatus" -> secondAccount();
            case "deleteConnection" -> secondAccount();
            case "deleteAccount" -> suspendedAccount();
            default -> account.id;
          };
      case "history_bytes" -> 1L << 30;
      case "group", "audience" -> account.id;
      case "shop", "shops", "store_code" -> account.shop;
      case "domain" -> newShop();
      case "sub" -> account.join("MERCH");
      case "username" -> owner;
      case "email" -> operation.equals("spaLogin") ? owner : "someone@acme.test";
      case "password" -> Issuer.PASSWORD;
      case "cognito_token" -> identity;
      case "id_token" -> ISSUER.accessToken(owner, "token_use", "id", "aud", Issuer.CLIENT_ID);
      case "scopes" -> "settings:read";
      case "scope" ->
          Set.of("importKey", "setKeyScope").contains(operation) ? null : "settings:read";
      case "sid" -> session().get(ME).text("sid");
      case "token_id" -> Merchant.idOf(caller("token"));
      case "token", "tokens" ->
          operation.equals("acceptInvite") ? invite().text("token") : caller("token").credential();
      case "id" ->
          switch (operation) {
            case "getResourceType" -> "User";
            case "getSchema" -> "urn:ietf:params:scim:schemas:core:2.0:User";
            case "getDeployRequest",
                "withdrawDeployRequest",
                "approveDeployRequest",
                "declineDeployRequest" ->
                session()
                    .post(account.settings() + "/deploy-requests", Json.of("themeId", "7"))
                    .json()
                    .path("requestId")
                    .asText();
            default ->
                operation.endsWith("User")
                    ? scim()
                        .post(
                            OwnProvider.USERS,
                            Json.of(
                                "userName",
                                Samples.unique("user"),
                                "externalId",
                                Samples.unique("id")))
                        .is(201)
                        .text("id")
                    : invite().text("invite_id");
          };
      case "domains" -> Samples.domain().value();
      case "default_role" -> "MERCH";
      case "subject_claim" -> "sub";
      case "filter" -> "userName pr and emails[type eq \"work\"]";

      case "logout_token" -> ISSUER.logoutToken(Samples.unique("gone"));
      case "key_id" ->
          node.service()
              .post(
                  account.path + "/legacy-keys",
                  Json.of("key", Samples.unique("key"), "name", "ERP", "scope", "read"))
              .text("key_id");
      case "theme_id", "themeId" -> "7";
      case "onLiveChange" -> "replace";
      case "updated_by_user_id" -> "42";
      case "updated_at", "since", "until" -> TIME;
      case "expires_at" -> "2099-01-01T00:00:00Z";
      case "max_token_days" -> 365;
      case "live_changes" -> "direct";
      case "actor" -> "user:" + owner;
      case "action" -> "token.created";
      case "head" -> "0".repeat(64);
      case "redirect_uris" -> "https://app.test/callback";
      case "jsonrpc" -> "2.0";
      case "method" -> operation.equals("mcp") ? "notifications/initialized" : null;
      case "cursor" -> "MTph";
      case "X-Forwarded-Method" -> "GET";
      case "X-Forwarded-Uri" -> "/shops/" + account.shop + "/orders";
      case "issuer" -> operation.equals("putConnection") ? PROVIDER.server.url() : ISSUER.url();
      case "claims" -> Json.of("repository_id", "7", "ref", "refs/heads/main");
      case "role" -> "MERCH";
      case "name" ->
          operation.contains("Role") ? account.define(session(), "reader", "settings:read") : null;
      case "any_scope" -> "settings:read";
      case "service_account_id" ->
          Merchant.serviceAccount(session(), "MERCH").replaceFirst(".*/", "");
      case "trust_id" -> trust("7");
      case "grant_type" -> "urn:ietf:params:oauth:grant-type:token-exchange";
      case "subject_token" -> jobToken();
      case "device_code" ->
          node.anyone()
              .postForm("/oauth/device_authorization", "client_id=storekey-cli")
              .json()
              .path("device_code")
              .asText();
      case "Github-Public-Key-Identifier" -> GitHubScanner.KEY_ID;
      case "Github-Public-Key-Signature" -> GitHubScanner.signatureOf(Json.write(List.of(MATCH)));
      case "body" ->
          Map.of(
                  "cognitoTrigger",
                  trigger(),
                  "reportFromGitHub",
                  MATCH,
                  "patchUser",
                  Json.of("Operations", List.of(PATCH)))
              .get(operation);
      default -> null;
    };
  }

  private Client session() {
    return node.anyone()
        .as(
            node.anyone()
                .post(SESSION, Json.of("cognito_token", identity, "account_id", account.id))
                .is(200)
                .text("session_jwt"));
  }

  private void connect() {
    node.service()
        .put(
            account.path + "/sso",
            Json.of(
                "issuer",
                PROVIDER.server.url(),
                "client_id",
                "storekey",
                "default_role",
                null,
                "domains",
                List.of()));
  }

  /** A generated request may have changed the connection, or replaced its token. */
  private Client scim() {
    connect();
    return OwnProvider.scim(session());
  }

  private String secondAccount() {
    Merchant second = new Merchant(node, ISSUER);
    second.setRole(owner, "MEMBER");
    return second.id;
  }

  private String suspendedAccount() {
    Merchant doomed = new Merchant(node, ISSUER);
    node.service().put(doomed.path + "/status", Json.of("status", "SUSPENDED")).is(200);
    return doomed.id;
  }

  private String newShop() {
    String shop = Samples.domain().value();
    node.service().put(account.path + "/shops/" + shop, null).is(201);
    return shop;
  }

  private Reply invite() {
    return session().post("/tenants/invite", Json.of("group", account.id)).is(200);
  }

  private String trust(String repository) {
    Object trust =
        Json.of(
            "name",
            "CI",
            "issuer",
            ISSUER.url(),
            "claims",
            Json.of("repository_id", repository),
            "any_ref",
            true,
            "scopes",
            List.of("settings:read"),
            "shops",
            List.of(account.shop));
    return session().post(STOREFRONT + "/auth/trusts", trust).is(201).text("trust_id");
  }

  private String jobToken() {
    String repository = String.valueOf(repositories.incrementAndGet());
    trust(repository);
    return ISSUER.accessToken("job", "aud", node.url(), "repository_id", repository);
  }

  private static Object trigger() {
    Object attributes =
        Json.of(
            "sub",
            Samples.unique("new-"),
            "email",
            Samples.unique("new") + "@example.test",
            "email_verified",
            "true");
    return Json.of(
        "triggerSource",
        "PreSignUp_SignUp",
        "userName",
        "new",
        "request",
        Json.of("userAttributes", attributes),
        "response",
        Json.of());
  }
}
