package dev.storekey.testing.fake;

import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.mail.MailMonitor;
import dev.storekey.application.port.mail.Mailer;
import dev.storekey.application.port.mail.PageLinks;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps the mails that it is given, and links to a console that does not exist. */
public final class FakeMailer implements Mailer, MailMonitor, PageLinks {
  public final List<Mail> sent = new CopyOnWriteArrayList<>();
  public final List<Notice> tried = new CopyOnWriteArrayList<>();

  /** Every try fails with this, unless it is null. */
  public volatile RuntimeException failure;

  @Override
  public void send(Mail mail) {
    if (failure != null) {
      throw failure;
    }
    sent.add(mail);
  }

  @Override
  public void tried(Notice notice) {
    tried.add(notice);
  }

  @Override
  public Secret toInvite(Secret text) {
    return text;
  }

  @Override
  public String toReview(DeployRequest request) {
    return "/review/" + request.id();
  }

  @Override
  public String toToken(CliToken token) {
    return "/tokens";
  }

  @Override
  public String toTeam() {
    return "/team";
  }
}
