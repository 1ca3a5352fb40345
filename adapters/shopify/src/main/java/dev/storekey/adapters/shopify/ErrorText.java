package dev.storekey.adapters.shopify;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds Shopify's own words in a reply that is not a 200. They come in several shapes. */
final class ErrorText {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern TITLE = Pattern.compile("(?is)<title>(.*?)</title>");
  private static final int MAX_LENGTH = 300;

  private ErrorText() {}

  /**
   * Anyone who can read a shop's settings sees this, so the secrets that were sent are taken out.
   */
  static String of(Upstream.Reply reply, List<Secret> sent) {
    String words = wordsIn(reply.body());
    for (Secret secret : sent) {
      words = words.replace(secret.reveal(), "[redacted]");
    }
    words = Text.clipped(words.replaceAll("\\s+", " ").strip(), MAX_LENGTH);
    return "Shopify answered " + reply.status() + (words.isEmpty() ? "." : ": " + words);
  }

  private static String wordsIn(String body) {
    try {
      JsonNode json = JSON.readTree(body);
      if (json.has("error")) {
        String description = json.path("error_description").asText();
        return description.isEmpty()
            ? json.path("error").asText()
            : description + " (" + json.path("error").asText() + ")";
      }
      JsonNode errors = json.path("errors");
      return errors.isArray()
          ? errors.path(0).path("message").asText(errors.path(0).asText())
          : errors.isObject() ? errors.toString() : errors.asText();
    } catch (JsonProcessingException e) {
      Matcher title = TITLE.matcher(body);
      return title.find() ? title.group(1) : "";
    }
  }
}
