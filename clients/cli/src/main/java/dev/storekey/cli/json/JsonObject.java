package dev.storekey.cli.json;

import java.lang.reflect.Array;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JSON object that keeps its members' order. Getters treat a wrongly typed member as absent. */
public record JsonObject(Map<String, Json> members) implements Json {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[0-9]{1,18}");

  public JsonObject {
    members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
  }

  public static JsonObject empty() {
    return new JsonObject(Map.of());
  }

  public JsonObject with(String name, Json value) {
    Map<String, Json> more = new LinkedHashMap<>(members);
    more.put(name, value);
    return new JsonObject(more);
  }

  public JsonObject with(String name, String text) {
    return with(name, new Text(text));
  }

  public JsonObject with(String name, long number) {
    return with(name, new Literal(Long.toString(number)));
  }

  public JsonObject with(String name, boolean flag) {
    return with(name, new Literal(Boolean.toString(flag)));
  }

  public JsonObject with(String name, List<String> texts) {
    return with(name, new Array(texts.stream().map(Text::new).toList()));
  }

  public JsonObject without(String name) {
    Map<String, Json> fewer = new LinkedHashMap<>(members);
    fewer.remove(name);
    return new JsonObject(fewer);
  }

  public Optional<String> text(String name) {
    return member(name, Text.class).map(Text::value);
  }

  public Optional<Long> wholeNumber(String name) {
    return member(name, Literal.class)
        .map(Literal::spelling)
        .filter(WHOLE_NUMBER.asMatchPredicate())
        .map(Long::valueOf);
  }

  public List<Long> wholeNumbers(String name) {
    return member(name, Array.class).stream()
        .flatMap(array -> itemsOf(array, Literal.class))
        .map(Literal::spelling)
        .filter(WHOLE_NUMBER.asMatchPredicate())
        .map(Long::valueOf)
        .toList();
  }

  public boolean isTrue(String name) {
    return new Json.Literal("true").equals(members.get(name));
  }

  public Optional<JsonObject> object(String name) {
    return member(name, JsonObject.class);
  }

  public Optional<List<JsonObject>> objects(String name) {
    return member(name, Array.class).map(array -> itemsOf(array, JsonObject.class).toList());
  }

  public List<String> texts(String name) {
    return member(name, Array.class).stream()
        .flatMap(array -> itemsOf(array, Text.class))
        .map(Text::value)
        .toList();
  }

  private <T extends Json> Optional<T> member(String name, Class<T> type) {
    return Optional.ofNullable(members.get(name)).filter(type::isInstance).map(type::cast);
  }

  private static <T extends Json> Stream<T> itemsOf(Array array, Class<T> type) {
    return array.items().stream().filter(type::isInstance).map(type::cast);
  }
}
