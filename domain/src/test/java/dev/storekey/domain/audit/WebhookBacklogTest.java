package dev.storekey.domain.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.AccountId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WebhookBacklogTest {
  private static final Instant NOW = Instant.parse("2030-01-01T09:00:00Z");
  private static final WebhookBacklog ONE =
      WebhookBacklog.startingWith(new AccountId("acme"), 4, NOW);

  @Test
  void itsSizeIsItsRangeAndWhatWasKept() {
    WebhookBacklog three = ONE.expecting(6).expecting(5);

    assertThat(
            Stream.of(
                    ONE,
                    three,
                    three.after(4),
                    three.after(6),
                    three.withKept(2),
                    three.withKept(2).withoutRange(),
                    three.withoutRange().expecting(1))
                .map(WebhookBacklog::size))
        .containsExactly(1L, 3L, 2L, 0L, 5L, 2L, 1L);
  }

  @Test
  void eachFailureDoublesThePauseUpToAnHourAndADeliveryForgetsThem() {
    List<WebhookBacklog> failures =
        Stream.iterate(ONE, backlog -> backlog.failed("500", NOW)).skip(1).limit(70).toList();

    assertThat(failures.stream().map(backlog -> Duration.between(NOW, backlog.dueAt()).toSeconds()))
        .startsWith(2L, 4L, 8L)
        .contains(2048L)
        .endsWith(3600L)
        .isSorted();
    assertThat(failures.get(2).after(4))
        .returns(0L, WebhookBacklog::tries)
        .returns("", WebhookBacklog::failure);
    assertThat(ONE.claimed("node", NOW).dueAt(NOW.plusSeconds(1)))
        .returns("node", WebhookBacklog::claim)
        .returns(NOW.plusSeconds(1), WebhookBacklog::dueAt);
  }
}
