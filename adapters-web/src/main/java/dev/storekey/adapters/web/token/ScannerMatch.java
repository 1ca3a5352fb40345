package dev.storekey.adapters.web.token;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.io.IOException;
import java.util.List;

/** One match in a report of GitHub's. Its other fields are ignored, since GitHub adds to them. */
record ScannerMatch(Secret token, String type) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A match with no token is skipped, so that it cannot keep the others from being revoked. */
  static List<ScannerMatch> allIn(byte[] report) {
    JsonNode matches;
    try {
      matches = JSON.readTree(report);
    } catch (IOException e) {
      throw Refusal.invalid("body", "is not valid JSON");
    }
    if (!matches.isArray()) {
      throw Refusal.invalid("body", "must be a list of matches, each with a token");
    }
    return matches
        .valueStream()
        .filter(match -> match.path("token").isTextual())
        .map(
            match ->
                new ScannerMatch(
                    new Secret(match.path("token").asText()), match.path("type").asText()))
        .toList();
  }
}
