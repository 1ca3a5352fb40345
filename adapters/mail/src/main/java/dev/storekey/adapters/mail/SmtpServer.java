package dev.storekey.adapters.mail;

import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/**
 * A mail server, and how to reach it. {@code user} and {@code password} are null if it needs no
 * login.
 */
public record SmtpServer(
    String host,
    int port,
    Encryption encryption,
    @Nullable String user,
    @Nullable Secret password) {
  public enum Encryption {
    /** From the first byte. */
    TLS,
    /** The server must offer it, or nothing is sent. */
    STARTTLS,
    /** For a server on this machine. */
    NONE
  }

  /** Its host and port, which are no secret. */
  public String address() {
    return host + ":" + port;
  }
}
