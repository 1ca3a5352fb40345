package dev.storekey.adapters.local;

import static java.util.stream.Collectors.joining;
import static org.owasp.encoder.Encode.forHtml;

import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.mail.Mailer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Keeps the last mails in memory, in place of sending them. */
public final class LocalMailbox implements Mailer {
  public static final String PATH = "/dev/mail";

  private static final int KEPT = 100;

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

  private final Deque<Mail> mails = new ArrayDeque<>();

  @Override
  public synchronized void send(Mail mail) {
    mails.addFirst(mail);
    if (mails.size() > KEPT) {
      mails.removeLast();
    }
  }

  /** The newest first. */
  synchronized String html() {
    return mails.stream().map(LocalMailbox::htmlOf).collect(joining());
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
