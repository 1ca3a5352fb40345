package dev.storekey.domain.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Scope;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyScopeTest {
  @ParameterizedTest
  @CsvSource({
    "settings:read, true",
    "orders:read, true",
    "settings:write, false",
    "settings:deploy_live, false",
    "orders:write, false",
    "orders:unread, false",
    "reports, false"
  })
  void aReadKeyHoldsJustTheScopesThatEndInRead(String name, boolean held) {
    assertThat(KeyScope.READ.allows(new Scope(name))).isEqualTo(held);
    assertThat(KeyScope.READ_WRITE.allows(new Scope(name))).isTrue();
  }

  @Test
  void readIsNarrowerThanReadWrite() {
    assertThat(Stream.of(KeyScope.values()))
        .filteredOn(scope -> scope.isNarrowerThan(KeyScope.READ_WRITE))
        .containsExactly(KeyScope.READ);
  }
}
