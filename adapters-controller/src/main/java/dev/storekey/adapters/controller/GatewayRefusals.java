package dev.storekey.adapters.controller;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.HttpURLConnection;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells apart the two senders of a 401 or 403 from a cell: the cell itself, about the key, and the
 * API Gateway in front of it, about Storekey's own signature.
 */
final class GatewayRefusals {
  /** An HTTP API says only "Forbidden". A REST API gives the reason, and its type in a header. */
  private static final Pattern MESSAGE =
      Pattern.compile(
          "(?s)Forbidden|Missing Authentication Token|(User: .* is not authorized|The request signature|The security token|Signature (expired|not yet current)|Credential should be scoped|Authorization header requires).*");

  private GatewayRefusals() {}

  /** What the gateway objected to; empty if the refusal is the cell's own. */
  static Optional<String> in(Upstream.Reply reply) {
    Optional<String> type = reply.headers().firstValue("x-amzn-ErrorType");
    if (type.isPresent()) {
      return Optional.of(Text.clipped(type.get().replaceFirst(":.*", ""), 60));
    }
    if (reply.body().stripLeading().startsWith("<")) {
      return Optional.of("a page in HTML, as from a firewall or a proxy");
    }
    // The message itself is not repeated, since it can quote the request's session token.
    return reply.status() == HttpURLConnection.HTTP_FORBIDDEN
            && MESSAGE.matcher(onlyMessageOf(reply)).matches()
        ? Optional.of("API Gateway's 403")
        : Optional.empty();
  }

  private static String onlyMessageOf(Upstream.Reply reply) {
    try {
      JsonNode json = Answer.JSON.readTree(reply.body());
      return json.size() == 1
          ? json.path(json.has("Message") ? "Message" : "message").asText()
          : "";
    } catch (JsonProcessingException e) {
      return "";
    }
  }
}
