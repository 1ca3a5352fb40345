package dev.storekey.domain.settings;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SettingChangesTest {
  @Test
  void eachKindOfChangeIsSaidInWords() {
    SettingChanges changes =
        between(
            "{\"a\":{\"b\":1,\"c\":[1]},\"gone\":true,\"o\":{\"x\":1,\"y\":2}}",
            "{\"a\":{\"b\":2,\"c\":[1]},\"o\":{\"y\":2,\"x\":1},\"new\":\"x\"}");

    assertThat(changes.lines())
        .containsExactly(
            "a.b changes from 1 to 2",
            "o is put in another order",
            "new is added, as \"x\"",
            "gone is removed, and was true");
    assertThat(changes.isPartial()).isFalse();
  }

  @Test
  void ofLongValuesThePartThatDiffersIsShown() {
    String start = "{\"a\":\"" + "x".repeat(500);
    SettingChanges changes = between(start + "old\"}", start + "new\"}");

    assertThat(changes.lines())
        .singleElement()
        .asString()
        .contains("xold\" to …x", "xnew\"")
        .hasSizeLessThan(150);
    assertThat(changes.isPartial()).isTrue();
  }

  @Test
  void pastTwentyTheRestAreCounted() {
    SettingChanges changes =
        between(
            "{}",
            IntStream.range(0, 23)
                .mapToObj(i -> "\"k" + i + "\":1")
                .collect(joining(",", "{", "}")));

    assertThat(changes.lines()).hasSize(21).endsWith("and 3 more");
    assertThat(changes.isPartial()).isTrue();
  }

  private static SettingChanges between(String from, String to) {
    return SettingChanges.between(new SettingsJson(from), new SettingsJson(to));
  }
}
