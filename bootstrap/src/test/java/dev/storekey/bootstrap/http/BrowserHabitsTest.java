package dev.storekey.bootstrap.http;

import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Routes.STORE_LOGIN;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What browsers, and the proxies in front of a server, add to a request. */
class BrowserHabitsTest {
  private static final String FOREIGN =
      "a={\"b\":\"c,d\"}; $Version=1; $Path; =x; Path=/; q=\"open; __sft_state_zz=1; ";

  private final Merchant acme = Shared.merchant();
  private final String ada = acme.join("OWNER");

  @ParameterizedTest
  @ValueSource(
      strings = {
        FOREIGN + "OURS",
        "OURS; " + FOREIGN,
        "NAME=theirs; OURS",
        "OURS; NAME=theirs",
        "NAME=; OURS"
      })
  void anotherApplicationsCookiesLockNobodyOut(String header) {
    sending(header, "__sft_session=" + acme.sessionOf(ada).credential()).get("/shops").is(200);
    sending(header, acme.spaLogin(ada).cookie()).post(SPA + "/refresh", null).is(200);
  }

  @Test
  void aCookieOfTheSessionsNameThatCannotBeClearedEndsAtTheLoginPage() {
    Client browser = NODE.anyone().with("Cookie", "__sft_session=theirs");

    String first = browser.get("/").is(303).header("Location");
    String second = browser.get(first).is(303).header("Location");

    assertThat(browser.get(second).is(200).body()).contains("Sign in");
  }

  @Test
  void aPreflightMayAskForTracingHeadersAndNoOthers() {
    Reply reply =
        NODE.anyone()
            .with("Origin", Shared.APP.url())
            .with("Access-Control-Request-Method", "GET")
            .with(
                "Access-Control-Request-Headers",
                "authorization,Baggage, sentry-trace,traceparent,x-api-key")
            .send("OPTIONS", ME, null)
            .is(204);

    assertThat(reply.header("Access-Control-Allow-Headers"))
        .contains("Authorization", "baggage", "sentry-trace", "traceparent")
        .doesNotContain("x-api-key");
  }

  @Test
  void behindAProxyCallersAreThrottledByAddressWhateverThePortAndByNetworkOnIpv6() {
    try (Node node = Node.serving(ISSUER).set("STOREKEY_TRUSTED_PROXIES", "127.0.0.1").start()) {
      Function<String, Integer> guessFrom =
          address ->
              node.anyone()
                  .with("X-Forwarded-For", address)
                  .post(STORE_LOGIN, Json.of("username", "ada", "password", "guess"))
                  .status();

      for (String caller : List.of("203.0.113.7:5100%d", "[2001:db8:0:1:%d::1]:443")) {
        assertThat(IntStream.range(0, 20).mapToObj(i -> guessFrom.apply(caller.formatted(i % 10))))
            .startsWith(401)
            .endsWith(429);
      }

      assertThat(
              Stream.of("203.0.113.8:51000", "2001:db8:0:2::1", "2001:db8:0:1::9").map(guessFrom))
          .containsExactly(401, 401, 429);
    }
  }

  private static Client sending(String header, String ours) {
    return NODE.anyone()
        .with("Cookie", header.replace("NAME", ours.replaceFirst("=.*", "")).replace("OURS", ours));
  }
}
