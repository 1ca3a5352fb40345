package dev.storekey.bootstrap.access;

import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.ApiDocument;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.OwnProvider;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every route, against every credential, role and set of scopes. A route with no row fails it. */
class AccessMatrixTest {
  private static final Map<String, String> SCOPES =
      Map.of("read", "settings:read", "write", "settings:write", "deploy", "settings:deploy_live");

  /**
   * A route, what it needs, and a request that is well-formed. {@code shop} is the shop in the
   * path; the other needs are the words that {@link #callers()} give each caller.
   */
  private static final String TABLE =
      """
      GET /health/liveness                                          |
      GET /health/readiness                                         |
      GET /openapi.yaml                                             |
      GET /.well-known/jwks.json                                    |
      GET /api/v1/public/shops/{shop}/settings                      |
      POST ~/auth/session                                           | | {'cognito_token':'$IDENTITY','account_id':'$GROUP'}
      POST /api/v1/store/auth/login                                 | | {'username':'$SUB','password':'$PASSWORD','store_code':'$SHOP'}
      POST /api/v3/admin/auth/login                                 | | {'email':'$SUB','password':'$PASSWORD','account_id':'$GROUP'}
      POST /api/v3/admin/auth/logout                                |
      POST /api/v3/admin/auth/refresh                               | cookie
      POST /api/v3/admin/auth/switch                                | cookie | {'account_id':'$GROUP'}
      GET /account/memberships                                      | identity
      GET /api/v1/check                                             | actor any-shop
      GET /api/v1/check?scope=settings:write&shop=$SHOP             | actor any-shop write shop
      GET ~/auth/me                                                 | actor
      GET /api/v1/account                                           | actor read
      GET ~/shops                                                   | actor read
      GET ~/defaults                                                | actor read
      GET ~/shops/{shop}/fields                                     | actor read shop
      GET ~/shops/{shop}/settings                                   | actor read shop
      GET ~/shops/{shop}/settings/themes                            | actor read shop
      GET ~/shops/{shop}/settings/versions                          | actor read shop
      GET ~/shops/{shop}/settings/versions/{n}                      | actor read shop
      GET ~/shops/{shop}/settings/versions/{a}/diff/{b}             | actor read shop
      POST ~/shops/{shop}/settings?theme_id=t                       | actor write shop        | {'settings':{'a':1}}
      POST ~/shops/{shop}/settings/versions/{n}/restore?theme_id=t  | actor write shop
      DELETE ~/shops/{shop}/settings?theme_id=other                 | actor write shop
      GET ~/shops/{shop}/settings/deploy?theme_id=t&onLiveChange=replace | actor read shop
      POST ~/shops/{shop}/settings/deploy                           | actor deploy shop       | {'themeId':'t','onLiveChange':'replace'}
      POST ~/shops/{shop}/settings                                  | actor write deploy shop | {'settings':{}}
      GET ~/shops/{shop}/settings/deploy/rollback                   | actor read shop
      POST ~/shops/{shop}/settings/deploy/rollback                  | actor write deploy shop
      POST ~/shops/{shop}/settings/versions/{n}/restore             | actor write deploy shop
      POST ~/shops/{shop}/settings/deploy-requests                  | actor write shop | {'themeId':'t'}
      GET ~/shops/{shop}/settings/deploy-requests                   | actor read shop
      GET ~/shops/{shop}/settings/deploy-requests/{id}              | actor read shop
      DELETE ~/shops/{shop}/settings/deploy-requests/{id}           | actor write shop
      POST ~/shops/{shop}/settings/deploy-requests/{id}/approve     | actor session deploy shop
      POST ~/shops/{shop}/settings/deploy-requests/{id}/decline     | actor session deploy shop
      GET /api/v1/store/profile                                     | actor store
      GET /api/v1/store/team                                        | actor store
      GET /api/v1/store/settings                                    | actor store read
      POST /api/v1/store/settings?theme_id=t                        | actor store write        | {'settings':{}}
      POST /api/v1/store/settings                                   | actor store write deploy | {'settings':{}}
      POST ~/auth/session/refresh                                   | actor session renewable
      POST ~/auth/session/switch                                    | actor session editor | {'account_id':'$ELSEWHERE'}
      GET ~/auth/sessions                                           | actor session
      DELETE ~/auth/sessions/{sid}                                  | actor session
      POST ~/auth/tokens                                            | actor session manage any-shop | {'name':'x'}
      GET ~/auth/tokens                                             | actor session manage
      DELETE ~/auth/tokens/{token_id}                               | actor session manage
      POST ~/auth/tokens/{token_id}/rotate                          | actor session manage
      GET ~/auth/tokens/{token_id}/usage                            | actor session manage
      POST ~/auth/tokens/leaked                                     | | {'tokens':[]}
      POST /api/v1/secret-scanning/github                           | scanner | []
      POST ~/auth/trusts                                            | actor session owner | {'name':'x','issuer':'$CI','claims':{'project_id':'1','ref':'main'},'scopes':['settings:read'],'shops':['*']}
      GET ~/auth/trusts                                             | actor session owner
      POST ~/auth/trusts/{trust_id}/adopt                           | actor session owner
      DELETE ~/auth/trusts/{trust_id}                               | actor session owner
      POST ~/auth/service-accounts                                  | actor session owner | {'name':'x','role':'MERCH'}
      GET ~/auth/service-accounts                                   | actor session owner
      GET ~/auth/service-accounts/{service_account_id}              | actor session owner
      PUT ~/auth/service-accounts/{service_account_id}              | actor session owner | {}
      DELETE ~/auth/service-accounts/{service_account_id}           | actor session owner
      POST ~/auth/service-accounts/{service_account_id}/tokens      | actor session owner | {'name':'x'}
      GET /scim/v2/ServiceProviderConfig                            | scim
      GET /scim/v2/ResourceTypes                                    | scim
      GET /scim/v2/ResourceTypes/{id}                               | scim
      GET /scim/v2/Schemas                                          | scim
      GET /scim/v2/Schemas/{id}                                     | scim
      GET /scim/v2/Groups                                           | scim
      GET /scim/v2/Users                                            | scim
      POST /scim/v2/Users                                           | scim | {'userName':'x','externalId':'x'}
      GET /scim/v2/Users/{id}                                       | scim
      PUT /scim/v2/Users/{id}                                       | scim | {}
      PATCH /scim/v2/Users/{id}                                     | scim | {}
      DELETE /scim/v2/Users/{id}                                    | scim
      POST /auth/backchannel-logout                                 | | logout_token=$LOGOUT
      POST ~/auth/scim-token                                        | actor session owner
      GET ~/auth/scim-token                                         | actor session owner
      POST ~/auth/scim-token/adopt                                  | actor session owner
      DELETE ~/auth/scim-token                                      | actor session owner
      GET ~/sessions                                                | actor session owner
      DELETE ~/sessions/{sid}                                       | actor session owner
      GET /api/v1/gateway                                           | proxy
      GET /.well-known/oauth-authorization-server                   |
      GET /.well-known/oauth-protected-resource                     |
      GET /.well-known/oauth-protected-resource/mcp                 |
      POST /oauth/register                                          | | {'redirect_uris':['http://localhost/']}
      POST /mcp                                                     | token | {'jsonrpc':'2.0','id':1,'method':'ping'}
      POST /oauth/device_authorization                              | | client_id=storekey-cli
      POST /oauth/token                                             | code | client_id=storekey-cli&grant_type=urn:ietf:params:oauth:grant-type:device_code&device_code=1
      POST /oauth/revoke                                            | | token=1
      POST /oauth/introspect                                        | service | token=1
      GET ~/audit/export                                            | actor session owner
      GET ~/audit                                                   | actor session owner
      GET ~/audit/verify                                            | actor session owner
      GET ~/legacy                                                  | actor session owner
      PUT ~/legacy                                                  | actor session owner | {'mode':'allow'}
      GET /tenants/mine                                             | person wide
      GET /tenants/current                                          | person wide
      POST /tenants/select                                          | person wide | {'group':'$GROUP'}
      POST /tenants/invite                                          | person wide any-shop | {'group':'$GROUP'}
      POST /tenants/invite/accept                                   | person wide | {'token':'$INVITE'}
      GET /tenants/{group}/invites                                  | person wide
      DELETE /tenants/{group}/invites/{id}                          | person wide
      GET /tenants/{group}/members                                  | person
      GET /tenants/{group}/members/{sub}                            | person owner
      PUT /tenants/{group}/members/{sub}                            | person owner | {'role':'MERCH'}
      DELETE /tenants/{group}/members/{sub}                         | person owner
      GET /tenants/{group}/roles                                    | person wide
      GET /tenants/{group}/roles/{name}                             | person wide
      PUT /tenants/{group}/roles/{name}                             | person owner | {'scopes':['settings:read']}
      DELETE /tenants/{group}/roles/{name}                          | person owner
      POST /tenants/reset                                           | person owner | {'group':'$GROUP'}
      GET /tenants/{group}/rules                                    | person wide
      PUT /tenants/{group}/rules                                    | person owner | {}
      POST @/triggers/cognito                                       | service | {'triggerSource':'PreSignUp_AdminCreateUser'}
      GET /prometheus                                               | service
      POST /tenants/provision                                       | service | {'group_name':'$ELSEWHERE'}
      GET @/accounts/{account_id}/members/{sub}                     | service
      PUT @/accounts/{account_id}/members/{sub}                     | service | {'email':'a@b.test','role':'MERCH'}
      DELETE @/accounts/{account_id}/members/{sub}                  | service
      PUT @/accounts/{account_id}/shops/{domain}                    | service
      POST @/accounts/{account_id}/shops/{domain}/history           | service | {'versions':[{'settings':{},'updated_by_user_id':'1','updated_at':'2020-01-01T00:00:00Z'}]}
      DELETE @/accounts/{account_id}/shops/{domain}/shopify         | service
      DELETE @/accounts/{account_id}/shops/{domain}                 | service
      GET @/webhooks/skipped                                        | service
      POST @/webhooks/skipped/resend                                | service | {}
      DELETE @/webhooks/skipped/{webhook_id}                        | service
      POST @/accounts/{account_id}/legacy-keys                      | service | {'key':'key of $SHOP','name':'x','scope':'read'}
      GET @/accounts/{account_id}/legacy-keys                       | service
      PUT @/accounts/{account_id}/legacy-keys/{key_id}              | service | {'scope':'read'}
      DELETE @/accounts/{account_id}/legacy-keys/{key_id}           | service
      GET @/accounts/{account_id}/legacy-mode                       | service
      PUT @/accounts/{account_id}/legacy-mode                       | service | {'mode':'allow'}
      GET @/accounts                                                | service
      GET @/accounts/{account_id}                                   | service
      GET @/accounts/{account_id}/members                           | service
      GET @/accounts/{account_id}/shops                             | service
      GET @/accounts/{account_id}/export                            | service
      POST @/accounts/{account_id}/invites                          | service | {'email':'a@b.test','role':'OWNER'}
      GET @/accounts/{account_id}/invites                           | service
      PUT @/accounts/{account_id}/name                              | service | {'name':'Acme'}
      GET @/accounts/{account_id}/limits                            | service
      PUT @/accounts/{account_id}/limits                            | service | {'history_bytes':2000000000}
      GET @/accounts/{account_id}/rules                             | service
      PUT @/accounts/{account_id}/rules                             | service | {}
      GET @/accounts/{account_id}/roles                             | service
      PUT @/accounts/{account_id}/roles/{name}                      | service | {'scopes':['settings:read']}
      DELETE @/accounts/{account_id}/roles/{name}                   | service
      GET @/accounts/{account_id}/roles/{name}                      | service
      GET @/people?sub=nobody                                       | service
      DELETE @/people/{sub}                                         | service
      GET @/accounts/{account_id}/sso                               | service
      DELETE @/accounts/{account_id}/sso                            | service
      PUT @/accounts/{account_id}/sso                               | service | {'issuer':'$PROVIDER','client_id':'x','domains':[]}
      PUT @/accounts/{account_id}/status                            | service | {'status':'ACTIVE'}
      DELETE @/accounts/{account_id}                                | service
      POST @/imports                                                | service | {'rows':[]}
      GET @/legacy                                                  | service
      GET @/legacy-mode                                             | service
      PUT @/legacy-mode                                             | service | {'mode':'allow'}
      POST @/signing-keys/rotate                                    | service
      DELETE ~/auth/session                                         | actor session
      """;

