package dev.storekey.upstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.testing.host.StubServer;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class UpstreamTest {
  @AutoClose private final StubServer server = new StubServer();
  private final Upstream upstream = new Upstream("The stub");

  @Test
  void aGoodReplyIsReadAsUtf8() {
    server.on("/ok", 200, "café");

    assertThat(upstream.get(server.uri("/ok"))).isEqualTo("café");
  }

  @Test
  void aRedirectIsNotFollowed() {
    server.on("/ok", 200, "ok");
    server.onRaw(
        "/moved",
        exchange -> {
          exchange.getResponseHeaders().set("Location", "/ok");
          exchange.sendResponseHeaders(302, -1);
        });

    assertUnavailable(upstream, "/moved", "it answered 302");
  }

  @Test
  void theAddressThatFailedIsInTheCauseWithoutItsQuery() {
    server.on("/keys", 404, "");

    assertThatThrownBy(() -> upstream.get(server.uri("/keys?key=hunter2")))
        .hasMessageNotContaining("/keys")
        .cause()
        .hasMessage("GET " + server.url() + "/keys");
  }

  @Test
  void aBodyThatNeverEndsIsGivenUpOn() {
    server.onRaw(
        "/drip",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write('{');
          exchange.getResponseBody().flush();
        });

    assertUnavailable(
        new Upstream("The stub", Duration.ofMillis(300)), "/drip", "it did not answer in time");
  }

  @Test
  void aHugeBodyIsGivenUpOn() {
    server.on("/huge", 200, "x".repeat(5_000_000));

    Refusal refusal = catchThrowableOfType(Refusal.class, () -> upstream.get(server.uri("/huge")));

    assertThat(refusal.reason()).isEqualTo(Reason.UPSTREAM_UNAVAILABLE);
    assertThat(refusal.detail()).isEqualTo("The stub sent a reply of more than 4096 KiB.");
  }

  @Test
  void aServiceThatIsDownIsUnavailable() {
    server.close();

    assertUnavailable(upstream, "/", "no connection could be made to it");
  }

  private void assertUnavailable(Upstream service, String path, String why) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> service.get(server.uri(path)));

    assertThat(refusal.reason()).isEqualTo(Reason.UPSTREAM_UNAVAILABLE);
    assertThat(refusal.detail())
        .isEqualTo("The stub is unavailable: " + why + ". Try again shortly.");
  }
}
