package dev.storekey.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.Proxy;
import java.net.URI;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      example.com            | https://example.com/x        | direct
      example.com            | https://id.Example.com.      | direct
      example.com            | https://badexample.com       | proxy
      .example.com           | https://id.example.com       | direct
      *.example.com          | https://id.example.com       | direct
      a.test, b.test c.test  | https://c.test               | direct
      *                      | https://example.com          | direct
      example.com:8443       | https://example.com:8443     | direct
      example.com:8443       | https://example.com          | proxy
      example.com:443        | https://example.com          | direct
      10.0.0.7               | https://10.0.0.7             | direct
      0.0.7                  | https://10.0.0.7             | proxy
      10.0.0.0/8             | https://10.200.0.7           | direct
      10.0.0.0/9             | https://10.200.0.7           | proxy
      10.0.0.0/8             | https://[::a00:1]            | proxy
      10.1.2.3/8             | https://10.200.0.7           | direct
      10.*.*.*               | https://10.200.0.7           | proxy
      10.7                   | https://10.0.0.7             | proxy
      /8                     | https://10.0.0.7             | proxy
      [fd00::]/8             | https://[fd12::1]            | direct
      other.test             | http://[::ffff:127.0.0.1]    | direct
      fd00::/8               | https://[fd12::1]            | direct
      [fd00:0::1]:443        | https://[fd00::1]            | direct
      ::1                    | https://[::1]:8443           | direct
      other.test             | https://localhost:8443       | proxy
      other.test             | http://localhost:8080        | direct
      other.test             | http://127.0.0.2:8080        | direct
      other.test             | http://example.com           | proxy
      other.test             | socket://example.com:5432    | direct
      """)
  void noProxyIsReadAsOtherToolsReadIt(String exceptions, URI address, String way) {
    Proxies proxies =
        new Proxies(Map.of("HTTPS_PROXY", "p:1", "HTTP_PROXY", "p:1", "NO_PROXY", exceptions));

    assertThat(proxies.select(address).get(0).type())
        .isEqualTo(way.equals("proxy") ? Proxy.Type.HTTP : Proxy.Type.DIRECT);
  }

  @Test
  void lowerCaseWinsAndEachSchemeHasItsOwnVariable() {
    Proxies proxies =
        new Proxies(Map.of("https_proxy", "lower:1", "HTTPS_PROXY", "upper:2", "HTTP_PROXY", " "));

    assertThat(proxies.serverFor(URI.create("https://a.test")).orElseThrow())
        .hasToString("lower:1");
    assertThat(proxies.serverFor(URI.create("http://a.test"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      http://proxy.test:3128/           | proxy.test:3128 |
      proxy.test                        | proxy.test:80   |
      HTTP://[::1]:8080                 | ::1:8080        |
      http://ada:p%40ss+@proxy_1:3128   | proxy_1:3128    | ada:p@ss+
      ada:p@s/s%#@proxy.test:3128       | proxy.test:3128 | ada:p@s/s%#
      """)
  void anAddressMayLackItsSchemeOrHoldAPassword(String value, String shown, String login) {
    ProxyServer server = new Proxies(Map.of("HTTPS_PROXY", value)).servers().get(0);

    assertThat(server).hasToString(shown);
    assertThat(server.authorization())
        .isEqualTo(
            Optional.ofNullable(login)
                .map(pair -> "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "socks5://ada:hunter2@p:1080",
        "https://ada:hunter2@p",
        "ada:hunter2@p:99999",
        "http://"
      })
  void anUnusableAddressIsNamedAndNotRepeated(String value) {
    Proxies proxies = new Proxies(Map.of("HTTPS_PROXY", value));

    assertThat(proxies.servers()).isEmpty();
    assertThat(proxies.problems())
        .singleElement()
        .asString()
        .startsWith("HTTPS_PROXY must be")
        .doesNotContain("hunter2");
  }

  @Test
  void forAwsHttpsFallsBackOnTheProxyForHttpWithTheSameExceptions() {
    Proxies proxies = new Proxies(Map.of("HTTP_PROXY", "p:1", "NO_PROXY", "10.0.0.0/8"));

    assertThat(proxies.serverFor(URI.create("https://a.test"))).isEmpty();
    assertThat(proxies.forAws().serverFor(URI.create("https://a.test"))).isPresent();
    assertThat(proxies.forAws().serverFor(URI.create("https://10.0.0.7"))).isEmpty();
    assertThat(proxies.forAws().serverFor(URI.create("http://127.0.0.1"))).isEmpty();
  }
}
