package dev.storekey.bootstrap.http;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.domain.token.TokenText;
import dev.storekey.testing.Samples;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What one anonymous client can take of the server. */
class LimitsTest {
  @AutoClose
  private static final Node NODE =
      Node.serving(Shared.ISSUER).set("STOREKEY_MAX_CONNECTIONS", "8").start();

  @Test
  void idleConnectionsBeyondTheLimitAreClosedAndLockNobodyOut() throws IOException {
    List<Socket> idle = new ArrayList<>();
    try {
      for (int i = 0; i < 20; i++) {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), NODE.port);
        idle.add(socket);
        socket.setSoTimeout(30_000);
        socket
            .getOutputStream()
            .write("GET /health/liveness HTTP/1.1\r\nHost: a\r\n\r\n".getBytes(US_ASCII));
        assertThat(new String(socket.getInputStream().readNBytes(12), US_ASCII))
            .isEqualTo("HTTP/1.1 200");
      }

      // Reading to the end returns only once the server has closed the connection.
      assertThat(idle.get(0).getInputStream().readAllBytes()).isNotEmpty();
    } finally {
      for (Socket socket : idle) {
        socket.close();
      }
    }
  }

  @Test
  void aFloodOfMadeUpLeaksIsCutShortAndARealOneIsStillRevoked() {
    Client leaked = Merchant.mint(new Merchant(NODE, Shared.ISSUER).session("OWNER"));
    List<String> flood =
        Stream.generate(() -> TokenText.generate(Samples.ENTROPY).whole().reveal())
            .limit(5000)
            .toList();

    Reply limited =
        NODE.anyone()
            .post(TOKENS + "/leaked", Json.of("tokens", flood))
            .isRefused(429, "rate_limited");
    NODE.anyone().post(TOKENS + "/leaked", Json.of("tokens", List.of(leaked.credential()))).is(202);

    assertThat(limited.text("examined")).isEqualTo("1001");
    assertThat(limited.header("Retry-After")).matches("\\d+");
    leaked.get(CHECK).isRefused(401, "credential_revoked");
  }
}
