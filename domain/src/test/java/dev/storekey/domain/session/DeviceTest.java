package dev.storekey.domain.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceTest {
  @ParameterizedTest
  @CsvSource({
    "203.0.113.7, 203.0.113.7",
    "2001:db8:1:2:3:4:5:6, 2001:db8:1:2::/64",
    "2001:db8:1:2::ffff, 2001:db8:1:2::/64",
    "2001:db8::1, 2001:db8:0:0::/64",
    "2001:db8::, 2001:db8:0:0::/64",
    "2001::4:5:6:7:8, 2001:0:0:4::/64",
    "::1, 0:0:0:0::/64",
    "64:ff9b::cb00:7107, 64:ff9b::cb00:7107"
  })
  void anIpv6CallerIsCountedByItsNetwork(String address, String network) {
    assertThat(new Device(address, "curl").network()).isEqualTo(network);
  }
}
