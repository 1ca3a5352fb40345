package dev.storekey.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.testing.host.StubServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a stub can show. The test kit's tests make each call on the real server. */
class StorekeyAdminTest {
  private static final String ACME = "/api/v1/service/accounts/acme";

  @AutoClose private final StubServer server = new StubServer();
  private final StorekeyAdmin admin = StorekeyAdmin.create(server.uri(""), "service-key");

  @Test
  void aPageIsFetchedOnlyWhenItIsReachedAndAnEmptyOneDoesNotEndTheList() {
    Map<String, String> pages =
        Map.of(
            "null", "{\"shops\":[{\"domain\":\"a\",\"name\":\"A\"}],\"next_cursor\":\"x+\"}",
            "cursor=x+", "{\"shops\":[],\"next_cursor\":\"y\"}",
            "cursor=y", "{\"shops\":[{\"domain\":\"b\",\"name\":\"B\"}],\"next_cursor\":null}");
    server.on(
        ACME + "/shops",
        request -> new StubServer.Answer(200, pages.get(String.valueOf(request.uri().getQuery()))));

    Iterator<AccountAdmin.Shop> shops = admin.account("acme").shops().iterator();
    assertThat(server.requests).isEmpty();
    assertThat(shops.next().domain()).isEqualTo("a");
    assertThat(server.requests).hasSize(1);
    assertThat(shops).toIterable().containsExactly(new AccountAdmin.Shop("b", "B"));
  }

  @Test
  void aPageThatAnotherServerGivesIsNotTakenForSuccess() {
    server.onRaw(
        "/api",
        exchange -> {
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    AccountAdmin acme = admin.account("acme");

    assertThat(
            List.<ThrowingCallable>of(
                () -> acme.removeMember("ada"),
                acme::suspend,
                () -> acme.export(new ByteArrayOutputStream())))
        .allSatisfy(
            call -> assertThatThrownBy(call).isInstanceOf(StorekeyUnavailableException.class));
  }

  @Test
  void anExportThatIsCutShortOrStallsFails() {
    server.onRaw(
        "/api",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", "application/x-ndjson");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write("{}\n".getBytes(UTF_8));
          exchange.getResponseBody().flush();
          if (exchange.getRequestURI().getPath().contains("cut")) {
            throw new IOException("Cut");
          }
        });
    StorekeyAdmin impatient =
        StorekeyClient.builder(server.uri("")).timeout(Duration.ofSeconds(1)).buildAdmin("key");

    assertThatThrownBy(() -> admin.account("cut").export(new ByteArrayOutputStream()))
        .isInstanceOf(IOException.class);
    assertThatThrownBy(() -> impatient.account("stalled").export(new ByteArrayOutputStream()))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("stalled");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "..", "", " "})
  void anIdThatWouldChangeThePathIsNeverSent(String id) {
    assertThatIllegalArgumentException().isThrownBy(() -> admin.account("acme").removeMember(id));
    assertThat(server.requests).isEmpty();
  }
}
