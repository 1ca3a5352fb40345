package dev.storekey.adapters.web.http.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.config.TrustedProxies;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Statuses;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.core.convert.ConversionService;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.netty.NettyHttpHeaders;
import io.netty.handler.codec.http.DefaultHttpHeadersFactory;
import io.netty.handler.codec.http.HttpHeaderValidationUtil;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersFuzzTest {
  private static final TrustedProxies PROXIES =
      TrustedProxies.parse(List.of("10.0.0.0/8", "fd00::/8"));

  @ValueSource(
      strings = {
        "Bearer abc",
        "bearer\t\"abc\"",
        "Bearer '",
        "Bearerabc",
        "Bearer ",
        "Basic dXNlcjpwYXNz",
        "Basic =",
        "Basic OiV6eg=="
      })
  @FuzzTest
  void authorization(@NotNull String value) {
    io.netty.handler.codec.http.HttpHeaders sent =
        DefaultHttpHeadersFactory.headersFactory().withValidation(false).newHeaders();
    HttpHeaders headers =
        new NettyHttpHeaders(sent.add(HttpHeaders.AUTHORIZATION, value), ConversionService.SHARED);

    unlessRefused(
        () -> {
          Secret credential = Credentials.bearer(headers);
          assertThat(value.strip())
              .matches("(?is)bearer\\p{javaWhitespace}.+")
              .contains(credential.reveal());
        });
    unlessRefused(
        () -> {
          Credentials.serviceKey(headers);
          assertThat(value.strip()).matches("(?isu)basic\\p{javaWhitespace}+[a-z0-9+/=]+");
        });
  }

  /** Whatever a client writes before the hop that our proxy adds, that hop is the client. */
  @ValueSource(
      strings = {
        "10.0.0.2",
        "192.0.2.9, 10.1.1.1",
        "fd00::1,::ffff:10.0.0.1",
        "[fe80::1%25x]",
        "unknown,,"
      })
  @FuzzTest
  void forwardedFor(@NotNull String header) {
    InetAddress proxy = NetUtil.createInetAddressFromIpAddressString("10.0.0.1");
    InetAddress client = NetUtil.createInetAddressFromIpAddressString("192.0.2.1");

    assertThat(PROXIES.clientBehind(proxy, List.of(header + ", 192.0.2.1"))).isEqualTo(client);
    assertThat(PROXIES.clientBehind(client, List.of(header))).isEqualTo(client);
    assertThat(PROXIES.clientBehind(proxy, List.of(header))).isNotNull();
  }

  /**
   * Another site's cookies on our domain can hide ours, but what is read is always something that
   * was sent.
   */
  @ValueSource(
      strings = {
        "__sft_session=abc",
        "__sft_session ==a; __sft_session=b",
        "a=b; __sft_session=\"abc\"; c",
        "__sft_session=; =;\"",
        "$Version=1; __sft_session=a; $Path=/"
      })
  @FuzzTest
  void cookies(@NotNull String header) {
    if (HttpHeaderValidationUtil.validateValidHeaderValue(header) >= 0) {
      return; // The codec refuses the whole request.
    }
    for (Secret read :
        SentCookies.of(HttpRequest.GET("/").header(HttpHeaders.COOKIE, header))
            .all(Cookies.SESSION)) {
      assertThat(read.reveal()).isNotEmpty().doesNotContain(";");
      assertThat(header)
          .containsPattern(Cookies.SESSION + "[ \\t]*=[ \\t]*\"?" + Pattern.quote(read.reveal()));
    }
  }

  @ValueSource(strings = {"1:a", "-9223372036854775808:é:b", "1:\0", "x:y", "1"})
  @FuzzTest
  void cursor(@NotNull String decoded) {
    for (String cursor :
        List.of(decoded, Base64.getUrlEncoder().encodeToString(decoded.getBytes(UTF_8)))) {
      unlessRefused(
          () -> {
            Position position = positionAt(cursor);
            assertThat(position.key()).doesNotContainPattern("\\p{Cc}");
            assertThat(positionAt(Paging.cursorAfter(new Page<>(List.of(), position))))
                .isEqualTo(position);
          });
    }
  }

  private static void unlessRefused(Runnable check) {
    try {
      check.run();
    } catch (Refusal refusal) {
      assertThat(Statuses.of(refusal.reason()).getCode()).isBetween(400, 403);
    }
  }

  private static Position positionAt(String cursor) {
    return new Paging(null, cursor).read(asked -> new Page<>(List.of(), asked.after())).next();
  }
}
