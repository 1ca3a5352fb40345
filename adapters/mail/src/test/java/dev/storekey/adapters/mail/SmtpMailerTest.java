package dev.storekey.adapters.mail;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.storekey.adapters.mail.SmtpServer.Encryption;
import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.mail.Mailer;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.host.Child;
import jakarta.mail.Multipart;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpMailerTest {
  private static final Sender FROM = Sender.parse("Söhne & Co <access@acme.test>").orElseThrow();
  private static final Mail MAIL = mailTo("pat@shop.test");

  private final int port = Child.freePort();
  private final int tlsPort = Child.freePort();
  private final GreenMail server =
      new GreenMail(
          new ServerSetup[] {
            new ServerSetup(port, "127.0.0.1", "smtp"),
            new ServerSetup(tlsPort, "127.0.0.1", "smtps")
          });

  @AfterEach
  void stop() {
    server.stop();
  }

  @Test
  void whatPeopleWroteStaysTextInTheHeadersAndInBothParts() throws Exception {
    server.start();
    String typed = "<b>Zoë</b> & \"co\" 100%s";

    plain(port)
        .send(
            new Mail(
                "abc",
                new Email("pat@söhne.test"),
                typed + "\r\nBcc: thief@evil.test",
                List.of(typed + "\n.\nsecond line"),
                List.of(typed),
                "Open",
                new Secret("https://auth.acme.test/editor?shop=a&request=1")));

    assertThat(server.getReceivedMessages()).hasSize(1);
    MimeMessage message = server.getReceivedMessages()[0];
    assertThat(message.getSubject()).isEqualTo(typed + "Bcc: thief@evil.test");
    assertThat(message.getHeader("To")).containsExactly("pat@xn--shne-5qa.test");
    assertThat(((InternetAddress) message.getFrom()[0]).getPersonal()).isEqualTo("Söhne & Co");
    assertThat(message.getMessageID()).isEqualTo("<abc@acme.test>");
    Multipart parts = (Multipart) message.getContent();
    assertThat((String) parts.getBodyPart(0).getContent())
        .contains(typed + "\r\n.\r\nsecond line", "- " + typed, "?shop=a&request=1");
    assertThat((String) parts.getBodyPart(1).getContent())
        .doesNotContain("<b>")
        .contains("<li>&lt;b&gt;Zoë", "<br>second line", "?shop=a&amp;request=1");
  }

  @Test
  void textThatIsNotOneAddressIsNeverMailed() {
    server.start();

    assertRefused(
        Reason.INVALID_REQUEST, () -> plain(port).send(mailTo("thief@evil.test>, <pat@shop.test")));
    assertThat(server.getReceivedMessages()).isEmpty();
  }

  @Test
  void aWrongLoginIsNamedAndItsPasswordIsNot() {
    server.start();
    server.setUser("access@acme.test", "storekey", "right");
    Function<String, SmtpMailer> with =
        password ->
            new SmtpMailer(
                new SmtpServer(
                    "127.0.0.1", port, Encryption.NONE, "storekey", new Secret(password)),
                FROM,
                Mailer.TIMEOUT);

    assertThat(
            assertRefused(Reason.UPSTREAM_UNAVAILABLE, with.apply("hunter2")::requireAnswer)
                .detail())
        .contains("refused the login")
        .doesNotContain("hunter2");
    with.apply("right").send(MAIL);
    assertThat(server.getReceivedMessages()).hasSize(1);
  }

  @Test
  void nothingIsSentWithoutStartTlsOrToAServerWhoseCertificateIsNotTrusted() {
    server.start();

    assertThat(
            assertRefused(
                    Reason.UPSTREAM_UNAVAILABLE,
                    () -> mailer(port, Encryption.STARTTLS, Mailer.TIMEOUT).send(MAIL))
                .detail())
        .contains("STARTTLS is required");
    assertThat(
            assertRefused(
                    Reason.UPSTREAM_UNAVAILABLE,
                    () -> mailer(tlsPort, Encryption.TLS, Mailer.TIMEOUT).send(MAIL))
                .detail())
        .contains("certification path");
    assertThat(server.getReceivedMessages()).isEmpty();
  }

  @Test
  void aServerThatIsDownOrSaysNothingIsAnOutage() throws IOException {
    assertThat(assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> plain(port).send(MAIL)).detail())
        .contains("127.0.0.1:" + port, "refused");
    try (ServerSocket silent = listening()) {
      assertThat(
              assertRefused(
                      Reason.UPSTREAM_UNAVAILABLE,
                      () ->
                          mailer(silent.getLocalPort(), Encryption.NONE, Duration.ofSeconds(1))
                              .send(MAIL))
                  .detail())
          .contains("did not answer in 1 seconds");
    }
  }

  /** The replies are Postfix's. */
  @ParameterizedTest
  @CsvSource({
    "550 5.1.1 <pat@shop.test>: Recipient address rejected: User unknown, INVALID_REQUEST",
    "554 5.7.1 <pat@shop.test>: Relay access denied, UPSTREAM_UNAVAILABLE",
    "450 4.2.0 <pat@shop.test>: Recipient address rejected: Greylisted, UPSTREAM_UNAVAILABLE"
  })
  void onlyAnAddressThatDoesNotExistIsGivenUpOn(String reply, Reason reason) throws IOException {
    try (ServerSocket refusing = listening()) {
      new Thread(() -> refuseRecipients(refusing, reply)).start();

      assertThat(assertRefused(reason, () -> plain(refusing.getLocalPort()).send(MAIL)).detail())
          .contains(reply.substring(0, 9))
          .doesNotContain("pat@");
    }
  }

  private static void refuseRecipients(ServerSocket server, String reply) {
    try (Socket client = server.accept()) {
      BufferedReader commands =
          new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII));
      client.getOutputStream().write("220 ready\r\n".getBytes(US_ASCII));
      for (String command = commands.readLine(); command != null; command = commands.readLine()) {
        client
            .getOutputStream()
            .write(((command.startsWith("RCPT") ? reply : "250 ok") + "\r\n").getBytes(US_ASCII));
      }
    } catch (IOException e) {
      // The client has hung up.
    }
  }

  private static ServerSocket listening() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  private static Mail mailTo(String address) {
    return new Mail(
        "abc",
        new Email(address),
        "Hello",
        List.of("Hello."),
        List.of(),
        "Open",
        new Secret("https://auth.acme.test/"));
  }

  private static SmtpMailer plain(int port) {
    return mailer(port, Encryption.NONE, Mailer.TIMEOUT);
  }

  private static SmtpMailer mailer(int port, Encryption encryption, Duration timeout) {
    return new SmtpMailer(new SmtpServer("127.0.0.1", port, encryption, null, null), FROM, timeout);
  }
}
