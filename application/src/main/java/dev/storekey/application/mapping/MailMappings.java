package dev.storekey.application.mapping;

import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.UserId;

/** The queue of mail. */
public final class MailMappings {
  public static final Mapping<Notice> NOTICE =
      Mapping.of("notice", Notice.class, MailMappings::write, MailMappings::read, Owner.ACCOUNT);

  private MailMappings() {}

  private static void write(Notice notice, FieldValues out) {
    out.with("notice_id", notice.id())
        .with("account_id", notice.account().value())
        .with("kind", notice.kind())
        .with("subject", notice.subject())
        .with("reader", notice.reader(), UserId::value)
        .with("content", notice.content(), Sealed::ciphertext)
        .with("created_at", notice.createdAt())
        .with("state", notice.state())
        .with("due_at", notice.dueAt())
        .with("tries", notice.tries())
        .with("failure", notice.failure())
        .with("revision", notice.revision());
  }

  private static Notice read(FieldReader in) {
    return new Notice(
        in.text("notice_id"),
        CommonFields.account(in),
        Notice.Kind.valueOf(in.text("kind")),
        in.text("subject"),
        in.orNull("reader", UserId::new),
        in.orNull("content", Sealed::new),
        in.time("created_at"),
        Notice.State.valueOf(in.text("state")),
        in.time("due_at"),
        in.number("tries"),
        in.text("failure"),
        in.number("revision"));
  }
}
