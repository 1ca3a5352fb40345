package dev.storekey.domain.policy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.net.URLDecoder;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathsFuzzTest {
  /** What servers are known to do to a path before they route it. */
  private static final List<UnaryOperator<String>> HABITS =
      List.of(
          PathsFuzzTest::decoded,
          path -> Normalizer.normalize(path, Normalizer.Form.NFKC),
          path -> path.replace('\\', '/'),
          path -> path.replaceAll(";[^/]*", ""),
          path -> path.replaceAll("(?s)[?#\\x00].*", ""),
          path -> path.replaceAll("[. \\t]+(?=/|\\z)", ""),
          path -> path.replaceAll("/+", "/"));

  /**
   * However many of those habits a server has, and in whatever order, it finds the segments that we
   * found.
   */
  @ValueSource(
      strings = {
        "/",
        "/shops/a.test/orders/?x=/../",
        "/a%20b/caf%C3%A9",
        "/a/../b",
        "/a/%2e%2e/b",
        "/a%2Fb",
        "/a%252fb",
        "/a;x/b",
        "/a/%EF%BC%8E%EF%BC%8E/b",
        "/%EF%BC%852f",
        "/100%25",
        "/%c0%af",
        "//a"
      })
  @FuzzTest
  void requestPath(@NotNull String target) {
    RequestPath path;
    try {
      path = RequestPath.parse(target);
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).isEqualTo(Reason.AMBIGUOUS_REQUEST);
      return;
    }
    String sent = target.split("\\?", 2)[0];
    assertThat("/" + String.join("/", path.segments())).isEqualTo(decoded(sent));

    Set<String> readings = new HashSet<>(Set.of(sent));
    for (int step = 0; step < 4; step++) {
      readings.addAll(
          readings.stream()
              .flatMap(reading -> HABITS.stream().map(habit -> habit.apply(reading)))
              .toList());
    }
    readings.remove(sent);
    assertThat(readings).allMatch(reading -> normal(reading).equals(normal(decoded(sent))));
  }

  static Stream<Arguments> patterns() {
    return Stream.of(
        Arguments.of("/shops/{shop}/orders/**", "/shops/a.test/orders/1"),
        Arguments.of("/shops/*/", "/shops/x/"),
        Arguments.of("/café/**", "/CAF%C3%A9"),
        Arguments.of("/**", "/"),
        Arguments.of("/{shops}/**/x", "/a"));
  }

  /**
   * Against a regular expression. A path that matches must also resemble, or its rule would be
   * passed over.
   */
  @MethodSource("patterns")
  @FuzzTest
  void pathPattern(@NotNull String text, @NotNull String target) {
    PathPattern pattern;
    RequestPath path;
    try {
      pattern = PathPattern.parse(text);
      path = RequestPath.parse(target);
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).isIn(Reason.INVALID_REQUEST, Reason.AMBIGUOUS_REQUEST);
      return;
    }
    Matcher expected =
        Pattern.compile(
                Stream.of(text.substring(1).split("/", -1))
                    .map(PathsFuzzTest::expressionFor)
                    .collect(joining()),
                Pattern.DOTALL)
            .matcher("/" + String.join("/", path.segments()));

    assertThat(pattern.matches(path)).isEqualTo(expected.matches());
    if (expected.matches()) {
      assertThat(pattern.resembles(RequestPath.loosely(path.segments()))).isTrue();
      assertThat(pattern.shopIn(path))
          .isEqualTo(
              expected.groupCount() == 0 ? Optional.empty() : Optional.of(expected.group(1)));
    }
  }

  private static String expressionFor(String part) {
    return switch (part) {
      case "**" -> "(?:/.*)?";
      case "*" -> "/[^/]+";
      case "{shop}" -> "/([^/]+)";
      default -> "/" + Pattern.quote(part);
    };
  }

  private static String normal(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFKC);
  }

  /** As a lenient server does it: a percent sign that starts no escape stays. */
  private static String decoded(String path) {
    return URLDecoder.decode(
        path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