  private record Row(String method, String path, List<String> needs, String body) {
    boolean isForm() {
      return body != null && body.matches("\\w+=.*");
    }

    static Row parse(String line) {
      String[] cells = line.split("\\|", -1);
      String[] route =
          cells[0].strip().replace("~", STOREFRONT).replace("@", SERVICE).split(" ", 2);
      return new Row(
          route[0],
          route[1],
          words(cells[1]),
          cells.length > 2 ? cells[2].strip().replace('\'', '"') : null);
    }
  }

  /** Every caller has some shop, unless it is said to have {@code no-shop}. */
  private record Who(String name, Client client, List<String> has) {
    boolean lacks(String need) {
      return need.equals("any-shop") ? has.contains("no-shop") : !has.contains(need);
    }
  }

  private final Merchant acme = Shared.merchant();
  private final Merchant elsewhere = Shared.merchant();
  @AutoClose private final OwnProvider idp = new OwnProvider(NODE, acme);
  private final String sub = acme.join("OWNER");

  private final String identityToken = ISSUER.accessToken(sub);
  private final String logoutToken = ISSUER.logoutToken("nobody");
  private final String invite =
      acme.sessionOf(sub).post("/tenants/invite", Json.of("group", acme.id)).is(200).text("token");

  @Test
  void everyRouteHasARow() {
    assertThat(
            TABLE
                .lines()
                .map(Row::parse)
                .map(row -> row.method() + " " + row.path().replaceFirst("\\?.*", ""))
                .collect(toSet()))
        .containsExactlyInAnyOrderElementsOf(ApiDocument.operations());
  }

