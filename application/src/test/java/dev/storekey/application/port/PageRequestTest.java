package dev.storekey.application.port;

import static dev.storekey.application.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Reason;
import java.util.List;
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
    assertThat(second).isEqualTo(new Page<>(List.of("d", "e"), null));
  }
}
