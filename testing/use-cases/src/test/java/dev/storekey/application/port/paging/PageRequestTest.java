package dev.storekey.application.port.paging;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageRequestTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1001})
  void aPageHasFromOneToAThousandItems(int limit) {
    assertThat(PageRequest.first(1000).limit()).isEqualTo(1000);
    assertRefused(Reason.INVALID_REQUEST, () -> PageRequest.first(limit));
  }

  @Test
  void aPageGoesOnFromItsPlaceThoughItemsCameAndWent() {
    Page<String> first = PageRequest.first(2).cut(List.of("d", "b", "c"), Position::alphabetical);
    Page<String> second =
        new PageRequest(2, first.next()).cut(List.of("e", "a", "c", "d"), Position::alphabetical);
    assertThat(first.items()).containsExactly("b", "c");
    assertThat(PageRequest.first(2).afterKey()).isEmpty();
    assertThat(new PageRequest(2, first.next()).afterKey()).isEqualTo("c");
    assertThat(second).isEqualTo(new Page<>(List.of("d", "e"), null));
  }

  @Test
  void aFilterThatFindsLittleStopsAfterBoundedWorkAndSaysWhereToGoOn() {
    List<Long> numbers = LongStream.rangeClosed(1, 1500).boxed().toList();
    Function<PageRequest, Page<Long>> ends =
        page ->
            page.filter(
                next -> next.cut(numbers, Position::numbered),
                number -> number == 1500 || number == 1,
                Position::numbered);

    Page<Long> first = ends.apply(PageRequest.first(5));

    assertThat(first.items()).containsExactly(1500L);
    assertThat(ends.apply(new PageRequest(5, first.next())))
        .isEqualTo(new Page<>(List.of(1L), null));
  }

  @Test
  void aStreamOfPagesReadsNoFurtherThanItIsAskedTo() {
    List<String> names = IntStream.range(1000, 3500).mapToObj(String::valueOf).toList();
    List<PageRequest> read = new ArrayList<>();
    Function<PageRequest, Page<String>> list =
        page -> {
          read.add(page);
          return page.cut(names, Position::alphabetical);
        };

    assertThat(Page.stream(list).anyMatch("1003"::equals)).isTrue();
    assertThat(read).hasSize(1);
    assertThat(Page.all(list)).isEqualTo(names);
  }
}
