package dev.storekey.bootstrap.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.storekey.bootstrap.harness.Json;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ways to spoil a request. */
final class Mutations {
  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "*",
          "-",
          ".",
          "..",
          "a/b",
          "%",
          "%00",
          "\0",
          "a\r\nb: c",
          "' OR 1=1 --",
          "#{a}|${b}",
          "<b>",
          "\\",
          "null",
          "0",
          "-1",
          "2147483648",
          "999999999999",
          "9223372036854775808",
          "1e9",
          "١٢",
          "é",
          "e\u0301",
          "İß",
          "🛍",
          "\u202e\u2028",
          "\uFFFD\uFFFF",
          "a@b",
          "a:b",
          "user:",
          "a.test",
          "0000-01-01T00:00:00Z",
          "9999-12-31T23:59:59.999999999-18:00",
          "2020-02-30T00:00:00Z",
          "OTIyMzM3MjAzNjg1NDc3NTgwNzo",
          "LTkyMjMzNzIwMzY4NTQ3NzU4MDg6eA",
          "MDo",
          "x".repeat(200),
          "🛍".repeat(200),
          "🛍".repeat(255),
          "x".repeat(256),
          "x".repeat(3000),
          "x".repeat(9000));

  private static final List<JsonNode> VALUES =
      Json.read(
              "[null, true, 0, -1, 1.5, 366, 2147483648, 999999999999, -99999999999, 9223372036854775808, [], {}, [null], [[]], [\"\"], [{}], {\"\": null}, {\"a\": {\"a\": []}}]")
          .valueStream()
          .toList();

  private static final Map<String, List<String>> HEADERS =
      new TreeMap<>(
          Map.of(
              "Content-Type",
                  List.of(
                      "text/plain",
                      "application/json; charset=utf-16",
                      "application/x-www-form-urlencoded",
                      "multipart/form-data; boundary=x",
                      "application/xml",
                      "*/*",
                      "/",
                      ";"),
              "Accept",
                  List.of(
                      "text/html",
                      "application/xml",
                      "*/*;q=0",
                      "application/problem+json",
                      "text/event-stream",
                      ","),
              "Authorization",
                  List.of("Bearer", "Bearer a.b.c", "Bearer mqsft_", "Basic !", "Basic Og=="),
              "Cookie",
                  List.of(
                      "storekey_refresh=x",
                      "storekey_workspace=.",
                      "storekey_workspace=%",
                      "__sft_session=\"",
                      ";"),
              "Origin", List.of("null", "https://other.test", "://"),
              "If-None-Match", List.of("*", "\"", "W/"),
              "X-Forwarded-For", List.of(",", "::"),
              "Content-Encoding", List.of("gzip")));

  private static final List<String> CALLERS =
      List.of(
          "none",
          "session",
          "token",
          "legacyKey",
          "identityToken",
          "serviceKey",
          "storeSession",
          "refreshCookie");

  /** One field of an object, or one item of a list. */
  private record Place(Consumer<JsonNode> set, Runnable remove, JsonNode value) {}

  private Mutations() {}

  static void spoil(Draft draft, Examples examples, Random random) {
    List<Place> places =
        Stream.of(draft.path, draft.query, draft.headers, draft.envelope)
            .flatMap(Mutations::placesIn)
            .toList();
    Place place =
        places.isEmpty()
            ? new Place(value -> draft.query.set("extra", value), () -> {}, draft.query)
            : Run.pick(random, places);
    String text = Run.pick(random, TEXTS);
    switch (random.nextInt(12)) {
      case 0, 1, 2, 3 -> place.set().accept(TextNode.valueOf(text));
      case 4, 5 -> place.set().accept(Run.pick(random, VALUES).deepCopy());
      case 6 -> place.set().accept(TextNode.valueOf(place.value().asText() + text));
      case 7 -> place.remove().run();
      case 8 -> (place.value() instanceof ObjectNode object ? object : draft.query).put(text, 1);
      case 9 -> {
        double where = random.nextDouble();
        boolean cutShort = random.nextBoolean();
        draft.onTheWire =
            body -> {
              int at = (int) (where * body.length());
              return body.substring(0, at) + (cutShort ? "" : text + body.substring(at));
            };
      }
      case 10 -> {
        String name = Run.pick(random, List.copyOf(HEADERS.keySet()));
        draft.headers.put(name, Run.pick(random, HEADERS.get(name)));
      }
      default -> draft.caller = examples.caller(Run.pick(random, CALLERS));
    }
  }

  private static Stream<Place> placesIn(JsonNode node) {
    Stream<Place> own = Stream.empty();
    if (node instanceof ObjectNode object) {
      own =
          object
              .propertyStream()
              .map(
                  field ->
                      new Place(
                          value -> object.set(field.getKey(), value),
                          () -> object.remove(field.getKey()),
                          field.getValue()));
    } else if (node instanceof ArrayNode list) {
      own =
          IntStream.range(0, list.size())
              .mapToObj(
                  i -> new Place(value -> list.set(i, value), () -> list.remove(i), list.get(i)));
    }
    return own.flatMap(place -> Stream.concat(Stream.of(place), placesIn(place.value())));
  }
}
