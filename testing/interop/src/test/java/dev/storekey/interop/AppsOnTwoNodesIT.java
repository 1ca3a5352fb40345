package dev.storekey.interop;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.OAuthApp;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.Race;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AppsOnTwoNodesIT {
  @AutoClose private final Postgres postgres = Postgres.primary();

  @Test
  void fiftyRefreshesAtOnceKeepTheGrantAndAUseTwoMinutesLaterEndsIt() throws InterruptedException {
    String database = Postgres.address(postgres.port);
    List<Node> nodes = Nodes.on(database, database);
    try (Node first = nodes.get(0);
        Node second = nodes.get(1)) {
      OAuthApp app = OAuthApp.registeredAt(first);
      Reply old = app.connect(new Merchant(first, Nodes.ISSUER).session("MERCH"));
      List<Reply> replies = Race.of(50, i -> app.at(nodes.get(i % 2)).refresh(old).is(200));
      assertThat(replies.stream().map(reply -> reply.text("refresh_token")).distinct()).hasSize(1);

      Thread.sleep(Duration.ofMinutes(2).toMillis());
      Client agent = app.holding(replies.get(0)).at(second);
      agent.get(CHECK).is(200);
      app.refresh(old).isOAuthError(400, "invalid_grant");

      agent.get(CHECK).isRefused(401, "credential_revoked");
    }
  }
}
