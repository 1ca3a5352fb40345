package dev.storekey.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import com.fasterxml.jackson.databind.node.ValueNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A JSON node that is written as raw text. The diff library treats it as a single value, and does
 * not look inside it.
 */
final class RawJsonNode extends ValueNode {
  private static final long serialVersionUID = 1L;

  private final String json;
  private final String meaning;

  RawJsonNode(String json) {
    this(json, json);
  }

  /** It equals any other that has this {@code meaning}, however that is written. */
  RawJsonNode(String json, String meaning) {
    this.json = json;
    this.meaning = meaning;
  }

  @Override
  public JsonToken asToken() {
    return JsonToken.VALUE_STRING;
  }

  @Override
  public JsonNodeType getNodeType() {
    return JsonNodeType.STRING;
  }

  @Override
  public String asText() {
    return json;
  }

  @Override
  public void serialize(JsonGenerator out, SerializerProvider provider) throws IOException {
    out.writeRawValue(json);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RawJsonNode verbatim && verbatim.meaning.equals(meaning);
  }

  @Override
  public int hashCode() {
    return meaning.hashCode();
  }
}
