package dev.storekey.adapters.web.http.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.storekey.adapters.web.settings.SaveRequest;
import dev.storekey.domain.shared.Refusal;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our readers against Jackson's strict one, and the JDK's form decoder. */
class BodiesFuzzTest {
  private static final ObjectMapper STRICT =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  static Stream<byte[]> bodies() {
    return Stream.of(
            "{'settings':{'a':[1.10,{'b':null}],'é':'\\ud83d'},'expectedVersion':3,'changeSource':'cli'}",
            "\uFEFF{'changeSource':null, 'settings': { } }\n",
            "{'settings':{},'expectedVersion':1.5}",
            "{'settings':{},'settings':{}}",
            "{'settings':{'a':[")
        .map(text -> text.replace('\'', '"').getBytes(UTF_8));
  }

  @MethodSource("bodies")
  @FuzzTest
  void jsonBody(byte[] body) throws IOException {
    SaveRequest request;
    try {
      request = JsonBodies.read(SaveRequest.class, body);
    } catch (Refusal refusal) {
      assertThat(refusal.detail()).startsWith(refusal.extensions().get("field") + " ");
      return;
    }
    String text = new String(body, UTF_8).replaceFirst("^\uFEFF", "");
    JsonNode expected = STRICT.readTree(text);
    assertThat(expected.fieldNames())
        .toIterable()
        .isSubsetOf("settings", "expectedVersion", "changeSource");
    assertThat(text).contains(request.settings().text());
    assertThat(STRICT.readTree(request.settings().text())).isEqualTo(expected.get("settings"));
    assertThat(request.expectedVersion())
        .isEqualTo(
            expected.has("expectedVersion")
                ? Long.valueOf(expected.get("expectedVersion").toString())
                : null);
    assertThat(request.changeSource()).isEqualTo(expected.path("changeSource").textValue());
  }

  @ValueSource(
      strings = {
        " {\"a\":[1e400,-0,\"\\u0000\"],\"\":{}}\n",
        "{\"a\":1,\"\\u0061\":2}",
        "{} {}",
        "[]",
        "{\"a\":[[[[[[[["
      })
  @FuzzTest
  void settingsText(@NotNull String text) {
    try {
      assertThat(SettingsText.parse("settings", text, UnaryOperator.identity()).text())
          .isEqualTo(text.strip());
      assertThat(isOneObject(text)).isTrue();
    } catch (Refusal refusal) {
      assertThat(refusal.detail()).startsWith("settings ");
      assertThat(isOneObject(text))
          .isEqualTo(isOneObject(text) && refusal.detail().contains("nested"));
    }
  }

  @ValueSource(strings = {"a=1&a=2;b", "a=%zz", "a+b=%C3%A9#c", "&&=&a", "?a=1"})
  @FuzzTest
  void form(@NotNull String text) {
    assertThat(new Form("b=1&a=" + URLEncoder.encode(text, UTF_8) + "&c").all("a"))
        .containsExactly(text);
    try {
      assertThat(new Form("first=1&" + text).text("first")).isEqualTo("1");
    } catch (Refusal refusal) {
      assertThat(refusal.detail()).isEqualTo("form is not well-formed.");
    }
  }

  private static boolean isOneObject(String text) {
    try {
      return STRICT.readTree(text).isObject();
    } catch (JsonProcessingException e) {
      return false;
    }
  }
}
