package dev.storekey.adapters.mail;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.mail.Mailer;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.time.Duration;
import java.util.Properties;
import java.util.regex.Pattern;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;

/** Sends each mail over a connection of its own. */
public record SmtpMailer(SmtpServer server, Sender from, Duration timeout) implements Mailer {
  /**
   * RFC 3463's codes for a bad recipient. Any other refusal may be of Storekey, which an operator
   * can mend.
   */
  private static final Pattern BAD_RECIPIENT = Pattern.compile("5\\d\\d[ -]5\\.1\\.([1-6]|10)\\b");

  private interface TransportStep {
    void run(Transport transport) throws MessagingException, UnsupportedEncodingException;
  }

  @Override
  public void send(Mail mail) {
    String recipient = Messages.spelt(mail.to());
    Session session = session(!US_ASCII.newEncoder().canEncode(recipient + from.address().value()));
    connected(
        session,
        transport -> {
          MimeMessage message = Messages.of(mail, from, session);
          transport.sendMessage(message, message.getAllRecipients());
        });
  }

  /** Connects and logs in, and sends nothing. It is refused as {@link #send} would be. */
  public void requireAnswer() {
    connected(session(/* utf8= */ false), transport -> {});
  }

  private void connected(Session session, TransportStep errand) {
    Secret password = server.password();
    try (Transport transport = session.getTransport("smtp")) {
      transport.connect(
          server.host(), server.port(), server.user(), password == null ? null : password.reveal());
      errand.run(transport);
    } catch (MessagingException | UnsupportedEncodingException e) {
      throw refusalFor(e);
    }
  }

  private Session session(boolean utf8) {
    Properties settings = new Properties();
    boolean startTls = server.encryption() == SmtpServer.Encryption.STARTTLS;
    settings.put("mail.smtp.ssl.enable", server.encryption() == SmtpServer.Encryption.TLS);
    settings.put("mail.smtp.starttls.enable", startTls);
    settings.put("mail.smtp.starttls.required", startTls);
    settings.put("mail.smtp.ssl.checkserveridentity", true);
    settings.put("mail.smtp.socketFactory", new TimedSockets(timeout));
    settings.put("mail.smtp.socketFactory.fallback", false);
    // The mail is accepted by then, so a server that hangs up must not make it a failure.
    settings.put("mail.smtp.quitwait", false);
    // Otherwise it would look up this machine's name.
    settings.put("mail.smtp.localhost", from.address().domain());
    settings.put("mail.mime.allowutf8", utf8);
    return Session.getInstance(settings);
  }

  private Refusal refusalFor(Exception failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    // It goes into the log, which has no addresses.
    String said =
        requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName())
            .replaceAll("\\S+@\\S+", "(an address)")
            .strip();
    if (cause instanceof SMTPAddressFailedException && BAD_RECIPIENT.matcher(said).lookingAt()) {
      return Reason.INVALID_REQUEST.because("The mail server refused the address: " + said);
    }
    String what =
        failure instanceof AuthenticationFailedException
            ? " refused the login: " + said
            : "Socket closed".equals(said)
                ? " did not answer in " + timeout.toSeconds() + " seconds."
                : " failed: " + said;
    return Reason.UPSTREAM_UNAVAILABLE.because("The mail server at " + server.address() + what);
  }
}
