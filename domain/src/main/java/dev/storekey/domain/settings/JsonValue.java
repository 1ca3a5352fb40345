package dev.storekey.domain.settings;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Settings as a merge sees them: objects that it looks into, and other values that it takes whole.
 * Keys and values keep their spelling.
 */
sealed interface JsonValue {

  /** The value as it was written, without white space. */
  String text();

  /** A string, a number, a list, a boolean or null. */
  record Whole(List<String> tokens) implements JsonValue {
    @Override
    public String text() {
      return String.join("", tokens);
    }

    private List<String> unescaped() {
      return tokens.stream().map(JsonTokens::unescape).toList();
    }
  }

  /** A key as it was written, with its value. */
  record Member(String spelling, JsonValue value) {}

  /** An object. Its members are in order, under their unescaped keys. */
  record Members(Map<String, Member> byKey) implements JsonValue {
    static final Members NONE = new Members(Map.of());

    @Override
    public String text() {
      return byKey.values().stream()
          .map(member -> member.spelling() + ":" + member.value().text())
          .collect(joining(",", "{", "}"));
    }

    @Nullable JsonValue get(String key) {
      Member member = byKey.get(key);
      return member == null ? null : member.value();
    }

    /** Whether the keys that both have are in another order there. */
    boolean isReorderedIn(Members other) {
      return !keysSharedWith(other).equals(other.keysSharedWith(this));
    }

    private List<String> keysSharedWith(Members other) {
      return byKey.keySet().stream().filter(other.byKey::containsKey).toList();
    }
  }

  static Members of(SettingsJson settings) {
    return readObject(new ArrayDeque<>(JsonTokens.of(settings.text())));
  }

  /**
   * Compares two values, either of which may be absent. The spelling of a number counts, and that
   * of a string does not, since tools escape strings as they like.
   */
  static boolean same(@Nullable JsonValue one, @Nullable JsonValue other) {
    if (one instanceof Members first && other instanceof Members second) {
      return first.byKey().keySet().equals(second.byKey().keySet())
          && first.byKey().keySet().stream().allMatch(key -> same(first.get(key), second.get(key)));
    }
    if (one instanceof Whole first && other instanceof Whole second) {
      return first.equals(second) || first.unescaped().equals(second.unescaped());
    }
    return one == null && other == null;
  }

  private static Members readObject(Deque<String> tokens) {
    Map<String, Member> members = new LinkedHashMap<>();
    // Each turn begins at the opening brace or at a comma.
    while (!tokens.remove().equals("}")) {
      if (!tokens.element().equals("}")) {
        String spelling = tokens.remove();
        tokens.remove(); // The colon.
        JsonValue value = tokens.element().equals("{") ? readObject(tokens) : readWhole(tokens);
        String key = JsonTokens.unescape(spelling.substring(1, spelling.length() - 1));
        members.put(key, new Member(spelling, value));
      }
    }
    return new Members(members);
  }

  private static Whole readWhole(Deque<String> tokens) {
    List<String> read = new ArrayList<>();
    int openLists = 0;
    while (openLists > 0 || !(tokens.element().equals(",") || tokens.element().equals("}"))) {
      String token = tokens.remove();
      openLists += (token.equals("[") ? 1 : 0) - (token.equals("]") ? 1 : 0);
      read.add(token);
    }
    return new Whole(read);
  }
}
