package dev.storekey.adapters.local;

import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.mail.Mailer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Keeps the last mails in memory, in place of sending them. */
public final class LocalMailbox implements Mailer {
  public static final String PATH = "/dev/mail";

  private static final int KEPT = 100;

  private final Deque<Mail> mails = new ArrayDeque<>();

  @Override
  public synchronized void send(Mail mail) {
    mails.addFirst(mail);
    if (mails.size() > KEPT) {
      mails.removeLast();
    }
  }

  synchronized List<Mail> newestFirst() {
    return List.copyOf(mails);
  }
}
