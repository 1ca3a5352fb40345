package dev.storekey.bootstrap.operations;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.sqlite.SqliteSnapshot;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.Race;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** Backing up a server that is at work, and serving from what is restored. */
class BackupIT {
  @Test
  void aBackupAmidWritesHasEveryEarlierOneAndNoHalfOfAnother() throws IOException {
    try (Node node = Node.serving(ISSUER).packaged().start();
        Node restored = Node.serving(ISSUER).onSqlite()) {
      Merchant acme = new Merchant(node, ISSUER);
      String ada = acme.join("OWNER");
      Client owner = acme.sessionOf(ada);
      Client revoked = Merchant.mint(owner);
      owner.delete(TOKENS + "/" + Merchant.idOf(revoked)).is(204);
      Client revokedLater = Merchant.mint(owner);
      String file = node.folder.resolve("monday.zip").toString();
      Queue<Client> minted = new ConcurrentLinkedQueue<>();
      List<Client> earlier = new ArrayList<>();
      AtomicBoolean done = new AtomicBoolean();
      Race.of(
          2,
          i -> {
            if (i == 0) {
              try {
                Child.await("some writes", () -> minted.size() >= 10);
                earlier.addAll(minted);
                exits(0, node, "backup", file);
              } finally {
                done.set(true);
              }
            }
            while (!done.get()) {
              minted.add(Merchant.mint(owner));
              // The backup needs a core too.
              LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
            return i;
          });
      owner.delete(TOKENS + "/" + Merchant.idOf(revokedLater)).is(204);

      // Moving the store from under a running server does not make its folder free.
      for (Path part : SqliteSnapshot.filesOf(node.folder.resolve(".storekey/storekey.db"))) {
        Files.deleteIfExists(part);
      }
      assertThat(exits(2, node, "restore", file, "--keep-tokens"))
          .contains("in use by a running server")
          .hasLineCount(1);

      assertThat(exits(2, restored, "restore", file))
          .contains("Nothing was restored", "--revoke-tokens", "--keep-tokens");
      assertThat(exits(0, restored, "restore", file, "--keep-tokens"))
          .contains("work again", "repeat each removal");
      owner.at(restored.start()).get(CHECK).isRefused(401, "credential_revoked");
      Client there =
          restored
              .anyone()
              .as(Merchant.logIn(restored, ISSUER.accessToken(ada)).is(200).text("session_jwt"));
      earlier.forEach(token -> token.at(restored).get(CHECK).is(200));
      revoked.at(restored).get(CHECK).isRefused(401, "credential_revoked");
      revokedLater.at(restored).get(CHECK).is(200);
      assertThat(there.get(AUDIT + "/verify").is(200).text("intact")).isEqualTo("true");
      assertThat(all(there, AUDIT + "?action=token.created&limit=100", "events", "target"))
          .hasSameSizeAs(all(there, TOKENS + "?limit=100", "tokens", "token_id"))
          .hasSizeGreaterThan(earlier.size() + 2);
    }
  }

  private static List<String> all(Client client, String path, String list, String field) {
    List<String> values = new ArrayList<>();
    for (String cursor = ""; cursor != null; ) {
      Reply page = client.get(path + cursor).is(200);
      values.addAll(page.each(list, field));
      cursor =
          page.json().hasNonNull("next_cursor")
              ? "&cursor=" + Client.segment(page.text("next_cursor"))
              : null;
    }
    return values;
  }

  private static String exits(int code, Node node, String... arguments) {
    Child run = node.run(arguments);
    assertThat(run.exitCode()).as(run.output()).isEqualTo(code);
    return run.output();
  }
}
