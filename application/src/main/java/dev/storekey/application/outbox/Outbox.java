package dev.storekey.application.outbox;

import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.mail.Notices;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Queues notices in the store, so that no request waits for mail. On a server that sends none, it
 * queues nothing.
 */
public final class Outbox {
  private final Notices notices;
  private final Vault vault;
  private final MailSettings settings;
  private final InstantSource clock;

  public Outbox(Notices notices, Vault vault, MailSettings settings, InstantSource clock) {
    this.notices = notices;
    this.vault = vault;
    this.settings = settings;
    this.clock = clock;
  }

  public boolean isOn() {
    return settings.on();
  }

  /**
   * Call this within the change that it tells of. A repeat queues nothing. {@code content} is
   * stored encrypted.
   */
  public void add(AccountId account, Notice.Kind kind, String subject, @Nullable Secret content) {
    if (isOn()) {
      notices.addIfNew(
          Notice.of(
              account,
              kind,
              subject,
              content == null ? null : vault.seal(content, Notice.idOf(account, kind, subject)),
              clock.instant()));
    }
  }

  /** Whether this notice has been queued lately, and not given up on. */
  public boolean has(AccountId account, Notice.Kind kind, String subject) {
    return notices
        .find(Notice.idOf(account, kind, subject))
        .filter(notice -> notice.state() != Notice.State.GIVEN_UP)
        .isPresent();
  }

  /** Empty if it was queued with none. */
  public Optional<Secret> contentOf(Notice notice) {
    return Optional.ofNullable(notice.content())
        .flatMap(
            content ->
                vault.open(
                    content, Notice.idOf(notice.account(), notice.kind(), notice.subject())));
  }
}
