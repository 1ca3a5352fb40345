package dev.storekey.adapters.web.http.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustedProxiesTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      192.0.2.9 | 198.51.100.1                        | 192.0.2.9
      10.0.0.1  | 198.51.100.1                        | 198.51.100.1
      10.0.0.1  | 203.0.113.7, 198.51.100.1, 10.0.0.2 | 198.51.100.1
      10.0.0.1  | 198.51.100.1, nonsense              | 10.0.0.1
      10.0.0.1  | ''                                  | 10.0.0.1
      ::1       | 2001:db8::1                         | 2001:db8::1
      10.0.0.1  | 203.0.113.7:51008                   | 203.0.113.7
      10.0.0.1  | 203.0.113.7:51008, 10.0.0.2:443     | 203.0.113.7
      10.0.0.1  | [2001:db8::1]:51008                 | 2001:db8::1
      10.0.0.1  | "[2001:db8::1]"                     | 2001:db8::1
      10.0.0.1  | 2001:db8::1:51008                   | 2001:db8::1
      10.0.0.1  | fe80::1%eth0                        | fe80::1
      10.0.0.1  | 203.0.113.7, ::ffff:10.0.0.2        | 203.0.113.7
      10.0.0.1  | 203.0.113.7, unknown:80             | 10.0.0.1
      """)
  void onlyWhatATrustedProxyAddedIsBelieved(String peer, String forwardedFor, String client) {
    TrustedProxies proxies = TrustedProxies.parse(List.of("10.0.0.0/8", "::1"));

    InetAddress found =
        proxies.clientBehind(
            NetUtil.createInetAddressFromIpAddressString(peer), List.of(forwardedFor));

    assertThat(NetUtil.toAddressString(found)).isEqualTo(client);
  }
}
