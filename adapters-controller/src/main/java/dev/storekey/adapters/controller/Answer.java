package dev.storekey.adapters.controller;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.upstream.Upstream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A JSON reply from another service. A missing or wrongly typed field is reported as that service
 * being unavailable.
 */
record Answer(Upstream from, JsonNode json) {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  static Answer of(Upstream from, Upstream.Reply reply) {
    try {
      return new Answer(from, JSON.readTree(from.bodyOf(reply)));
    } catch (JsonProcessingException e) {
      // The cause is dropped because it quotes the body, which may hold tokens.
      throw from.unavailable("its answer is not JSON");
    }
  }

  static String bodyOf(Map<String, String> fields) {
    return JSON.valueToTree(fields).toString();
  }

  /** Parses a required text field into a domain value. */
  <T> T get(String field, Function<String, T> parse) {
    JsonNode value = json.path(field);
    try {
      if (value.isTextual() && !value.textValue().isEmpty()) {
        return parse.apply(value.textValue());
      }
    } catch (Refusal e) {
      throw malformed(field);
    }
    throw malformed(field);
  }

  <T> Optional<T> optional(String field, Function<String, T> parse) {
    return json.hasNonNull(field) ? Optional.of(get(field, parse)) : Optional.empty();
  }

  boolean flag(String field) {
    if (!json.path(field).isBoolean()) {
      throw malformed(field);
    }
    return json.path(field).booleanValue();
  }

  List<Answer> list(String field) {
    if (!json.path(field).isArray()) {
      throw malformed(field);
    }
    return json.path(field).valueStream().map(item -> new Answer(from, item)).toList();
  }

  private Refusal malformed(String field) {
    return from.unavailable("its answer has no usable " + field);
  }

  @Override
  public String toString() {
    return "Answer[redacted]";
  }
}
