package dev.storekey.bootstrap.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.adapters.mail.Sender;
import dev.storekey.adapters.mail.SmtpMailer;
import dev.storekey.adapters.mail.SmtpServer;
import dev.storekey.application.port.mail.Mailer;
import dev.storekey.domain.shared.Loopback;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.Optional;

/** Where mail goes. */
public sealed interface MailDelivery {
  /** None is queued. */
  record Off() implements MailDelivery {}

  /** To a page of the server's own, under {@code storekey dev}. */
  record Local() implements MailDelivery {}

  record Smtp(SmtpServer server, Sender from) implements MailDelivery {
    public SmtpMailer mailer() {
      return new SmtpMailer(server, from, Mailer.TIMEOUT);
    }
  }

  static MailDelivery read(Variables variables, Environment environment) {
    Optional<String> url = variables.text(Setting.STOREKEY_SMTP_URL);
    if (url.isPresent()) {
      return new Smtp(
          serverAt(url.get()),
          Sender.parse(
                  variables.required(
                      Setting.STOREKEY_MAIL_FROM, "along with " + Setting.STOREKEY_SMTP_URL))
              .orElseThrow(
                  () ->
                      Setting.STOREKEY_MAIL_FROM.wrong(
                          "must be one address, perhaps with a name, such as Acme <access@acme.example>")));
    }
    if (variables.text(Setting.STOREKEY_MAIL_FROM).isPresent()) {
      throw Setting.STOREKEY_SMTP_URL.wrong("must be set along with " + Setting.STOREKEY_MAIL_FROM);
    }
    return environment.devCommand() ? new Local() : new Off();
  }

  private static SmtpServer serverAt(String text) {
    URI url = parse(text);
    boolean tls = url.getScheme().equals("smtps");
    String[] login = url.getRawUserInfo() == null ? null : url.getRawUserInfo().split(":", 2);
    if (login != null && login.length < 2) {
      throw Setting.STOREKEY_SMTP_URL.wrong(
          "has a user name, and must then have a password, as in smtps://user:password@host");
    }
    return new SmtpServer(
        url.getHost(),
        url.getPort() >= 0 ? url.getPort() : tls ? 465 : 587,
        tls
            ? SmtpServer.Encryption.TLS
            : Loopback.isHostOf(url) ? SmtpServer.Encryption.NONE : SmtpServer.Encryption.STARTTLS,
        login == null ? null : decoded(login[0]),
        login == null ? null : new Secret(decoded(login[1])));
  }

  /** The error does not repeat the text, which may hold a password. */
  private static URI parse(String text) {
    try {
      URI url = new URI(text);
      if (text.matches("smtps?://[^/?#]+/?") && url.getHost() != null && url.getPort() <= 65535) {
        return url;
      }
    } catch (URISyntaxException e) {
      // It gets the same error as any other text that is no such address.
    }
    throw Setting.STOREKEY_SMTP_URL.wrong(
        "must be smtps://user:password@host:port, or the same with smtp://, and nothing more. In the user name and the password, "
            + "write @ as %40, / as %2F, # as %23, ? as %3F and % as %25");
  }

  /** In an address, a plus is a plus. */
  private static String decoded(String part) {
    return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }
}
