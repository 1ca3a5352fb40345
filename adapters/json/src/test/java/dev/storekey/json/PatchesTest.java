package dev.storekey.json;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.flipkart.zjsonpatch.JsonPatch;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @Provide
  Arbitrary<Map<String, Object>> objects() {
    return Arbitraries.randomValue(random -> object(random, 3));
  }

  private static Map<String, Object> object(Random random, int depth) {
    return Stream.of("", "a", "b", "0", "a/b", "~", "🛍")
        .filter(any -> random.nextBoolean())
        .collect(toMap(key -> key, any -> value(random, depth)));
  }

  private static Object value(Random random, int depth) {
    return switch (depth == 0 ? 2 : random.nextInt(4)) {
      case 0 -> object(random, depth - 1);
      case 1 -> Stream.generate(() -> value(random, depth - 1)).limit(random.nextInt(4)).toList();
      default -> List.<Object>of(1, 2, "1", "x", true, false, 1.5).get(random.nextInt(7));
    };
  }

  @Property(seed = "1", tries = 300)
  void applyingThePatchToTheFirstGivesTheSecond(
      @ForAll("objects") Map<String, Object> from, @ForAll("objects") Map<String, Object> to)
      throws IOException {
    JsonNode patch =
        JSON.readTree(between(JSON.writeValueAsString(from), JSON.writeValueAsString(to)))
            .get("patch");

    assertThat(JsonPatch.apply(patch, JSON.valueToTree(from))).isEqualTo(JSON.valueToTree(to));
  }

  /**
   * Not in the property, because the library unescapes such a key twice when it applies a patch.
   */
  @Test
  void aKeyThatLooksLikeAnEscapeIsEscaped() {
    assertThat(between("{}", "{\"~1\":1}")).contains("\"path\":\"/~01\"");
  }

  @Test
  void numbersAreComparedAndWrittenAsTheirText() {
    assertThat(
            between(
                "{\"a\":1.1,\"b\":null,\"c\":1e999999999999}",
                "{\"a\":1.10,\"b\":null,\"c\":1e999999999999}"))
        .isEqualTo("{\"patch\":[{\"op\":\"replace\",\"path\":\"/a\",\"value\":1.10}]}");
  }

  @Test
  void halfASurrogatePairStaysAnEscape() {
    assertThat(between("{}", "{\"a\":\"\\ud800 🛍\"}")).contains("\"\\ud800 🛍\"");
  }

  @Test
  void aHugeListOrAHugePathIsReplacedWhole() throws IOException {
    String list = "{\"a\":[" + "1,".repeat(100_000) + "1]}";
    String deep = "{\"" + "k".repeat(100_000) + "\":[" + "1,".repeat(400) + "1]}";

    assertThat(JSON.readTree(between(list, list.replace('1', '2'))).get("patch")).hasSize(1);
    assertThat(between(deep, deep.replace('1', '2'))).containsOnlyOnce("\"op\"");
  }

  private static String between(String from, String to) {
    return SettingsTree.textOf(
        JSON.createObjectNode()
            .set("patch", Patches.between(new SettingsJson(from), new SettingsJson(to))));
  }

  @Test
  void whatAPatchDoesNotTouchStaysAsItWasWritten() throws IOException {
    String odd =
        "\"z\":12345678901234567890,\"a\":1.10,\"e\":\"\\u003cb\\/\\u003e \\ud83d\",\"n\":[-0,1e400]";

    assertThat(
            applied(
                "{" + odd + "}",
                "{'op':'test','path':'/a','value':1.1},{'op':'test','path':'/e','value':'<b/> \\ud83d'},{'op':'add','path':'/new','value':{'x':[null]}}"))
        .isEqualTo("{" + odd + ",\"new\":{\"x\":[null]}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'op':'remove','path':'/missing'}",
        "{'op':'remove','path':'/list/-'}",
        "{'op':'replace','path':'/list/-','value':1}",
        "{'op':'add','path':'/list/01','value':1}",
        "{'op':'move','from':'/list','path':'/list/0'}",
        "{'op':'add','path':'/k\\ud800','value':1}",
        "{'op':'replace','path':'/missing','value':1}",
        "{'op':'test','path':'/a','value':2}",
        "{'op':'add','path':'/a'}",
        "{'op':'add','path':'a','value':1}",
        "{'op':'replace','path':'','value':[]}",
        "{'op':'remove','path':''}",
        "{'op':'move','path':'/b'}",
        "{'op':'add','path':'/list/5','value':1}",
        "{'op':'add','path':'/a/b','value':1}",
        "{'op':'copy','from':'/list/9','path':'/b'}"
      })
  void anOperationThatCannotBeAppliedIsNamed(String operation) {
    assertThatThrownBy(
            () ->
                applied("{\"a\":1,\"list\":[]}", "{'op':'add','path':'/b','value':1}," + operation))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("patch[1] ");
  }

  @Test
  void copiesCannotMakeSettingsLargeOrDeep() {
    assertThatThrownBy(
            () ->
                applied(
                    "{\"a\":1}",
                    IntStream.range(0, 60)
                        .mapToObj(i -> "{'op':'copy','from':'','path':'/k" + i + "'}")
                        .collect(joining(","))))
        .hasMessageContaining("256 KiB");
    assertThatThrownBy(
            () ->
                applied(
                    "{}",
                    "{'op':'add','path':'/a','value':" + "[".repeat(64) + "]".repeat(64) + "}"))
        .hasMessageContaining("64 deep");
  }

  private static String applied(String settings, String operations) throws IOException {
    return Patches.apply(
            JSON.readTree("[" + operations.replace('\'', '"') + "]"), new SettingsJson(settings))
        .text();
  }
}
