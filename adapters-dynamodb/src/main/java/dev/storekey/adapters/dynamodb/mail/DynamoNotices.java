package dev.storekey.adapters.dynamodb.mail;

import static dev.storekey.application.mapping.MailMappings.NOTICE;

import dev.storekey.adapters.dynamodb.table.IndexKeys;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.mail.Notices;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.domain.mail.Notice;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The index lists each kind's waiting notices by when they are due, and those that were given up
 * on.
 */
public record DynamoNotices(Table table) implements Notices {
  private static final String GIVEN_UP = "NOTICESGIVENUP";

  @Override
  public boolean addIfNew(Notice notice) {
    return table.write(holding(Write.create(Key.ofNotice(notice.id())), notice));
  }

  @Override
  public Optional<Notice> find(String id) {
    return table.get(Key.ofNotice(id)).map(NOTICE::read);
  }

  @Override
  public boolean advanceTo(Notice next) {
    return table.write(
        holding(new Write("advance", Key.ofNotice(next.id())), next)
            .when("#revision = ?", next.revision() - 1));
  }

  @Override
  public List<Notice> due(Notice.Kind kind, Instant time, int count) {
    return table
        .index()
        .before(queueOf(kind), IndexKeys.of(time.plusMillis(1)), count)
        .limit(count)
        .map(NOTICE::read)
        .toList();
  }

  @Override
  public List<Notice> givenUp(int count) {
    return table.index().from(GIVEN_UP, "", count).limit(count).map(NOTICE::read).toList();
  }

  private static Write holding(Write write, Notice notice) {
    write.storing(NOTICE, notice);
    Instant keptUntil = notice.dueAt().plus(KeepFor.NOTICES);
    return switch (notice.state()) {
      case WAITING -> write.listedIn(queueOf(notice.kind()), IndexKeys.of(notice.dueAt()));
      case GIVEN_UP ->
          write
              .listedIn(
                  GIVEN_UP, IndexKeys.of(new Position(notice.dueAt().toEpochMilli(), notice.id())))
              .keptUntil(keptUntil);
      case DONE -> write.unlisted().keptUntil(keptUntil);
    };
  }

  private static String queueOf(Notice.Kind kind) {
    return "NOTICES#" + kind.name();
  }
}
