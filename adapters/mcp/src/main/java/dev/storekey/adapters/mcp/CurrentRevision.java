package dev.storekey.adapters.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.storekey.domain.access.Actor;
import io.modelcontextprotocol.modern.JsonRpc;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.modern.server.McpRequestContext;
import io.modelcontextprotocol.modern.server.McpServer;
import io.modelcontextprotocol.modern.server.McpSyncResponse;
import io.modelcontextprotocol.modern.server.McpTransportResponse;
import io.modelcontextprotocol.modern.server.feature.McpSyncTool;
import io.modelcontextprotocol.modern.server.feature.McpSyncToolRepository;
import io.modelcontextprotocol.modern.server.feature.ToolsFeature;
import io.modelcontextprotocol.modern.server.feature.ToolsPage;
import io.modelcontextprotocol.modern.server.transport.McpHeaderDecoder;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Serves the revision of 2026-07-28, in which every request names its revision and there is no
 * handshake.
 */
final class CurrentRevision {
  static final String REVISION_HEADER = "MCP-Protocol-Version";

  /** Where a message names its revision. */
  static final String REVISION_POINTER = "/params/_meta/io.modelcontextprotocol~1protocolVersion";

  private final McpServer server;

  private record Tools(List<McpSyncTool> all) implements McpSyncToolRepository {
    @Override
    public ToolsPage list(McpRequestContext request, @Nullable String cursor) {
      return ToolsPage.of(
          all.stream()
              .map(McpSyncTool::definition)
              .filter(
                  tool ->
                      Toolbox.isListedFor(Wire.callerIn(request.transportContext()), tool.name()))
              .toList());
    }

    @Override
    public @Nullable McpSyncTool find(McpRequestContext request, String name) {
      return all.stream()
          .filter(tool -> tool.definition().name().equals(name))
          .findFirst()
          .orElse(null);
    }
  }

  CurrentRevision(Toolbox toolbox, String version) {
    Tools tools =
        new Tools(
            Wire.tools(McpSchema.Tool.class).stream()
                .map(
                    tool ->
                        McpSyncTool.of(
                            tool,
                            (request, call) ->
                                McpSyncResponse.result(
                                    resultOf(
                                        toolbox.call(
                                            tool.name(),
                                            Wire.callerIn(request.transportContext()),
                                            Wire.treeOf(call.arguments()))))))
                .toList());
    server =
        McpServer.builder()
            .serverInfo(McpSchema.Implementation.builder(Wire.NAME, version).build())
            .instructions(Wire.INSTRUCTIONS)
            .jsonMapper(Wire.MAPPER)
            // The list follows from the caller's rights, so no cache may keep or share it.
            .feature(
                ToolsFeature.ofSync(
                    tools, Wire.MAPPER, Wire.SCHEMAS, 0, McpSchema.CacheScope.PRIVATE))
            .build();
  }

  McpReply answer(
      Actor caller,
      JsonRpc.JSONRPCRequest request,
      JsonNode message,
      Function<String, List<String>> headers) {
    Map<String, JsonNode> mirrored =
        Map.of(
            "Mcp-Method",
            message.path("method"),
            REVISION_HEADER,
            message.at(REVISION_POINTER),
            "Mcp-Name",
            request.method().equals("tools/call")
                ? message.at("/params/name")
                : MissingNode.getInstance());
    for (Map.Entry<String, JsonNode> field : mirrored.entrySet()) {
      if (field.getValue().isTextual()
          && !says(headers.apply(field.getKey()), field.getValue().textValue())) {
        return McpReply.bad(
            request.id(),
            McpSchema.ErrorCodes.HEADER_MISMATCH,
            "The header " + field.getKey() + " must be sent once, and say what the body does.");
      }
    }
    McpTransportResponse response =
        requireNonNull(server.handleBlocking(Wire.contextOf(caller), request).block());
    // No tool streams.
    return response instanceof McpTransportResponse.Error failed
        ? McpReply.of(statusOf(failed.response().error().code()), failed.response())
        : McpReply.of(
            HttpURLConnection.HTTP_OK, ((McpTransportResponse.Result) response).response());
  }

  private static boolean says(List<String> header, String value) {
    try {
      return header.size() == 1 && McpHeaderDecoder.decodeValue(header.get(0)).equals(value);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static int statusOf(int errorCode) {
    return switch (errorCode) {
      case McpSchema.ErrorCodes.METHOD_NOT_FOUND -> HttpURLConnection.HTTP_NOT_FOUND;
      case McpSchema.ErrorCodes.INTERNAL_ERROR -> HttpURLConnection.HTTP_OK;
      default -> HttpURLConnection.HTTP_BAD_REQUEST;
    };
  }

  private static McpSchema.CallToolResult resultOf(Toolbox.Outcome outcome) {
    McpSchema.CallToolResult.Builder result =
        McpSchema.CallToolResult.builder()
            .addContent(McpSchema.TextContent.builder(outcome.text()).build())
            .isError(outcome.structured() == null);
    return (outcome.structured() == null ? result : result.structuredContent(outcome.structured()))
        .build();
  }
}
