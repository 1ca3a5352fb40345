package dev.storekey.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Routes;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The embedded store on a small disk of its own, which {@code bin/faults disk} mounts. */
@Tag("long")
class FullDiskIT {
  private final Path disk = Path.of(System.getProperty("faults.disk"));

  @AutoClose
  private final Node node =
      Node.serving(Shared.ISSUER)
          .packaged()
          .onSqlite()
          .set("STOREKEY_DATA_DIR", disk.resolve("data").toString())
          .start();

  @Test
  void endingsSucceedAndHoldAndTheCauseIsNamed() throws IOException {
    Merchant noisy = new Merchant(node, Shared.ISSUER);
    Merchant acme = new Merchant(node, Shared.ISSUER);
    String owner = acme.join("OWNER");
    String leaver = acme.join("MEMBER");
    Client left = acme.sessionOf(leaver);
    Client session = acme.sessionOf(owner);
    List<Client> tokens = Stream.generate(() -> Merchant.mint(session)).limit(200).toList();
    Client filler = noisy.session("OWNER");
    filler.post(noisy.settings(), Json.of("settings", Map.of("a", "x".repeat(250_000)))).is(200);

    Reply reply;
    do {
      reply = filler.post(noisy.settings() + "/versions/1/restore", null);
    } while (reply.status() == 200);
    assertThat(reply.isRefused(503, "store_unavailable").text("detail")).contains("disk is full");

    // Another program takes every byte that comes free.
    fillUp();
    Client later = acme.sessionOf(owner);
    for (int i = 0; i < tokens.size(); i++) {
      if (i % 10 == 0) {
        fillUp();
      }
      later.delete(Routes.TOKENS + "/" + Merchant.idOf(tokens.get(i))).is(204);
    }
    fillUp();
    node.service().delete(acme.member(leaver)).is(204);
    fillUp();
    node.service().put(noisy.path + "/status", Json.of("status", "SUSPENDED")).is(200);
    Child.await(
        "the metric",
        () -> node.service().get("/prometheus").body().contains("storekey_disk_full 1"));
    assertThat(node.log()).contains("The disk of STOREKEY_DATA_DIR is full");
    assertThat(node.diagnosis(2)).contains("is full");

    node.close();
    fillUp();
    node.start();
    tokens.forEach(token -> token.get(Routes.CHECK).isRefused(401, "credential_revoked"));
    left.get(Routes.CHECK).isRefused(403, "access_revoked");
    filler.get(Routes.CHECK).isRefused(403, "account_suspended");
    later.get(Routes.CHECK).is(200);

    // The disk stays full, and the room that the account took is used again.
    node.service().delete(noisy.path).is(202);
    Child.await("the deletion", () -> node.service().get(noisy.path).status() == 404);
    Merchant.mint(later);
    Run.report(
        "On a full disk, a login, 200 revocations, a removal and a suspension succeeded, and held after a kill.");
  }

  private void fillUp() {
    assertThatIOException()
        .isThrownBy(
            () -> {
              try (OutputStream out =
                  Files.newOutputStream(
                      disk.resolve("other"),
                      StandardOpenOption.CREATE,
                      StandardOpenOption.APPEND)) {
                while (true) {
                  out.write(new byte[4096]);
                }
              }
            });
    assertThat(disk.toFile().getUsableSpace()).isZero();
  }
}
