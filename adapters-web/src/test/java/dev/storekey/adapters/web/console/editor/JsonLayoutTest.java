package dev.storekey.adapters.web.console.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.settings.SettingsJson;
import org.junit.jupiter.api.Test;

class JsonLayoutTest {

  @Test
  void onlyTheSpaceBetweenTokensChanges() {
    String compact = "{\"a \\\" {,\":[1.10,{},[]],\"\":{\"b\":\"\\\\\"}}";

    String pretty = JsonLayout.pretty(new SettingsJson(compact));

    assertThat(pretty)
        .isEqualTo(
            "{\n  \"a \\\" {,\": [\n    1.10,\n    {},\n    []\n  ],\n  \"\": {\n    \"b\": \"\\\\\"\n  }\n}");
    assertThat(JsonLayout.compact(pretty.replace("\n", "\r\n\t"))).isEqualTo(compact);
  }

  @Test
  void whatWouldBeTooLongToPostBackIsLeftCompact() {
    String deep = "{\"a\":".repeat(60) + "[" + "1,".repeat(50_000) + "1]" + "}".repeat(60);

    assertThat(JsonLayout.pretty(new SettingsJson(deep))).isEqualTo(deep);
  }
}
