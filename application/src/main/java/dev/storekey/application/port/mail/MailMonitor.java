package dev.storekey.application.port.mail;

import dev.storekey.domain.mail.Notice;

/** Is told how each try of a mail ends, for the metrics and the log. */
@FunctionalInterface
public interface MailMonitor {
  /**
   * {@code notice} is as the try has left it: done if it was sent, waiting for another try, or
   * given up.
   */
  void tried(Notice notice);
}
