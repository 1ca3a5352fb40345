package dev.storekey.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import inet.ipaddr.IPAddressString;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The addresses here are only parsed. None is looked up or dialled. */
class PublicAddressesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "0.1.2.3",
        "10.255.255.255",
        "100.64.0.0",
        "100.127.255.255",
        "127.0.0.1",
        "127.9.9.9",
        "168.63.129.16",
        "169.254.169.254",
        "172.16.0.0",
        "172.31.255.255",
        "192.0.0.192",
        "192.168.1.1",
        "198.19.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "fe80::1",
        "fec0::1",
        "fc00::1",
        "fd00:ec2::254",
        "ff02::1",
        "100::1",
        "2001:db8::1"
      })
  void anAddressOfThisHostOrOfAPrivateNetworkIsNotPublic(String address) {
    assertThat(isPublic(address)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "::ffff:10.0.0.1",
        "::ffff:7f00:1",
        "::10.0.0.1",
        "::ffff:0:10.0.0.1",
        "64:ff9b::10.0.0.1",
        "64:ff9b::a9fe:a9fe",
        "64:ff9b:1::a00:1",
        "2002:a00:1::1",
        "2001:0:a00:1::f5ff:fffe"
      })
  void aPrivateAddressInsideAnIpv6OneIsNotPublic(String address) {
    assertThat(isPublic(address)).isFalse();
  }

  @Test
  void aMappedAddressThatDnsGaveAsIpv6IsNotPublic() throws UnknownHostException {
    byte[] loopback = HexFormat.of().parseHex("00000000000000000000ffff7f000001");

    assertThat(PublicAddresses.isPublic(Inet6Address.getByAddress("a.test", loopback, 0)))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9.255.255.255",
        "11.0.0.0",
        "100.63.255.255",
        "100.128.0.0",
        "172.15.255.255",
        "172.32.0.0",
        "223.255.255.255",
        "2001:200::1",
        "2600::1",
        "::ffff:11.0.0.1",
        "64:ff9b::11.0.0.1"
      })
  void theirNeighboursArePublic(String address) {
    assertThat(isPublic(address)).isTrue();
  }

  private static boolean isPublic(String literal) {
    InetAddress address =
        assertDoesNotThrow(
            () -> InetAddress.getByAddress(new IPAddressString(literal).getAddress().getBytes()));
    return PublicAddresses.isPublic(address);
  }
}
