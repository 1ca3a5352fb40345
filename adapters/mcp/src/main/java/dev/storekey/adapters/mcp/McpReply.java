package dev.storekey.adapters.mcp;

import dev.storekey.json.SettingsTree;
import io.modelcontextprotocol.modern.JsonRpc;
import java.net.HttpURLConnection;
import org.jspecify.annotations.Nullable;

/** The HTTP status and the body of the reply to one message. A notification's has no body. */
public record McpReply(int status, @Nullable String json) {
  static final McpReply ACCEPTED = new McpReply(HttpURLConnection.HTTP_ACCEPTED, null);

  static McpReply of(int status, Object message) {
    return new McpReply(status, SettingsTree.textOf(Wire.JSON.valueToTree(message)));
  }

  /** For a message that cannot be handled at all. */
  static McpReply bad(@Nullable Object id, int code, String why) {
    return of(
        HttpURLConnection.HTTP_BAD_REQUEST,
        JsonRpc.JSONRPCResponse.error(id, new JsonRpc.JSONRPCResponse.JSONRPCError(code, why)));
  }
}
