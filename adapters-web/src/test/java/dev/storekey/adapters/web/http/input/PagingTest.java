package dev.storekey.adapters.web.http.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagingTest {
  @Test
  void aPageEndsAtAboutAMebibyteAndItsCursorLosesNothing() {
    List<String> all =
        IntStream.range(0, 300).mapToObj(i -> "%03d".formatted(i) + "x".repeat(15_000)).toList();
    List<String> seen = new ArrayList<>();
    String cursor = null;
    do {
      Page<String> page =
          new Paging(1000, cursor).read(asked -> asked.cut(all, PagingTest::positionOf));
      assertThat(page.items()).hasSizeLessThan(70);
      seen.addAll(page.items());
      cursor = Paging.cursorAfter(page);
    } while (cursor != null);

    assertThat(seen.equals(all)).isTrue();
  }

  @Test
  void smallItemsFillTheLimit() {
    List<String> all = IntStream.range(0, 300).mapToObj("%03d"::formatted).toList();

    assertThat(new Paging(120, null).read(asked -> asked.cut(all, PagingTest::positionOf)))
        .isEqualTo(new Page<>(all.subList(0, 120), positionOf("119")));
  }

  private static Position positionOf(String item) {
    return Position.alphabetical(item.substring(0, 3));
  }
}
