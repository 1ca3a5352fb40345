package dev.storekey.testkit.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.bootstrap.FreePort;
import dev.storekey.domain.policy.Policy;
import dev.storekey.testkit.server.InMemoryServer.TestSetup;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.InstantSource;
import org.junit.jupiter.api.Test;

class InMemoryServerTest {

  @Test
  void itServesOnAnotherPortWhenItsFirstIsTakenDuringTheStart() throws Exception {
    TestSetup setup = new TestSetup(new MemoryStore(), Policy.NONE, InstantSource.system());

    try (ServerSocket other = new ServerSocket();
        InMemoryServer inMemory = new InMemoryServer("k".repeat(32), setup)) {
      URI url =
          FreePort.startServer(
              port -> {
                if (!other.isBound()) {
                  other.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
                }
                return inMemory.startOn(port);
              },
              inMemory::close);

      assertThat(url.getPort()).isNotEqualTo(other.getLocalPort());
      HttpRequest ready = HttpRequest.newBuilder(url.resolve("/health/readiness")).build();
      assertThat(
              HttpClient.newHttpClient()
                  .send(ready, HttpResponse.BodyHandlers.discarding())
                  .statusCode())
          .isEqualTo(200);
    }
  }
}
