package dev.storekey.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.Variables;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreePortTest {
  private static final URI STARTED = URI.create("http://127.0.0.1/started");

  private final List<Integer> tried = new ArrayList<>();
  private final List<Integer> closedAfter = new ArrayList<>();

  @TempDir Path data;

  @Test
  void anotherPortIsTriedWhenTheFirstIsTaken() throws IOException {
    URI url = startServer(port -> tried.size() == 1 ? takePortThenStart(port) : STARTED);

    assertThat(url).isEqualTo(STARTED);
    assertThat(tried).hasSize(2);
    assertThat(closedAfter).containsExactly(1);
  }

  @Test
  void theLastPortIsNamedWhenAllAreTaken() {
    assertThatThrownBy(() -> startServer(this::takePortThenStart))
        .isInstanceOf(StartupException.class)
        .hasMessageContaining("STOREKEY_PORT " + tried.get(tried.size() - 1) + " cannot be opened");
    assertThat(tried).hasSize(FreePort.ATTEMPTS);
  }

  @Test
  void noOtherFailureIsTriedAgain() {
    StartupException failure = new StartupException("The store is half loaded");

    assertThatThrownBy(
            () ->
                startServer(
                    port -> {
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThat(tried).hasSize(1);
    assertThat(closedAfter).containsExactly(1);
  }

  private URI startServer(FreePort.Attempt attempt) throws IOException {
    return FreePort.startServer(
        port -> {
          tried.add(port);
          return attempt.on(port);
        },
        () -> closedAfter.add(tried.size()));
  }

  private URI takePortThenStart(int port) throws IOException {
    try (ServerSocket other = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        Server server = new Server()) {
      server.start(
          Settings.read(
              new Variables(
                  Map.of(
                      "STOREKEY_DATA_DIR", data.toString(),
                      "STOREKEY_PORT", String.valueOf(other.getLocalPort()))),
              /* devCommand= */ true));
      throw new AssertionError("The server started on a port that was taken");
    }
  }
}
