package dev.storekey.client.micronaut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.client.Caller;
import io.micronaut.context.annotation.AliasFor;
import io.micronaut.context.annotation.Requires;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartUpIT {
  @Controller
  @Requires(property = "routes", value = "misspelt-shop")
  static class MisspeltShop {
    @Get("/shops/{domain}")
    @RequiresScopes(shop = "shop")
    String get(String domain) {
      return domain;
    }
  }

  @Controller
  @Requires(property = "routes", value = "unchecked-shop")
  static class UncheckedShop {
    @Get("/shops/{shop}/orders")
    @RequiresScopes("orders:read")
    String get(String shop) {
      return shop;
    }
  }

  @Controller("/shops/{domain}")
  @Requires(property = "routes", value = "unchecked-path")
  @RequiresScopes
  static class UncheckedPath {
    @Get("/orders")
    String get(String domain) {
      return domain;
    }
  }

  @Controller
  @Requires(property = "routes", value = "unchecked-query")
  static class UncheckedQuery {
    @Get("/orders")
    @RequiresScopes("orders:read")
    String get(String workshop, @QueryValue("shop_domain") String domain) {
      return domain;
    }
  }

  @Controller
  @Requires(property = "routes", value = "blank-shop")
  static class BlankShop {
    @Get("/shops/{shop}")
    @RequiresScopes(shop = " ")
    String get(String shop) {
      return shop;
    }
  }

  @Controller
  @Requires(property = "routes", value = "two-choices")
  @RequiresScopes(anyOf = "a:b")
  static class TwoChoices {
    @Get("/either")
    @RequiresScopes(anyOf = {"a:b", "c:d"})
    String get() {
      return "";
    }
  }

  @Controller("/{shop}")
  @Requires(property = "routes", value = "two-shops")
  @RequiresScopes(shop = "shop")
  static class TwoShops {
    @Get("/copy/{to}")
    @RequiresScopes(shop = "to")
    String get(String shop, String to) {
      return "";
    }
  }

  @Controller
  @Requires(property = "routes", value = "query-and-body")
  static class QueryAndBody {
    @Post("/orders{?shop}")
    @RequiresScopes(shop = "shop")
    String post(@Nullable String shop) {
      return "";
    }
  }

  @Controller
  @Requires(property = "routes", value = "optional")
  static class OptionalCaller {
    @Get("/who")
    String get(Optional<Caller> caller) {
      return "";
    }
  }

  @Controller
  @Requires(property = "routes", value = "no-route")
  static class NoRoute {
    @RequiresScopes("orders:write")
    void refund() {}
  }

  interface Refunds {
    @RequiresScopes("orders:write")
    void refund();
  }

  @Controller
  @Requires(property = "routes", value = "inherited")
  static class Inherited implements Refunds {
    @Override
    public void refund() {}
  }

  @Retention(RetentionPolicy.RUNTIME)
  @RequiresScopes
  @interface Needs {
    @AliasFor(annotation = RequiresScopes.class, member = "value")
    String[] value();
  }

  @Controller
  @Requires(property = "routes", value = "alias")
  @RequiresScopes("orders:read")
  static class Aliased {
    @Get("/aliased")
    @Needs("orders:write")
    String get() {
      return "";
    }
  }

  @RequiresScopes(shop = "shop")
  @interface Forgotten {}

  @Controller
  @Requires(property = "routes", value = "not-retained")
  @RequiresScopes("orders:read")
  static class NotRetained {
    @Get("/forgotten/{shop}")
    @Forgotten
    String get(String shop) {
      return shop;
    }
  }

  @Singleton
  @Requires(property = "routes", value = "no-controller")
  @RequiresScopes("orders:write")
  static class NoController {
    public void refund() {}
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      routes           | misspelt-shop  | /shops/{domain}: Its shop is "shop", and the route's variables are [domain]
      routes           | unchecked-shop | /shops/{shop}/orders: It takes a shop that nothing checks
      routes           | unchecked-path | add shop = "domain"
      routes           | unchecked-query | add shop = "shop_domain"
      routes           | blank-shop     | Its shop is " "
      routes           | two-choices    | one anyOf
      routes           | two-shops      | one shop, and its annotations give [shop, to]
      routes           | query-and-body | Put its shop in the path
      routes           | optional       | Take a @Nullable Caller
      routes           | no-route       | NoRoute.refund is not one
      routes           | inherited      | Inherited.refund is not one
      routes           | alias          | /aliased: Its @RequiresScopes cannot be read
      routes           | not-retained   | /forgotten/{shop}: Its @RequiresScopes cannot be read
      routes           | no-controller  | NoController.refund is not one
      storekey.url     | localhost:8080 | must be http or https
      storekey.url     | ''             | storekey.url
      storekey.timeout | 0s             | longer than zero
      storekey.timeout | soon           | storekey.timeout
      """)
  void aMistakeStopsStartUpAndIsNamed(String property, String value, String message) {
    assertThatThrownBy(
            () ->
                new Application(URI.create("http://127.0.0.1:1"), Map.of(property, value)).close())
        .hasStackTraceContaining(message);
  }

  @Test
  void aPoolThatWouldLoseWritesStopsStartUp() {
    Map<String, String> settings =
        Map.of(CallerSchema.MODE, "SCHEMA", "datasources.orders.auto-commit", "false");

    assertThatThrownBy(() -> new Application(URI.create("http://127.0.0.1:1"), settings).close())
        .hasMessageContaining("datasources.orders.auto-commit to be true");
  }

  @Test
  void aPoolWhoseBareConnectionsWouldUseTheSharedSchemaStopsStartUp() {
    Map<String, String> settings =
        Map.of(CallerSchema.MODE, "SCHEMA", "datasources.orders.dialect", "POSTGRES");

    assertThatThrownBy(() -> new Application(URI.create("http://127.0.0.1:1"), settings).close())
        .hasMessageContaining("datasources.orders.connection-init-sql");
  }

  @Test
  void theApplicationStartsWhileStorekeyIsStoppedAndLetsNobodyIn() throws IOException {
    // A socket that is bound but does not listen answers nobody, and keeps its port taken.
    try (Socket socket = new Socket()) {
      socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      URI stopped = URI.create("http://127.0.0.1:" + socket.getLocalPort());

      try (Application app = new Application(stopped, Map.of())) {
        assertThat(app.get("/either", "token")).isEqualTo("503 storekey_unavailable");
      }
    }
  }
}
