package dev.storekey.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;

/** Makes the parsers of text that holds settings. */
public final class JsonParsers {
  private static final int LONGEST_TOKEN = 1024 * 1024;

  /**
   * Numbers and keys may be as long as a whole request body. That is safe because numbers are never
   * converted and keys are never interned.
   */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(LONGEST_TOKEN)
                  .maxNameLength(LONGEST_TOKEN)
                  .build())
          .build();

  private JsonParsers() {}

  /** Parses from a single char array, so that the parser's offsets are offsets into the text. */
  public static JsonParser of(String text) throws IOException {
    return JSON.createParser(text.toCharArray());
  }
}