  @TestFactory
  Stream<DynamicNode> everyRouteLetsInJustThoseWhoHaveWhatItNeeds() {
    NODE.service().put(acme.path + "/shops/" + acme.shop, Json.of("public", true)).is(200);
    acme.sessionOf(sub).post(acme.settings(), Json.of("settings", Map.of())).is(200);
    List<Who> callers = callers();
    return TABLE
        .lines()
        .map(Row::parse)
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.method() + " " + row.path(),
                    () -> assertThat(callers).allSatisfy(who -> check(row, who))));
  }

  /**
   * Of a route for service keys, the right that it needs follows from its method and path alone.
   */
  @TestFactory
  Stream<DynamicNode> everyServiceRouteLetsInJustTheKeysThatHaveItsRight() {
    return TABLE
        .lines()
        .map(Row::parse)
        .filter(row -> row.needs().contains("service") || row.path().equals("/tenants/current"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.method() + " " + row.path(),
                    () -> {
                      String needed =
                          switch (row.path()) {
                            case "/prometheus" -> "metrics";
                            case "/oauth/introspect" -> "introspect";
                            default ->
                                row.method().equals("GET") && !row.path().endsWith("/export")
                                    ? "read"
                                    : "admin";
                          };
                      for (String right : Shared.RIGHTS) {
                        Reply reply = send(row, Shared.keyThatMay(right));
                        if (right.equals(needed) || right.equals("admin")) {
                          assertThat(reply.status())
                              .as("%s: %s", right, reply.body())
                              .isNotIn(401, 403)
                              .isLessThan(500);
                        } else {
                          assertThat(reply.status() + " " + codeOf(row, reply))
                              .as(right)
                              .isEqualTo("403 insufficient_scope");
                        }
                      }
                    }));
  }

  /**
   * Under {@code enforce}, nothing that a person who came the main way has or proves gets them into
   * the account.
   */
  @TestFactory
  Stream<DynamicNode> enforceHoldsOnEveryWayIn() {
    idp.connect().is(201);
    idp.owner("ada");
    Client session = acme.sessionOf(sub);
    Client away = elsewhere.sessionOf(elsewhere.setRole(sub, "MERCH"));
    Map<String, List<Client>> ways =
        Map.of(
            "actor",
                List.of(
                    session,
                    Merchant.mint(session),
                    acme.storeSession("OWNER"),
                    NODE.anyone().as(acme.spaLogin(sub).text("token"))),
            "person", List.of(session),
            "cookie", List.of(NODE.anyone().with("Cookie", acme.spaLogin(sub).cookie())));
    Client identity = NODE.anyone().as(ISSUER.accessToken(sub));
    idp.connect("enforce", true).is(200);

    Stream<DynamicNode> routes =
        TABLE
            .lines()
            .map(Row::parse)
            .flatMap(
                row -> {
                  String route = row.method() + " " + row.path();
                  // Signing out is no way in.
                  Stream<Client> holders =
                      route.endsWith("DELETE " + SESSION)
                          ? Stream.empty()
                          : row.needs().stream()
                              .limit(1)
                              .flatMap(need -> ways.getOrDefault(need, List.of()).stream());
                  boolean namesTheAccount =
                      (route + row.body())
                          .matches(".*(\\{group}|\\$GROUP|\\$INVITE|\\$IDENTITY|\\$PASSWORD).*");
                  return Stream.concat(
                          holders,
                          Stream.of(identity)
                              .filter(any -> namesTheAccount && !row.needs().contains("cookie")))
                      .map(
                          client ->
                              DynamicTest.dynamicTest(
                                  route, () -> send(row, client).isRefused(403, "sso_required")));
                });
    return Stream.concat(
        routes,
        Stream.of(
            DynamicTest.dynamicTest(
                "a switch, the console's proxy and a page",
                () -> {
                  away.post(SESSION + "/switch", Json.of("account_id", acme.id))
                      .isRefused(403, "sso_required");
                  Client browser =
                      NODE.anyone().with("Cookie", "__sft_session=" + session.credential());
                  browser.get("/api/proxy" + ME).isRefused(403, "sso_required");
                  browser.get("/shops").is(403);
                  assertThat(
                          NODE.service()
                              .postForm("/oauth/introspect", "token=" + session.credential())
                              .is(200)
                              .text("active"))
                      .isEqualTo("false");
                })));
  }

  private List<Who> callers() {
    Client owner = acme.sessionOf(sub);
    List<Who> callers = new ArrayList<>();
    callers.add(new Who("nobody", NODE.anyone(), List.of()));
    callers.add(
        new Who(
            "a made-up credential",
            NODE.anyone().as("made-up").with("X-API-Key", "made-up"),
            List.of()));
    idp.connect().is(201);
    callers.add(
        new Who(
            "a SCIM token", NODE.anyone().as(OwnProvider.scim(owner).credential()), words("scim")));
    callers.add(new Who("the service", NODE.service(), words("service")));
    callers.add(
        new Who(
            "an identity token",
            NODE.anyone().as(ISSUER.accessToken(sub)),
            words("identity person wide owner")));
    callers.add(
        new Who(
            "a legacy key", acme.legacyKey("read_write"), words("actor read write deploy shop")));
    callers.add(new Who("a read key", acme.legacyKey("read"), words("actor read shop")));
    callers.add(
        new Who(
            "another account's key",
            elsewhere.legacyKey("admin"),
            words("actor read write deploy")));
    Map.of("OWNER", "deploy owner", "MEMBER", "deploy", "MERCH", "")
        .forEach(
            (role, more) -> {
              Client editor = acme.sessionOf(elsewhere.setRole(acme.join(role), "MERCH"));
              callers.add(
                  new Who(
                      role,
                      editor,
                      words(
                          "actor session renewable editor person wide manage read write shop "
                              + more)));
              callers.add(
                  new Who(
                      role + " in an app",
                      NODE.anyone().as(acme.spaLogin(acme.join(role)).text("token")),
                      words("actor session person wide manage read write shop " + more)));
              callers.add(
                  new Who(
                      role + " in a store",
                      acme.storeSession(role),
                      words(
                          "actor session renewable store person read write shop "
                              + more.replace("owner", ""))));
            });
    for (String scopes :
        List.of(
            "read",
            "write",
            "deploy",
            "read write",
            "read deploy",
            "write deploy",
            "read write deploy")) {
      List<String> names = words(scopes).stream().map(SCOPES::get).toList();
      callers.add(
          new Who(
              "a token to " + scopes,
              Merchant.mint(owner, "scopes", names),
              words("actor token shop " + scopes)));
      callers.add(
          new Who(
              "another shop's token to " + scopes,
              Merchant.mint(owner, "scopes", names, "shops", List.of(acme.otherShop)),
              words("actor token " + scopes)));
    }
    OAuthApp app = OAuthApp.registeredAt(NODE);
    callers.add(
        new Who("an app", app.holding(app.connect(owner)), words("actor token read write shop")));
    callers.add(
        new Who(
            "an app's token for the MCP server",
            app.holding(app.connect(owner, "resource", NODE.url() + "/mcp")),
            words("token")));
    callers.addAll(limitedCallers(owner));
    return callers;
  }

  private List<Who> limitedCallers(Client owner) {
    String person = "actor session renewable editor person wide ";
    String all = "manage read write deploy ";
    String publisher = acme.define(owner, "publisher", "settings:read", "settings:deploy_live");
    String everything =
        acme.define(
            owner,
            "everything",
            "settings:read",
            "settings:write",
            "settings:deploy_live",
            "tokens:manage");
    Client moved = editor("MEMBER", acme.shop);
    acme.setRole(moved.get(ME).text("principal_id"), "MEMBER", acme.otherShop);
    Client promoted = editor("MEMBER", acme.otherShop);
    acme.setRole(promoted.get(ME).text("principal_id"), "OWNER");
    return List.of(
        new Who("a member of this shop", editor("MEMBER", acme.shop), words(person + all + "shop")),
        new Who("a member of another shop", editor("MEMBER", acme.otherShop), words(person + all)),
        new Who("a member who was moved", moved, words(person + all + "no-shop")),
        new Who("an owner who signed in under a limit", promoted, words(person + all)),
        new Who(
            "a limited member's identity token",
            NODE.anyone().as(ISSUER.accessToken(acme.join("MEMBER", acme.otherShop))),
            words("identity person wide")),
        new Who("a publisher", editor(publisher), words(person + "read deploy shop")),
        new Who("a role with every scope", editor(everything), words(person + all + "shop")),
        new Who(
            "a service account",
            Merchant.tokenOf(owner, Merchant.serviceAccount(owner, "MEMBER")),
            words("actor token read write shop")),
        new Who(
            "another shop's service account",
            Merchant.tokenOf(
                owner,
                Merchant.serviceAccount(owner, publisher, acme.otherShop),
                "settings:deploy_live"),
            words("actor token deploy")));
  }

  private Client editor(String role, String... shops) {
    return acme.sessionOf(elsewhere.setRole(acme.join(role, shops), "MERCH"));
  }

  private void check(Row row, Who who) {
    Reply reply = send(row, who.client());
    String missing = row.needs().stream().filter(who::lacks).findFirst().orElse(null);
    String outcome = reply.status() < 300 ? "passed" : reply.status() + " " + codeOf(row, reply);
    boolean namesNothing =
        (row.method() + row.path())
            .matches(
                ".*\\{(sid|token_id|trust_id|service_account_id|id)}.*|PUT/tenants.*sub.|GET.*\\{(sub|name)}|PUT.*key_id.");
    String expected =
        missing == null ? (namesNothing ? "404 not_found" : "passed") : refusalFor(missing);
    if (row.path().equals("/tenants/current") && who.has().contains("service")) {
      expected = "404 not_found"; // It is let in, and this server has no service workspace.
    }
    if (missing == null && (row.method() + row.path()).matches("DELETE.*\\{account_id}")) {
      expected = "409 not_suspended";
    }
    assertThat(outcome).as("%s: %s", who.name(), reply.body()).matches(expected);
  }

  private Reply send(Row row, Client client) {
    return row.isForm()
        ? client.postForm(row.path(), fill(row.body()))
        : client.send(row.method(), fill(row.path()), row.body() == null ? null : fill(row.body()));
  }

  /** A SCIM error has no code, and only its status tells it from another. */
  private static String codeOf(Row row, Reply reply) {
    if (row.path().startsWith("/scim/")) {
      return reply.status() == 404 ? "not_found" : "scim";
    }
    return reply.text(row.isForm() ? "error" : "code");
  }

  private static String refusalFor(String need) {
    return switch (need) {
      case "actor", "token", "identity", "store", "renewable" ->
          "401 (authentication_required|invalid_credential)";
      case "scim" -> "401 scim";
      case "proxy" -> "403 ambiguous_request";
      case "scanner" -> "404 not_found"; // This server takes no reports. See SecretScanningTest.
      case "code" -> "400 invalid_grant";
      case "service" ->
          "401 (authentication_required|invalid_credential|invalid_client)|403 service_key_required";
      case "session", "editor", "wide" -> "403 session_required";
      case "cookie" -> "401 invalid_refresh_token";
      case "person" -> "401 (authentication_required|invalid_credential)|403 session_required";
      case "owner" -> "403 owner_required";
      case "any-shop" -> "403 shop_not_in_grant";
      case "shop" -> "403 shop_not_(owned|in_grant)";
      default -> "403 insufficient_scope";
    };
  }

  private String fill(String template) {
    return template
        .replaceAll("\\{shop}|\\$SHOP", acme.shop)
        .replaceAll("\\{account_id}|\\{group}|\\$GROUP", acme.id)
        .replace("$INVITE", invite)
        .replace("{name}", "unused")
        .replace("$CI", Shared.APP.url())
        .replace("{domain}", "new." + acme.shop)
        .replaceAll("\\{\\w+}", "1")
        .replace("$IDENTITY", identityToken)
        .replace("$LOGOUT", logoutToken)
        .replace("$PROVIDER", idp.provider.server.url())
        .replace("$SUB", sub)
        .replace("$PASSWORD", Issuer.PASSWORD)
        .replace("$ELSEWHERE", elsewhere.id);
  }

  private static List<String> words(String text) {
    return Stream.of(text.split(" ")).filter(word -> !word.isEmpty()).toList();
  }
}
