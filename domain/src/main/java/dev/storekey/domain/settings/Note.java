package dev.storekey.domain.settings;

import static java.util.stream.Collectors.joining;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a person writes for another about a deploy request. It may have several lines. */
public record Note(String text) {
  public static final int MAX_LENGTH = 1000;

  public Note {
    text = text.strip().lines().collect(joining("\n"));
    if (text.codePointCount(0, text.length()) > MAX_LENGTH) {
      throw Refusal.invalid("note", "must be at most " + MAX_LENGTH + " characters");
    }
    if (Stream.of(text.split("[\n\t]", -1))
        .anyMatch(part -> !Text.clipped(part, MAX_LENGTH).equals(part))) {
      throw Refusal.invalid("note", "must be text, without control characters");
    }
  }

  /** Null for text that is missing or blank. */
  public static @Nullable Note orNone(@Nullable String typed) {
    return typed == null || typed.isBlank() ? null : new Note(typed);
  }
}
