package dev.storekey.adapters.mail;

import static java.util.stream.Collectors.joining;

import dev.storekey.application.port.mail.Mail;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Text;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.UnsupportedEncodingException;
import org.owasp.encoder.Encode;

/** Makes a message of a mail, in plain text and in HTML. */
final class Messages {
  private static final String CHARSET = "UTF-8";

  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"></head>
      <body style="max-width: 36em; font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere">
      %s%s
      <p><a href="%s" style="display: inline-block; padding: 0.6em 1.2em; border-radius: 8px; background: #4149cf; color: #fff; font-weight: 600; text-decoration: none">%s</a></p>
      </body>
      </html>
      """;

  private Messages() {}

  static MimeMessage of(Mail mail, Sender from, Session session)
      throws MessagingException, UnsupportedEncodingException {
    MimeMessage message =
        new MimeMessage(session) {
          /** The same on every try, so that a mailbox can tell a repeat. */
          @Override
          protected void updateMessageID() throws MessagingException {
            setHeader("Message-ID", "<" + mail.id() + "@" + from.address().domain() + ">");
          }
        };
    message.setFrom(new InternetAddress(spelt(from.address()), from.name(), CHARSET));
    message.setRecipient(
        Message.RecipientType.TO, new InternetAddress(spelt(mail.to()), null, CHARSET));
    message.setSubject(Text.withoutReordering(mail.subject()), CHARSET);
    message.setHeader("Auto-Submitted", "auto-generated");
    message.setContent(
        new MimeMultipart("alternative", part(textOf(mail), "plain"), part(htmlOf(mail), "html")));
    message.saveChanges();
    return message;
  }

  /**
   * The address with its domain in ASCII. It refuses text that a provider called an address, and
   * that is not just one.
   */
  static String spelt(Email address) {
    String text = Email.plain(address.value()).value();
    return text.substring(0, text.lastIndexOf('@') + 1) + address.domain();
  }

  private static MimeBodyPart part(String content, String subtype) throws MessagingException {
    MimeBodyPart part = new MimeBodyPart();
    part.setText(content, CHARSET, subtype);
    return part;
  }

  private static String textOf(Mail mail) {
    String points = mail.points().stream().map(point -> "- " + point + "\n").collect(joining());
    return String.join("\n\n", mail.paragraphs())
        + "\n"
        + points
        + "\n"
        + mail.action()
        + ":\n"
        + mail.link().reveal()
        + "\n";
  }

  private static String htmlOf(Mail mail) {
    String paragraphs =
        mail.paragraphs().stream()
            .map(text -> "<p>" + Encode.forHtml(text).replace("\n", "<br>") + "</p>\n")
            .collect(joining());
    String points =
        mail.points().isEmpty()
            ? ""
            : mail.points().stream()
                .map(Encode::forHtml)
                .collect(joining("</li>\n<li>", "<ul><li>", "</li></ul>"));
    return PAGE.formatted(
        paragraphs, points, Encode.forHtml(mail.link().reveal()), Encode.forHtml(mail.action()));
  }
}
