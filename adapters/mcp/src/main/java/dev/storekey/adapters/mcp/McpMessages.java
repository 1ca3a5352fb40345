package dev.storekey.adapters.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.domain.access.Actor;
import io.modelcontextprotocol.modern.JsonRpc;
import io.modelcontextprotocol.modern.McpSchema;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/**
 * Answers the messages of stateless Streamable HTTP, each in the revision that its client speaks.
 */
public final class McpMessages {
  private final HandshakeRevisions earlier;
  private final CurrentRevision current;

  /** {@code version} is Storekey's. */
  public McpMessages(Toolbox toolbox, String version) {
    earlier = new HandshakeRevisions(toolbox, version);
    current = new CurrentRevision(toolbox, version);
  }

  /** {@code headers} gives the values of one of the request's. */
  public McpReply answer(Actor caller, Function<String, List<String>> headers, String body) {
    JsonNode message;
    try {
      message = Wire.JSON.readTree(body);
    } catch (IOException | NumberFormatException e) {
      return McpReply.bad(
          null,
          McpSchema.ErrorCodes.PARSE_ERROR,
          "The body must be JSON, with no key twice and no number out of range.");
    }
    // The SDK would take a number for a method's name.
    if (message.has("method") && !message.get("method").isTextual()) {
      return notAMessage();
    }
    try {
      if (!(JsonRpc.deserializeMessage(Wire.MAPPER, body)
          instanceof JsonRpc.JSONRPCRequest request)) {
        // No tool waits for a notification or a response.
        return McpReply.ACCEPTED;
      }
      boolean isEarlier =
          message.at(CurrentRevision.REVISION_POINTER).isMissingNode()
              && headers.apply(CurrentRevision.REVISION_HEADER).stream()
                  .allMatch(earlier::supports);
      return isEarlier
          ? earlier.answer(caller, request.id(), request.method(), request.params())
          : current.answer(caller, request, message, headers);
    } catch (IOException | JsonRpc.InvalidMessageException e) {
      return notAMessage();
    }
  }

  private static McpReply notAMessage() {
    return McpReply.bad(
        null, McpSchema.ErrorCodes.INVALID_REQUEST, "The body must be one JSON-RPC 2.0 message.");
  }
}
