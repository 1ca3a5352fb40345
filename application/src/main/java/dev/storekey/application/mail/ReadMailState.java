package dev.storekey.application.mail;

import static java.util.Comparator.comparing;

import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.port.mail.Notices;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.mail.Notice;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the platform which mails are failing. */
public final class ReadMailState {
  /** The most of each kind that are looked at. */
  private static final int LOOKED_AT = 200;

  private static final int SHOWN = 50;

  /** {@code waiting} stops counting at 200 of each kind, and {@code more} says whether it did. */
  public record State(long waiting, boolean more, List<Notice> failing, List<Notice> givenUp) {}

  private final Notices notices;
  private final MailSettings settings;
  private final InstantSource clock;

  public ReadMailState(Notices notices, MailSettings settings, InstantSource clock) {
    this.notices = notices;
    this.settings = settings;
    this.clock = clock;
  }

  /** Empty if this server sends no mail. */
  public Optional<State> of(Operator operator) {
    if (!settings.on()) {
      return Optional.empty();
    }
    Instant beyondAnyPause = clock.instant().plus(Duration.ofDays(1));
    List<List<Notice>> queues =
        Stream.of(Notice.Kind.values())
            .map(kind -> notices.due(kind, beyondAnyPause, LOOKED_AT))
            .toList();
    List<Notice> waiting = queues.stream().flatMap(List::stream).toList();
    return Optional.of(
        new State(
            waiting.size(),
            queues.stream().anyMatch(queue -> queue.size() == LOOKED_AT),
            waiting.stream()
                .filter(notice -> !notice.failure().isEmpty())
                .sorted(comparing(Notice::createdAt))
                .limit(SHOWN)
                .toList(),
            notices.givenUp(SHOWN)));
  }
}
