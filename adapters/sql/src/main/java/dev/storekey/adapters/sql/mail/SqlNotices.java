package dev.storekey.adapters.sql.mail;

import static dev.storekey.application.mapping.MailMappings.NOTICE;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.application.port.mail.Notices;
import dev.storekey.domain.mail.Notice;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

public record SqlNotices(PlainSql plain) implements Notices {
  @Override
  public boolean addIfNew(Notice notice) {
    return plain.insertIfNew("notices", NOTICE, notice);
  }

  @Override
  public Optional<Notice> find(String id) {
    return plain.select("SELECT * FROM notices WHERE notice_id = ?", NOTICE::read, id).stream()
        .findFirst();
  }

  @Override
  public boolean advanceTo(Notice next) {
    return plain.advance("notices", NOTICE, next, "notice_id");
  }

  @Override
  public List<Notice> due(Notice.Kind kind, Instant time, int count) {
    return plain.select(
        "SELECT * FROM notices WHERE state = 'WAITING' AND kind = ? AND due_at <= ? ORDER BY due_at LIMIT ?",
        NOTICE::read,
        kind.name(),
        time.toEpochMilli(),
        count);
  }

  @Override
  public List<Notice> givenUp(int count) {
    return plain.select(
        "SELECT * FROM notices WHERE state = 'GIVEN_UP' ORDER BY due_at DESC LIMIT ?",
        NOTICE::read,
        count);
  }

  public void removeSettledBefore(Instant cutoff) {
    plain
        .sql()
        .drain(
            () ->
                plain.update(
                    "DELETE FROM notices WHERE notice_id IN "
                        + "(SELECT notice_id FROM notices WHERE state IN ('DONE', 'GIVEN_UP') AND due_at < ? LIMIT 500)",
                    cutoff.toEpochMilli()));
  }
}
