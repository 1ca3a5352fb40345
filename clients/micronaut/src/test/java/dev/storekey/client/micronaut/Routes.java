package dev.storekey.client.micronaut;

import dev.storekey.client.Caller;
import io.micronaut.context.annotation.Requires;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.multitenancy.tenantresolver.TenantResolver;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.rules.SecurityRule;
import jakarta.inject.Inject;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The application under test. A route's reply is what it saw. */
@Controller
@Requires(property = "routes", value = "right")
class Routes {
  static final String RESOURCE = "https://orders.test/agent";

  final AtomicInteger reached = new AtomicInteger();

  @Get("/shops/{shop}/orders")
  @RequiresScopes(value = "orders:read", shop = "shop")
  String orders(String shop, Caller caller) {
    reached.incrementAndGet();
    return caller.accountId() + " " + shop;
  }

  @Post("/shops/{shop}/orders")
  @RequiresScopes(value = "orders:write", shop = "shop")
  String create(String shop, Caller caller, @Body Map<String, String> order) {
    reached.incrementAndGet();
    return caller.accountId() + " " + shop + " " + order;
  }

  @Get("/search{?shop}")
  @RequiresScopes(value = "orders:read", shop = "shop")
  String search(@Nullable String shop) {
    return shop;
  }

  @Introspected
  record Refund(String shop, @Nullable @QueryValue String reason) {}

  @Post(value = "/shops/{shop}/refunds", consumes = MediaType.ALL)
  @RequiresScopes(value = "orders:write", shop = "shop")
  String refund(@RequestBean Refund refund) {
    return refund.shop() + " " + refund.reason();
  }

  @Post(
      value = "/shops/{shop}/notes",
      consumes = {MediaType.APPLICATION_JSON, MediaType.APPLICATION_FORM_URLENCODED})
  @RequiresScopes(value = "orders:write", shop = "shop")
  String note(@Body Map<String, Object> note) {
    return String.valueOf(note.get("shop"));
  }

  @Get("/totals")
  @RequiresScopes("orders:read")
  String totals() {
    return "totals";
  }

  @Get("/own-filter/{shop}")
  @RequiresScopes(value = "orders:read", anyShop = true)
  String ownFilter(String shop, Caller caller) {
    return String.valueOf(caller.shops().contains(shop));
  }

  @Get("/secured/{shop}")
  @Secured("orders:write")
  String securedShop(String shop) {
    return shop;
  }

  @Get("/both/{shop}")
  @Secured("orders:write")
  @RequiresScopes(shop = "shop")
  String bothWithShop(String shop) {
    return shop;
  }

  @Get("/either")
  @RequiresScopes(
      anyOf = {"orders:read", "orders:write"},
      anyShop = true)
  String either() {
    return "either";
  }

  @Get("/secured")
  @Secured("orders:write")
  String secured(Authentication who) {
    return who.getName() + " " + who.getAttributes().get("account_id");
  }

  @Get("/both")
  @Secured("orders:write")
  @RequiresScopes("orders:read")
  String both() {
    return "both";
  }

  @Get("/open")
  @Secured(SecurityRule.IS_ANONYMOUS)
  String open(@Nullable Caller caller) {
    return caller == null ? "nobody" : caller.accountId();
  }

  @Get("/open-with-scopes")
  @Secured(SecurityRule.IS_ANONYMOUS)
  @RequiresScopes("orders:read")
  String openWithScopes() {
    return "open";
  }

  @Get("/forgotten")
  String forgotten() {
    return "forgotten";
  }

  @Get("/tenant")
  @RequiresScopes
  @ExecuteOn(TaskExecutors.BLOCKING)
  String tenant() {
    return tenants.resolveTenantIdentifier().toString();
  }

  @Get("/thread")
  @RequiresScopes
  String thread() {
    return Thread.currentThread().getName();
  }

  @Inject TenantResolver tenants;

  @Controller("/admin")
  @Requires(property = "routes", value = "right")
  @RequiresScopes("orders:read")
  static class Admin {
    @Get("/list")
    String list() {
      return "list";
    }

    @Get("/refund")
    @RequiresScopes("orders:write")
    String refund() {
      return help();
    }

    public String help() {
      return "refund";
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @RequiresScopes(value = "orders:write", shop = "shop")
  @interface CanWrite {}

  @Get("/composed/{shop}")
  @Secured(SecurityRule.IS_AUTHENTICATED)
  @CanWrite
  String composed(String shop) {
    return shop;
  }

  @RequiresScopes("orders:write")
  abstract static class Base {
    @Get("/inherited")
    public String inherited() {
      return "inherited";
    }
  }

  interface Operations<T> {
    @Get("/implemented/{shop}")
    @RequiresScopes(value = "settings:read", shop = "shop")
    String implemented(T shop);
  }

  @Controller("/derived")
  @Requires(property = "routes", value = "right")
  @RequiresScopes("orders:read")
  static class Derived extends Base implements Operations<String> {
    @Override
    @RequiresScopes("settings:write")
    public String implemented(String shop) {
      return shop;
    }
  }

  @ServerFilter("/shops/**")
  static class Arrivals implements Ordered {
    final AtomicInteger count = new AtomicInteger();

    @RequestFilter
    void note() {
      count.incrementAndGet();
    }

    @Override
    public int getOrder() {
      return HIGHEST_PRECEDENCE;
    }
  }

  @Get("/agent")
  @RequiresScopes(value = "orders:read", resource = "${orders.resource}")
  String agent(Caller caller) {
    return caller.clientId().orElseThrow() + " " + caller.onBehalfOf().orElseThrow();
  }
}
