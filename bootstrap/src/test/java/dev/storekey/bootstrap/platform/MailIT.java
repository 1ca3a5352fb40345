package dev.storekey.bootstrap.platform;

import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.bootstrap.harness.Admin;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.MailServer;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MailIT {
  @AutoClose private final MailServer mail = new MailServer();

  /** It waits for the dead node's claim to run out, which takes 40 seconds. */
  @Test
  void noRequestWaitsForAServerThatHangsAndAKillDuringASendLosesNoMail() throws IOException {
    try (ServerSocket hanging = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        Node node =
            Node.serving(ISSUER)
                .set(MailServer.settingsFor(hanging.getLocalPort()))
                .packaged()
                .start()) {
      Merchant acme = new Merchant(node, ISSUER);
      Function<String, Reply> invite =
          name ->
              node.service()
                  .post(
                      acme.path + "/invites",
                      Json.of("email", name + "@shop.test", "role", "MERCH"))
                  .is(200);
      String secret = invite.apply("first").text("token");

      try (Socket sending = hanging.accept()) {
        assertThat(IntStream.range(0, 8).mapToObj(i -> invite.apply("later" + i).text("mailed")))
            .containsOnly("true");
        sending.setSoTimeout(1);
        assertThatThrownBy(sending.getInputStream()::read, "The first try has ended")
            .isInstanceOf(SocketTimeoutException.class);
        node.process().close();
      }
      try (Stream<Path> files = Files.list(node.folder.resolve(".storekey"))) {
        assertThat(files.filter(Files::isRegularFile))
            .allSatisfy(
                file -> assertThat(Files.readString(file, ISO_8859_1).contains(secret)).isFalse());
      }
      node.set(MailServer.settingsFor(mail.port)).start();

      Child.await("every mail", () -> mail.mailsTo("").size() >= 9);
      assertThat(mail.mailsTo("later")).hasSize(8);
      assertThat(mail.mailsTo("first@")).singleElement().asString().contains(acme.id);
      assertThat(node.log()).doesNotContain(secret);
    }
  }

  @Test
  void anOperatorSeesFailuresAndTheDoctorTriesTheServer() {
    try (Node node =
        Node.serving(ISSUER)
            .set(MailServer.settingsFor(Child.freePort()))
            .set("STOREKEY_OPERATOR_ACCOUNT", "operators")
            .start()) {
      Merchant acme = new Merchant(node, ISSUER);
      node.service()
          .post(
              "/tenants/provision",
              Json.of(
                  "group_name",
                  "operators",
                  "owner",
                  Json.of("sub", "olga", "email", "olga@platform.test")))
          .is(201);
      Client olga =
          node.anyone()
              .with(
                  "Cookie",
                  "__sft_session="
                      + Merchant.logIn(node, ISSUER.accessToken("olga")).text("session_jwt"));
      node.service()
          .post(acme.path + "/invites", Json.of("email", "pat@shop.test", "role", "MERCH"))
          .is(200);

      Child.await(
          "a failure",
          () -> olga.get("/operator/mail").is(200).body().contains("Connection refused"));

      assertThat(node.service().get("/prometheus").body())
          .containsPattern("storekey_mail_tries_total\\{outcome=\"failed\"} [1-9]");
      node.anyone().get("/dev/mail").is(404);
      assertThat(node.diagnosis(2))
          .containsPattern("FAIL  Mail: .*Connection refused.*STOREKEY_SMTP_URL");
      assertThat(node.set(MailServer.settingsFor(mail.port)).diagnosis(2))
          .contains("ok    Mail: 127.0.0.1:" + mail.port + " answers");
    }
  }

  @Test
  void anImportMailsOnlyWithSendAndNobodyTwice() {
    try (Node node = Node.serving(ISSUER).set(MailServer.settingsFor(mail.port)).start()) {
      Admin admin = new Admin(node);
      String sheet =
          Child.write(
                  node.folder.resolve("people.csv"),
                  "account_id,email,role\nacme,pat@shop.test,OWNER\n")
              .toString();

      assertThat(admin.exits(0, "import", sheet)).doesNotContain("mailed");
      assertThat(admin.exits(0, "import", sheet, "--send")).contains("being mailed: 1");
      assertThat(admin.exits(0, "import", sheet, "--send")).contains("being mailed: 0");

      Child.await("the mail", () -> mail.mailsTo("pat@").size() == 1);
      assertThat(admin.exits(0, "rules", "acme", "--invites", "owners"))
          .containsPattern("365\\s+invites +owners");
    }
  }
}
