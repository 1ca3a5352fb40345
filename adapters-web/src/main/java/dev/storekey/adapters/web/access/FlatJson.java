package dev.storekey.adapters.web.access;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Writes a JSON object field by field. For the replies to a check, a mapper would cost more than
 * the decision.
 */
final class FlatJson {
  private static final JsonFactory FACTORY = new JsonFactory();

  interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private FlatJson() {}

  static byte[] of(Fields fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
