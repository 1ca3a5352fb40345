package dev.storekey.client.micronaut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.testkit.StorekeyExtension;
import dev.storekey.testkit.TestAccount;
import dev.storekey.testkit.TestShop;
import io.micronaut.multitenancy.tenantresolver.TenantResolver;
import io.micronaut.web.router.Router;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardIT {
  @RegisterExtension
  static final StorekeyExtension storekey =
      StorekeyExtension.create()
          .withScopes("orders:read", "orders:write")
          .withResources(Routes.RESOURCE);

  private static final String ORDERS = "/shops/shop.acme.test/orders";

  @AutoClose
  private static final Application app =
      new Application(storekey.url(), Map.of("storekey.timeout", "3s"));

  private final TestAccount acme = storekey.account("acme");
  private final TestShop shop = acme.shop("shop.acme.test");
  private final String reader = shop.token("orders:read");
  private final String writer = shop.token("orders:write");
  private final AtomicInteger reached = app.context.getBean(Routes.class).reached;

  @Test
  void aRouteGetsItsCallerAndItsBody() {
    assertThat(app.get(ORDERS, reader)).isEqualTo("acme shop.acme.test");
    assertThat(Application.outcomeOf(post(writer))).isEqualTo("acme shop.acme.test {item=hat}");
    assertThat(app.get("/either", writer)).isEqualTo("either");
  }

  @Test
  void anAppsTokenForAResourcePassesOnlyItsRoutesAndAStrangerIsToldWhereToGetOne() {
    String bound = acme.owner().appTokenFor(Routes.RESOURCE, "orders:read");

    assertThat(app.get("/agent", bound)).isEqualTo("test-app user:owner@example.test");
    assertThat(app.get(ORDERS, bound)).isEqualTo("401 invalid_credential");
    assertThat(app.get(ORDERS, acme.owner().appToken("orders:read")))
        .isEqualTo("acme shop.acme.test");
    assertThat(
            Application.send(app.request("/agent", null))
                .headers()
                .firstValue("WWW-Authenticate")
                .orElseThrow())
        .contains(
            "resource_metadata=\""
                + storekey.url()
                + "/.well-known/oauth-protected-resource?resource="
                + Routes.RESOURCE);
  }

  @Test
  void theWarningOnALegacyKeyReachesItsUser() {
    TestAccount old = storekey.account("old");
    old.admin().setLegacyMode("warn");

    assertThat(
            Application.send(app.request("/either", old.legacyKey()))
                .headers()
                .firstValue("Deprecation"))
        .hasValueSatisfying(since -> assertThat(since).startsWith("@"));
    assertThat(Application.send(app.request("/either", reader)).headers().firstValue("Deprecation"))
        .isEmpty();
  }

  @Test
  void aRefusalPassesThroughAndTheRouteIsNotReached() {
    reached.set(0);
    acme.shop("eu.acme.test");
    HttpResponse<String> lacking = Application.send(post(reader));
    HttpResponse<String> nobody =
        Application.send(app.request(ORDERS, null).header("Accept", "text/html, */*"));

    assertThat(lacking.statusCode()).isEqualTo(403);
    assertThat(lacking.headers().firstValue("Content-Type")).contains("application/problem+json");
    assertThat(lacking.body()).contains("\"missing_scopes\":[\"orders:write\"]");
    assertThat(nobody.statusCode()).isEqualTo(401);
    assertThat(nobody.headers().firstValue("WWW-Authenticate"))
        .contains("Bearer realm=\"storekey\"");
    assertThat(app.get(ORDERS, "junk")).isEqualTo("401 invalid_credential");
    assertThat(app.get("/shops/eu.acme.test/orders", reader)).isEqualTo("403 shop_not_in_grant");

    assertThat(app.get("/shops/%20/orders", reader)).isEqualTo("400 invalid_request");
    assertThat(app.get("/either", acme.token("settings:read"))).isEqualTo("403 insufficient_scope");
    assertThat(
            Application.outcomeOf(
                app.request(ORDERS, null).method("HEAD", HttpRequest.BodyPublishers.noBody())))
        .isEqualTo("401");
    assertThat(
            Application.outcomeOf(
                app.request(ORDERS, reader).header("Authorization", "Bearer " + writer)))
        .startsWith("401");
    assertThat(reached).hasValue(0);
  }

  @Test
  void theShopThatIsCheckedIsTheOneThatTheRouteGets() {
    assertThat(app.get(ORDERS + "?shop=other.test", reader)).isEqualTo("400 invalid_request");
    assertThat(app.get(ORDERS + "?shop=shop.acme.test", reader)).isEqualTo("acme shop.acme.test");
    assertThat(app.get("/search?shop=shop.acme.test", reader)).isEqualTo("shop.acme.test");
    assertThat(app.get("/search?shop=other.test", reader)).isEqualTo("403 shop_not_owned");
    assertThat(
            Stream.of("", "?shop=", "?shop=shop.acme.test&shop=other.test")
                .map(query -> app.get("/search" + query, reader)))
        .containsOnly("400 invalid_request");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      application/json                  | {"shop":"other.test"}
      application/json                  | {}
      application/x-www-form-urlencoded | shop=other.test
      multipart/form-data; boundary=b   | --b~Content-Disposition: form-data; name="shop"~~other.test~--b--~
      """)
  void aRequestBeanGetsTheShopThatWasCheckedWhateverTheBodySays(String type, String body) {
    assertThat(posting("refunds?reason=late", type, body.replace("~", "\r\n")))
        .isEqualTo("shop.acme.test late");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      application/json                  | {"shop":"other.test"}                         | 400 invalid_request
      application/json                  | {"shop":"shop.acme.test","shop":"other.test"} | 400 invalid_request
      application/x-www-form-urlencoded | a=b&%73hop=other.test                         | 400 invalid_request
      application/json                  | {"shop":"shop.acme.test"}                     | shop.acme.test
      application/json                  | {"seen":{"shop":"other.test"}}                | null
      application/x-www-form-urlencoded | shop=shop.acme.test                           | shop.acme.test
      application/json                  | {"shop":                                      | 400
      """)
  void aBodyThatNamesAnotherShopIsRefused(String type, String body, String outcome) {
    assertThat(posting("notes", type, body)).isEqualTo(outcome);
  }

  @Test
  void aLargeBodyIsSearchedToItsEndAndStillReachesTheRoute() {
    String body = "{\"text\":\"" + "x".repeat(2_000_000) + "\",\"shop\":\"%s\"}";

    assertThat(posting("notes", "application/json", body.formatted("shop.acme.test")))
        .isEqualTo("shop.acme.test");
    assertThat(posting("notes", "application/json", body.formatted("other.test")))
        .isEqualTo("400 invalid_request");
  }

  @Test
  void aCredentialForSomeShopsPassesARouteWithNoShopOnlyIfThatTakesAny() {
    assertThat(app.get("/totals", reader)).isEqualTo("403 shop_not_in_grant");
    assertThat(app.get("/totals", acme.token("orders:read"))).isEqualTo("totals");
    assertThat(app.get("/own-filter/other.test", reader)).isEqualTo("false");
  }

  @Test
  void aScopeIsARoleOnlyWhereItCannotReachAShopThatTheCallerLacks() {
    assertThat(app.get("/secured", writer)).isEqualTo("403");
    assertThat(app.get("/secured/other.test", acme.session())).isEqualTo("403");
    assertThat(app.get("/both/shop.acme.test", writer)).isEqualTo("shop.acme.test");
    assertThat(app.get("/both/shop.acme.test", reader)).isEqualTo("403");
  }

  @Test
  void aControllersScopesAndItsMethodsAreBothNeeded() {
    assertThat(app.get("/admin/list", acme.token("orders:read"))).isEqualTo("list");
    assertThat(app.get("/admin/list", writer)).isEqualTo("403 insufficient_scope");
    assertThat(Stream.of(reader, writer).map(token -> app.get("/admin/refund", token)))
        .containsOnly("403 insufficient_scope");
    assertThat(app.get("/admin/refund", acme.session())).isEqualTo("refund");
  }

  @Test
  void anAnnotationOfTheApplicationsOwnCanCarryTheGuard() {
    assertThat(app.get("/composed/shop.acme.test", writer)).isEqualTo("shop.acme.test");
    assertThat(app.get("/composed/shop.acme.test", reader)).isEqualTo("403 insufficient_scope");
    assertThat(app.get("/composed/other.test", writer)).isEqualTo("403 shop_not_owned");
  }

  @Test
  void aSubtypesScopesAreAddedToItsSupertypesAndReplaceNone() {
    String nothing = acme.token("settings:deploy_live");

    assertThat(Application.send(app.request("/derived/inherited", nothing)).body())
        .contains("[\"orders:read\",\"orders:write\"]");
    assertThat(Application.send(app.request("/derived/implemented/shop.acme.test", nothing)).body())
        .contains("[\"orders:read\",\"orders:write\",\"settings:read\",\"settings:write\"]");
    assertThat(app.get("/derived/implemented/other.test", acme.session()))
        .isEqualTo("403 shop_not_owned");
    assertThat(app.get("/derived/inherited", acme.session())).isEqualTo("inherited");
  }

  @Test
  void micronautSecuritySeesScopesAsRolesAndItsRulesApplyToo() {
    assertThat(app.get("/secured", acme.token("orders:write"))).matches("token:\\w+ acme");
    assertThat(app.get("/secured", acme.token("orders:read"))).isEqualTo("403");
    assertThat(app.get("/secured", "junk")).isEqualTo("401 invalid_credential");
    assertThat(app.get("/secured", null)).isEqualTo("401");
    assertThat(app.get("/both", acme.token("orders:read"))).isEqualTo("403");
    assertThat(app.get("/both", acme.session())).isEqualTo("both");
    assertThat(app.get("/open-with-scopes", null)).isEqualTo("401 authentication_required");
    assertThat(app.get("/forgotten", acme.session())).isEqualTo("403");
  }

  @Test
  void anOpenRouteHasACallerIfThereIsOneAndOutlastsAnOutage() {
    assertThat(app.get("/open", reader)).isEqualTo("acme");
    assertThat(app.get("/open", null)).isEqualTo("nobody");
    assertThat(app.get("/open", "junk")).isEqualTo("nobody");
    storekey.startOutage();
    assertThat(app.get("/open", reader)).isEqualTo("nobody");
  }

  @Test
  void anOutageIsA503AndNeverA401() {
    storekey.startOutage();

    assertThat(
            Stream.of(ORDERS, "/secured", "/open-with-scopes").map(path -> app.get(path, writer)))
        .containsOnly("503 storekey_unavailable");
  }

  @Test
  void waitingForASlowStorekeyHoldsNoEventLoop() {
    AtomicInteger arrived = app.context.getBean(Routes.Arrivals.class).count;
    arrived.set(0);
    storekey.slowDown(Duration.ofHours(1));
    List<CompletableFuture<HttpResponse<Void>>> waiting =
        Stream.generate(
                () ->
                    Application.HTTP.sendAsync(
                        app.request(ORDERS, reader).build(),
                        HttpResponse.BodyHandlers.discarding()))
            .limit(40)
            .toList();
    while (arrived.get() < waiting.size()
        && waiting.stream().noneMatch(CompletableFuture::isDone)) {
      LockSupport.parkNanos(1_000_000);
    }

    assertThat(app.get("/open", null)).isEqualTo("nobody");
    assertThat(waiting).noneMatch(CompletableFuture::isDone);
    assertThat(waiting.stream().map(reply -> reply.join().statusCode())).containsOnly(503);
  }

  @Test
  void aRequestCostsOneCheck() {
    String session = acme.session();
    double before = checks();

    assertThat(app.get("/both", session)).isEqualTo("both");

    assertThat(checks()).isEqualTo(before + 1);
  }

  @Test
  void aRouteDoesNotRunOnAThreadOfTheJdks() {
    assertThat(app.get("/thread", reader)).startsWith("parallel-");
  }

  @Test
  void theTenantIsTheCallersSchemaAndThereIsNoneWithoutACaller() {
    assertThat(app.get("/tenant", reader)).isEqualTo(acme.tenantSchema());
    assertThatThrownBy(app.context.getBean(TenantResolver.class)::resolveTenantIdentifier)
        .hasMessageContaining("no Storekey caller");
  }

  @Test
  void neitherServerHasTheOthersRoutesOrBeans() {
    assertThat(
            app.context
                .getBean(Router.class)
                .uriRoutes()
                .map(route -> route.getUriMatchTemplate().toString()))
        .contains("/open")
        .noneMatch(path -> path.startsWith("/api"));
    assertThat(app.context.getAllBeanDefinitions())
        .extracting(bean -> bean.getBeanType().getName())
        .filteredOn(name -> name.startsWith("dev.storekey."))
        .allMatch(name -> name.startsWith("dev.storekey.client."));
    assertThat(
            Application.outcomeOf(
                HttpRequest.newBuilder(storekey.url().resolve("/open"))
                    .header("Accept", "application/json")))
        .isEqualTo("404 not_found");
  }

  @Test
  void turningMicronautSecurityOffOpensNoGuardedRoute() {
    try (Application unsecured =
        new Application(storekey.url(), Map.of("micronaut.security.enabled", "false"))) {
      assertThat(unsecured.get(ORDERS, writer)).isEqualTo("403 insufficient_scope");
      assertThat(unsecured.get(ORDERS, reader)).isEqualTo("acme shop.acme.test");
    }
  }

  private String posting(String belowShop, String type, String body) {
    return Application.outcomeOf(
        app.request("/shops/shop.acme.test/" + belowShop, writer)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private static HttpRequest.Builder post(String credential) {
    return app.request(ORDERS, credential)
        .header("Content-Type", "application/json")
        .POST(HttpRequest.BodyPublishers.ofString("{\"item\":\"hat\"}"));
  }

  /** How many checks Storekey has answered with 200. */
  private static double checks() {
    return Application.send(
            HttpRequest.newBuilder(storekey.url().resolve("/prometheus"))
                .header("X-API-Key", storekey.serviceKey()))
        .body()
        .lines()
        .filter(line -> line.matches("storekey_requests_seconds_count.*/api/v1/check.*200.*"))
        .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".* ", "")))
        .sum();
  }
}
