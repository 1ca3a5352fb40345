package dev.storekey.domain.mail;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.RIVAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Sealed;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticeTest {
  private static final Sealed LINK = new Sealed("link");

  private final Notice notice = Notice.of(ACME, Notice.Kind.INVITE, "invite", LINK, NOW);

  @Test
  void theSameNewsHasTheSameId() {
    assertThat(Notice.idOf(ACME, Notice.Kind.INVITE, "invite"))
        .isEqualTo(notice.id())
        .isNotEqualTo(Notice.idOf(RIVAL.accountId(), Notice.Kind.INVITE, "invite"));
  }

  @Test
  void eachPauseIsTwiceTheLastUpToAQuarterOfAnHour() {
    assertThat(Stream.iterate(notice, last -> last.failed("Down.", NOW)).limit(11))
        .map(each -> Duration.between(NOW, each.dueAt()).toSeconds())
        .containsExactly(0L, 5L, 10L, 20L, 40L, 80L, 160L, 320L, 640L, 900L, 900L);
  }

  @Test
  void aNoticeIsDueUnlessItIsHeldOrSettled() {
    Notice held = notice.heldUntil(NOW.plusMillis(1));

    assertThat(Stream.of(notice, held, notice.done(NOW)))
        .map(each -> each.isDueAt(NOW))
        .containsExactly(true, false, false);
    assertThat(held).returns(1L, Notice::revision).returns(LINK, Notice::content);
  }

  @Test
  void afterThreeDaysItIsGivenUpAndItsContentDropped() {
    Instant end = NOW.plus(Duration.ofDays(3));

    assertThat(notice.failed("Down.", end.minusMillis(1)).state()).isEqualTo(Notice.State.WAITING);
    assertThat(notice.failed("Down.", end))
        .returns(Notice.State.GIVEN_UP, Notice::state)
        .returns(1L, Notice::tries)
        .returns(null, Notice::content);
  }
}
