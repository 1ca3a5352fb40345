package dev.storekey.application.port.mail;

import dev.storekey.domain.mail.Notice;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The queue of mail. */
public interface Notices {
  /** False if its id is taken. */
  boolean addIfNew(Notice notice);

  Optional<Notice> find(String id);

  /** Stores {@code next} if the stored revision is one less than its revision; false otherwise. */
  boolean advanceTo(Notice next);

  /**
   * Up to {@code count} of a kind that are waiting and due by this time, the longest due first. It
   * may lag.
   */
  List<Notice> due(Notice.Kind kind, Instant time, int count);

  /** Up to {@code count} that were given up on, the latest first. It may lag. */
  List<Notice> givenUp(int count);
}
