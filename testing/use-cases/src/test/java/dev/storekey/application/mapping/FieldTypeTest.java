package dev.storekey.application.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.domain.account.Role;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FieldTypeTest {
  @Test
  void eachKindOfValueHasItsType() {
    assertThat(Stream.<Object>of("text", 1L, true, Instant.EPOCH, List.of(), Role.OWNER))
        .map(FieldType::of)
        .containsExactly(FieldType.values());
    assertThatThrownBy(() -> FieldType.of(1)).isInstanceOf(IllegalArgumentException.class);
  }
}
