package dev.storekey.adapters.web.console.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.fasterxml.jackson.core.JsonParser;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.input.SettingsText;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.json.JsonParsers;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleFuzzTest {
  @ValueSource(
      strings = {
        "/editor?shop=a.test&theme=%20",
        "/tokens",
        "//other.test",
        "/shops/../x",
        "/shops?\\x",
        "https://other.test/shops"
      })
  @FuzzTest
  void returnAddress(@NotNull String asked) {
    String next = Links.returnTo(asked);
    URI reached = URI.create("https://ours.test/login").resolve(next);

    assertThat(next).isIn(asked, Links.HOME).doesNotContainPattern("[\\\\\\s#]");
    assertThat(reached.getAuthority()).isEqualTo("ours.test");
    assertThat(reached.getPath()).matches("/[a-z]+");
  }

  @ValueSource(
      strings = {"{ \"a b\" : [ 1.10, {}, [] ], \"\\\\\": \"\\\" ,{\" }", "{\"\u2003\":null}"})
  @FuzzTest
  void layout(@NotNull String text) throws IOException {
    SettingsJson settings;
    try {
      settings = SettingsText.parse("settings", text, UnaryOperator.identity());
    } catch (Refusal refusal) {
      return;
    }
    String pretty = JsonLayout.pretty(settings);
    assertThat(tokensOf(pretty))
        .isEqualTo(tokensOf(text))
        .isEqualTo(tokensOf(JsonLayout.compact(pretty)));
  }

  private static List<String> tokensOf(String text) throws IOException {
    List<String> tokens = new ArrayList<>();
    try (JsonParser json = JsonParsers.of(text)) {
      while (json.nextToken() != null) {
        tokens.add(json.currentToken() + json.getText());
      }
    }
    return tokens;
  }
}
