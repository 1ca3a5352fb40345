package dev.storekey.application.port.mail;

import java.time.Duration;

/** Hands mail to a mail server. */
@FunctionalInterface
public interface Mailer {
  /** The longest that one try may take. */
  Duration TIMEOUT = Duration.ofSeconds(30);

  /**
   * Tries once.
   *
   * @throws Refusal {@code invalid_request} if this address can never be mailed, and {@code
   *     upstream_unavailable} for any other failure
   */
  void send(Mail mail);
}
