package dev.storekey.bootstrap.operations;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Starting and stopping. */
class LifecycleIT {

  @Test
  void aRequestUnderWayIsFinishedAtShutdownAndIsThereAfterARestart() {
    try (Issuer slow = new Issuer();
        Node node = Node.serving(slow).packaged().start()) {
      String sub = new Merchant(node, slow).join("OWNER");
      slow.server.on(
          "/.well-known/openid-configuration",
          any -> {
            node.process().terminate();
            Child.await("the port to close", () -> !isListening(node));
            return new StubServer.Answer(
                200, Json.write(Json.of("jwks_uri", slow.url() + "/jwks")));
          });

      String jwt = Merchant.logIn(node, slow.accessToken(sub)).is(200).text("session_jwt");

      assertThat(node.process().exitCode()).isEqualTo(143);
      assertThat(node.log()).doesNotContain("WARN", "ERROR");
      node.start().anyone().as(jwt).get(CHECK).is(200);
    }
  }

  @Test
  void productionRefusesAStoreWithDemoDataInIt() {
    Node dev = Node.dev().onSqlite().start();
    dev.close();

    assertThat(
            Node.serving(ISSUER)
                .set("STOREKEY_DATA_DIR", dev.folder + "/.storekey")
                .onSqlite()
                .refusalToStart())
        .contains("STOREKEY_DATA_DIR", "demo data");
  }

  @Test
  void whatStopsStartUpIsOneLineThatNamesItsSetting() throws IOException {
    Path junk =
        Files.writeString(
            Child.newFolder().resolve("storekey.db"),
            "This is neither a database nor a key ring.".repeat(9));

    assertThat(Node.dev().set("STOREKEY_ENV", "prod").packaged().refusalToStart())
        .startsWith("storekey: STOREKEY_ENV ");
    assertThat(
            Node.dev().set("STOREKEY_PORT", String.valueOf(NODE.port)).packaged().refusalToStart())
        .startsWith("storekey: STOREKEY_PORT ");
    assertThat(Node.dev().set("STOREKEY_KEY_FILE", junk.toString()).packaged().refusalToStart())
        .startsWith("storekey: STOREKEY_KEY_FILE ");
    assertThat(
            Node.dev()
                .set("STOREKEY_DATA_DIR", junk.getParent().toString())
                .packaged()
                .refusalToStart())
        .startsWith("storekey: STOREKEY_DATA_DIR ");
  }

  private static boolean isListening(Node node) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), node.port)) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }
}
