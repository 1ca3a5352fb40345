package dev.storekey.adapters.local;

import static java.util.stream.Collectors.joining;
import static org.owasp.encoder.Encode.forHtml;

import dev.storekey.application.port.mail.Mail;
import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import jakarta.annotation.security.PermitAll;

/** Shows everybody's mail to anybody, so it exists only under {@code storekey dev}. */
@Controller(LocalMailbox.PATH)
@Requires(beans = LocalMailbox.class)
@Produces(MediaType.ALL)
record MailboxPageController(LocalMailbox mailbox) {
  private static final String MAIL =
      """
      <article class="card stack tight">
        <h2>%s</h2>
        <p class="muted small">To %s</p>
        %s
        <ul class="steps">%s</ul>
        <p><a class="button primary" href="%s">%s</a></p>
      </article>
      """;

  @PermitAll
  @Get
  HttpResponse<String> page() {
    String mails =
        mailbox.newestFirst().stream().map(MailboxPageController::htmlOf).collect(joining());
    return LocalPages.reply(
        LocalPages.template("mail")
            .replace(
                "{mails}",
                mails.isEmpty()
                    ? "<p class=\"card empty\">No mail yet. Invite somebody, or ask for a deploy.</p>"
                    : mails));
  }

  private static String htmlOf(Mail mail) {
    return MAIL.formatted(
        forHtml(mail.subject()),
        forHtml(mail.to().value()),
        mail.paragraphs().stream()
            .map(text -> "<p class=\"typed\">" + forHtml(text) + "</p>")
            .collect(joining()),
        mail.points().stream().map(text -> "<li>" + forHtml(text) + "</li>").collect(joining()),
        forHtml(mail.link().reveal()),
        forHtml(mail.action()));
  }
}
